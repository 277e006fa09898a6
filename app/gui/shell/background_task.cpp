#include "shell/background_task.h"

#include "base/message.h"

namespace facetcam {
namespace {

int busyTasks = 0;

} // namespace

BackgroundTask::BackgroundTask() {
    thread_.setMaxThreadCount(1);
}

BackgroundTask::~BackgroundTask() {
    abandon();
    thread_.waitForDone();
}

bool BackgroundTask::anyBusy() {
    return busyTasks > 0;
}

void BackgroundTask::setCurrent(std::shared_ptr<State> state) {
    busyTasks += (state ? 1 : 0) - (current_ ? 1 : 0);
    current_ = std::move(state);
}

void BackgroundTask::cancel() {
    if (current_) {
        current_->cancelled = true;
    }
}

void BackgroundTask::abandon() {
    cancel();
    setCurrent(nullptr);
}

void BackgroundTask::launch(std::function<std::function<void()>(const Progress&)> work, Failed failed) {
    cancel();
    setCurrent(std::make_shared<State>());
    thread_.start([this, state = current_, work = std::move(work), failed = std::move(failed)] {
        std::function<void()> outcome;
        const auto failWith = [&](std::vector<Problem> problems) {
            outcome = [failed, problems = std::move(problems)] { failed(problems); };
        };
        const Progress progress([&](double share) {
            state->share = share;
            return !state->cancelled;
        });
        try {
            progress.report(0);
            outcome = work(progress);
        } catch (const InputError& error) {
            failWith(error.problems());
        } catch (const Cancelled&) {
            failWith({});
        } catch (const std::exception& error) {
            failWith({{"", say("internal error: {}", error.what())}});
        }
        QMetaObject::invokeMethod(
            this,
            [this, state, outcome] {
                if (state != current_) {
                    return;
                }
                setCurrent(nullptr);
                outcome();
            },
            Qt::QueuedConnection);
    });
}

void discard(std::shared_ptr<const void> large) {
    if (large) {
        QThreadPool::globalInstance()->start([large = std::move(large)]() mutable { large.reset(); });
    }
}

} // namespace facetcam
