#include "core/base/parallel.h"

#include <tbb/parallel_for.h>

#include <future>

namespace facetcam {

void forEachInParallel(std::size_t count, const std::function<void(std::size_t)>& work) {
#ifdef __SANITIZE_THREAD__
    // The sanitizer cannot see into the packaged oneTBB, so it gets plain threads to watch.
    const auto everySecond = [&](std::size_t first) {
        for (std::size_t i = first; i < count; i += 2) {
            work(i);
        }
    };

    auto other = std::async(std::launch::async, everySecond, 1);
    everySecond(0);
    other.get();
#else
    tbb::parallel_for(std::size_t{0}, count, work);
#endif
}

} // namespace facetcam
