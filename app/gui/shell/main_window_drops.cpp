// What the window does with a file that is dropped on it.
#include "app/gui/preview/preview_page.h"
#include "app/gui/shell/main_window.h"
#include "app/gui/widgets/dialogs.h"
#include "core/base/text.h"

#include <QDragEnterEvent>
#include <QFileInfo>
#include <QMimeData>

namespace facetcam {

void MainWindow::takeSourceFile(SourceKind kind, const std::string& path) {
    // The job behind the other two steps is not the one that the user is looking at.
    const auto step = static_cast<WorkStep>(steps_->currentIndex());
    const bool mayBeBase = step != WorkStep::Examples && step != WorkStep::Program;
    const std::string whole = QFileInfo(qt(path)).absoluteFilePath().toStdString();
    showStep(WorkStep::Design);

    const auto takeOver = [=, this, before = document_.job()](const Job& job) {
        // An edit that was made meanwhile must not be lost.
        if (document_.job() != before) {
            takeSourceFile(kind, whole);
            return;
        }
        document_.dropTypingErrors();
        document_.change(job, qt(fileNameOf(whole)));
    };
    sourceTask_.start([=, job = document_.job()](
                          const Progress&) { return withSourceFile(job, kind, whole, mayBeBase); },
                      takeOver,
                      [this](const std::vector<Problem>& problems) {
                          showError(this, InputError(problems).what());
                      });
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    if (event->mimeData()->hasUrls() && event->mimeData()->urls().constFirst().isLocalFile()) {
        event->acceptProposedAction();
    }
}

void MainWindow::dropEvent(QDropEvent* event) {
    const std::string path = event->mimeData()->urls().constFirst().toLocalFile().toStdString();
    event->acceptProposedAction();

    // Later, so that a question does not hold up the program that the file came from.
    QTimer::singleShot(0, this, [this, path] {
        // While a job is being worked on, a program is meant to be checked against it.
        const auto step = static_cast<WorkStep>(steps_->currentIndex());
        if (lowerCase(path).ends_with(".toml") || sourceKindOf(path) ||
            step == WorkStep::Examples || step == WorkStep::Program) {
            open(path);
            return;
        }
        previewPage_->load({path});
        showStep(WorkStep::Preview);
    });
}

} // namespace facetcam
