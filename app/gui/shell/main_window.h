#pragma once
#include "app/gui/document/job_document.h"
#include "app/gui/output/export_runner.h"
#include "app/gui/shell/preferences.h"
#include "app/gui/shell/recovery.h"
#include "cam/job/source_files.h"

#include <QLabel>
#include <QMainWindow>
#include <QStackedWidget>
#include <QTabBar>

namespace facetcam {

class AnalysisPage;
class EditPage;
class ExportPage;
class ManualWindow;
class PreviewPage;
class ProgramPage;

/// In the order of the tabs.
enum class WorkStep { Examples, Design, Machining, Preview, Export, Analysis, Program };

/// The steps of the work side by side, over one job, with the menus that open, save and undo it.
class MainWindow : public QMainWindow {
public:
    MainWindow(Job job, WorkStep step);
    ~MainWindow() override;

    JobDocument& document() { return document_; }

    void showStep(WorkStep step);
    /// A job, an NC file, or a file that the job takes its design from.
    /// Before it leaves a job, it asks about a running export and unsaved edits.
    void open(const std::string& path);
    /// Shows an NC file by itself, and leaves the job as it is.
    /// `overrides` are keys of a machine file.
    void openProgram(const std::string& path, const std::vector<std::string>& overrides = {});
    /// Asks whether to restore the edits that a crash left behind, if there are any.
    void offerRecovery();

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    /// Makes all the widgets, in the present language, unit and palette.
    void build(WorkStep step);
    /// Replaces the pages with new ones that hold the same choices.
    void buildPages();
    void deletePages();
    void buildFileMenu(QToolBar& bar);
    void buildEditMenu(QToolBar& bar);
    void buildViewMenu();
    void buildHelpMenu();
    /// A job with no name or file, and with an example's values to start from.
    void startNew(const std::string& example);
    /// As one edit of the job, which can be undone.
    void takeSourceFile(SourceKind kind, const std::string& path);
    /// Such as `operator.md#findings`.
    void showManual(const QString& place);
    /// Shows the step that holds the first problem's field.
    void goToProblem();
    void changePreferences(const std::function<void(Preferences&)>& change);
    void refreshState();
    void refreshTitle(bool showsProgram);
    void storeLayout();
    /// Puts a file at the head of the recent ones.
    void remember(const std::string& path);
    /// False if the user cancels, or the job cannot be written.
    bool save(bool askForPath);
    /// These two ask only if something would be lost.
    bool mayDiscard();
    bool mayStopWriting();
    /// Asks about all that leaving the job would lose. If the user agrees, it stops any writing.
    bool leaveJob();

    Preferences preferences_ = Preferences::load();
    JobDocument document_;
    Recovery recovery_{document_};
    /// Here and not in their pages, so that a write outlasts a change of language, unit or palette.
    ExportRunner exportRunner_{document_};
    TaskBar stockBar_{"stockStatus"};
    BackgroundTask sourceTask_;
    /// Null while the pages are being replaced.
    QTabBar* steps_ = nullptr;
    QStackedWidget* pages_ = nullptr;
    EditPage* editPage_ = nullptr;
    PreviewPage* previewPage_ = nullptr;
    ExportPage* exportPage_ = nullptr;
    AnalysisPage* analysisPage_ = nullptr;
    ProgramPage* programPage_ = nullptr;
    /// Null until it is first asked for.
    ManualWindow* manual_ = nullptr;
    QLabel* problems_ = nullptr;
    QWidget* showProblem_ = nullptr;
    QAction* undo_ = nullptr;
};

} // namespace facetcam
