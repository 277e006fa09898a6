#pragma once
#include "app/gui/widgets/work_queue.h"
#include "core/base/problem.h"
#include "core/base/progress.h"

#include <QObject>
#include <atomic>
#include <memory>

namespace facetcam {

/// Runs one piece of work at a time off the UI thread. Starting another cancels the one in hand,
/// whose result is then never heard. Work must own all that it uses.
class BackgroundTask : public QObject {
    Q_OBJECT

public:
    using Failed = std::function<void(const std::vector<Problem>&)>;

    BackgroundTask();
    ~BackgroundTask() override;

    /// `work(progress)` runs on another thread. Then `done(result)` or `failed(problems)` is called
    /// on the UI thread. Work that is cancelled fails with no problems.
    template <class Work, class Done>
    void start(Work work, Done done, Failed failed) {
        launch(
            [work = std::move(work),
             done = std::move(done)](const Progress& progress) -> std::function<void()> {
                // Shared, since a std::function must be copyable and the result may not be.
                return [done, result = std::make_shared<decltype(work(progress))>(work(progress))] {
                    done(std::move(*result));
                };
            },
            std::move(failed));
    }

    /// Asks the work to stop. It is still heard from: it may have finished already.
    void cancel();
    /// Stops the work, and hears no more of it.
    void abandon();

    bool busy() const { return current_ != nullptr; }

    /// How much of the work is done, from 0 to 1.
    double share() const { return current_ ? current_->share.load() : 0; }

    /// Whether any task is at work.
    static bool anyBusy();

Q_SIGNALS:
    /// Sent from the worker's thread, for this class alone.
    void workEnded();

private:
    /// What one piece of work and the UI thread share.
    struct State {
        std::atomic<bool> cancelled = false;
        std::atomic<double> share = 0;
        /// Written by the worker before it sets `ended`.
        std::function<void()> outcome;
        std::atomic<bool> ended = false;
    };

    /// The work returns the call that hands its result over.
    void launch(std::function<std::function<void()>(const Progress&)> work, Failed failed);
    void deliver();
    void setCurrent(std::shared_ptr<State> state);

    /// Null while idle.
    std::shared_ptr<State> current_;
    /// Last, so that it waits for the work before anything else goes.
    WorkQueue queue_;
};

/// Frees something large off the UI thread.
void discard(std::shared_ptr<const void> large);

} // namespace facetcam
