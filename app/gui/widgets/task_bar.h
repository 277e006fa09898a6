#pragma once
#include "app/gui/widgets/background_task.h"
#include "app/gui/widgets/widgets.h"
#include "core/settings/settings.h"

#include <QProgressBar>
#include <QTimer>

namespace facetcam {

/// A background task with its progress bar, its Cancel button and its last word.
class TaskBar : public QWidget {
public:
    explicit TaskBar(const char* name);

    /// As BackgroundTask::start(), but a failure is shown here. `doing` stands while it works.
    template <class Work, class Done>
    void start(const QString& doing, Work work, Done done) {
        task_.start(
            std::move(work),
            [this, done = std::move(done)](auto&& result) {
                finish({}, Tone::Plain);
                done(std::forward<decltype(result)>(result));
            },
            [this](const std::vector<Problem>& problems) { fail(problems); });
        begin(doing);
    }

    bool busy() const { return task_.busy(); }

    /// As the Cancel button does.
    void cancel() { task_.cancel(); }

    /// Leaves a page that is about to go, and takes on the present language and palette.
    /// The work goes on.
    void leavePage();

    /// Drops the work in hand, and shows a text in its place.
    void finish(const QString& text, Tone tone);
    /// Called whenever it becomes busy or idle.
    std::function<void()> onChange = [] {};

private:
    void begin(const QString& doing);
    void fail(const std::vector<Problem>& problems);

    QLabel* status_;
    Tone tone_ = Tone::Plain;
    QProgressBar* bar_ = new QProgressBar;
    QPushButton* cancel_;
    /// Reads the work's progress into the bar.
    QTimer poll_;
    BackgroundTask task_;
};

/// One problem a line, by the label of its field where it has one.
QString problemLines(const std::vector<Problem>& problems, const Settings& settings);

} // namespace facetcam
