#pragma once

#include <functional>
#include <future>
#include <utility>

namespace facetcam {

/// Does work in order, off the calling thread, and waits for it when it goes. QThreadPool would do
/// as well, but the thread sanitizer cannot see its locks.
class WorkQueue {
public:
    /// What the work holds is freed on its thread.
    void add(std::function<void()> work) {
        // Each piece waits for the one before, so waiting for the last waits for all.
        last_ = std::async(std::launch::async,
                           [before = std::move(last_), work = std::move(work)]() mutable {
                               if (before.valid()) {
                                   before.get();
                               }
                               std::exchange(work, {})();
                           });
    }

private:
    std::future<void> last_;
};

} // namespace facetcam
