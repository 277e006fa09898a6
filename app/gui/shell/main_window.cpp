#include "app/gui/shell/main_window.h"

#include "app/gui/editing/edit_page.h"
#include "app/gui/output/analysis_page.h"
#include "app/gui/output/export_page.h"
#include "app/gui/preview/preview_page.h"
#include "app/gui/reading/program_page.h"
#include "app/gui/shell/manual_window.h"
#include "app/gui/shell/start_page.h"
#include "app/gui/widgets/dialogs.h"
#include "app/gui/widgets/theme.h"
#include "cam/cutting/job_keys.h"
#include "cam/job/job_reader.h"
#include "cam/job/post/control_limits.h"
#include "cam/nc/program_name.h"
#include "core/base/text.h"

#include <QCloseEvent>
#include <QFileInfo>
#include <QMenuBar>
#include <QMessageBox>
#include <QScreen>
#include <QSettings>
#include <QToolBar>

namespace facetcam {
namespace {

QString recoveryQuestion(const QString& copy) {
    std::string path;
    try {
        path = Recovery::jobPathIn(copy);
    } catch (const InputError&) {
        // Restoring it will tell what is wrong.
        path = copy.toStdString();
    }

    // A path that starts with a colon is one of Qt's built-in resources.
    std::string name = path.starts_with(':') ? say("the example {}", fileNameOf(path)) : path;
    if (path.empty()) {
        name = say("a new job");
    }
    const QString when = QLocale().toString(QFileInfo(copy).lastModified(), QLocale::ShortFormat);

    QString question = ui("FacetCAM ended on {} with unsaved edits to {}. Restore them?",
                          when.toStdString(), name);
    if (QFileInfo(qt(path)).isRelative()) {
        question += "\n\n" + ui("The job's folder is not known, so Save will ask where to put it. "
                                "Check the files that it names.");
    }
    return question;
}

/// A tab for each WorkStep, with Ctrl and its number as a shortcut.
QTabBar* makeStepTabs() {
    auto* steps = new QTabBar;
    steps->setObjectName("steps");
    steps->setDrawBase(false);
    steps->setExpanding(false);
    steps->setUsesScrollButtons(false);

    for (const auto& [icon, title] : {std::pair{"examples", ui("Examples")},
                                      {"design", ui("Design")},
                                      {"machining", ui("Machining")},
                                      {"preview", ui("Preview")},
                                      {"export", ui("Export")},
                                      {"optics", ui("Analysis")},
                                      {"program", ui("NC file")}}) {
        const int index = steps->addTab(themedIcon(icon), title);
        QAction* go = new QAction(steps);
        go->setShortcut(QKeySequence(QString("Ctrl+%1").arg(index)));
        steps->setTabToolTip(index, go->shortcut().toString(QKeySequence::NativeText));
        QObject::connect(go, &QAction::triggered, steps,
                         [steps, index] { steps->setCurrentIndex(index); });
        steps->addAction(go);
    }
    return steps;
}

} // namespace

MainWindow::MainWindow(Job job, WorkStep step) : document_(std::move(job)) {
    setAcceptDrops(true);
    if (!restoreGeometry(QSettings().value("geometry").toByteArray())) {
        // Ours: a size for a small laptop's screen.
        constexpr QSize firstSize(1366, 740);
        resize(firstSize.boundedTo(screen()->availableSize()));
    }

    connect(&document_, &JobDocument::stateChanged, this, &MainWindow::refreshState);
    remember(document_.path());
    build(step);
}

// The pages refer to the document, so they go first.
MainWindow::~MainWindow() {
    document_.disconnect();
    document_.history().disconnect();
    deletePages();
}

void MainWindow::deletePages() {
    // These two are members of the window, so they must not be deleted with their pages.
    exportRunner_.leavePage();
    stockBar_.leavePage();
    steps_ = nullptr;
    delete takeCentralWidget();
}

void MainWindow::buildPages() {
    PreviewPage::Choices previewChoices;
    QVariantList exportChoices;
    QVariantList analysisChoices;
    ProgramPage::Choices programChoices;
    if (pages_ != nullptr) {
        previewChoices = previewPage_->choices();
        exportChoices = exportPage_->choices();
        analysisChoices = analysisPage_->choices();
        programChoices = programPage_->choices();
    }
    deletePages();

    const std::string lengthUnit = preferences_.lengthUnit.toStdString();
    pages_ = new QStackedWidget;
    pages_->addWidget(new StartPage([this](const std::string& path) { open(path); }));
    editPage_ = new EditPage(document_, lengthUnit);
    pages_->addWidget(editPage_);
    previewPage_ = new PreviewPage(document_, stockBar_);
    pages_->addWidget(previewPage_);
    exportPage_ = new ExportPage(document_, exportRunner_);
    pages_->addWidget(exportPage_);
    analysisPage_ = new AnalysisPage(document_, lengthUnit);
    pages_->addWidget(analysisPage_);
    programPage_ = new ProgramPage(document_, [this] {
        const std::string path = askOpenPath(this, ui("Open an NC file"), {});
        if (!path.empty()) {
            open(path);
        }
    });
    pages_->addWidget(programPage_);

    programPage_->restore(programChoices);
    previewPage_->restore(previewChoices);
    exportPage_->restore(exportChoices);
    analysisPage_->restore(analysisChoices);
    for (QSplitter* page : pages_->findChildren<QSplitter*>(Qt::FindDirectChildrenOnly)) {
        page->restoreState(QSettings().value("layout/" + page->objectName()).toByteArray());
    }
}

void MainWindow::build(WorkStep step) {
    preferences_.apply();
    delete std::exchange(manual_, nullptr);
    buildPages();

    setMenuBar(new QMenuBar);
    auto* bar = new QToolBar;
    bar->setIconSize({20, 20});
    buildFileMenu(*bar);
    buildEditMenu(*bar);
    buildViewMenu();
    buildHelpMenu();

    QTabBar* steps = makeStepTabs();
    problems_ = makeLabel({}, "problems");
    showProblem_ = makeButton(ui("Go to the field"), "showProblem", [this] { goToProblem(); });

    auto* central = new QWidget;
    auto* layout = new QVBoxLayout(central);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addLayout(makeRow({steps, nullptr, bar}));
    layout->addWidget(pages_, 1);
    QHBoxLayout* foot = makeRow({problems_, showProblem_});
    foot->setStretch(0, 1);
    // It keeps its height when it is empty, so that a problem does not move the pages.
    foot->addStrut(showProblem_->sizeHint().height());
    foot->addSpacing(1);
    foot->setContentsMargins(8, 1, 8, 1);
    layout->addLayout(foot);

    steps_ = steps;
    setCentralWidget(central);
    connect(steps, &QTabBar::currentChanged, this,
            [this](int index) { showStep(static_cast<WorkStep>(index)); });
    showStep(step);

    // New fields show the job's values, and its messages are in the new language.
    document_.evaluate();
    document_.dropTypingErrors();
}

void MainWindow::goToProblem() {
    const std::string key = document_.problems().at(0).key;
    if (tableOf(key) == "optics") {
        showStep(WorkStep::Analysis);
    } else {
        const bool inDesign = editPage_->focusKey(key) == 0;
        showStep(inDesign ? WorkStep::Design : WorkStep::Machining);
    }

    // The field can take the focus only now that its step is shown.
    editPage_->focusKey(key);
}

void MainWindow::changePreferences(const std::function<void(Preferences&)>& change) {
    change(preferences_);
    preferences_.store();
    storeLayout();
    // Later, since the menu that asked is among the widgets replaced.
    QTimer::singleShot(0, this, [this] { build(static_cast<WorkStep>(steps_->currentIndex())); });
}

void MainWindow::showStep(WorkStep step) {
    const int index = static_cast<int>(step);
    steps_->setCurrentIndex(index);
    if (step == WorkStep::Design || step == WorkStep::Machining) {
        editPage_->showForm(index - 1);
    }

    // Design and Machining share a page, so from there on the pages are one behind the tabs.
    pages_->setCurrentIndex(step < WorkStep::Machining ? index : index - 1);
    refreshState();
}

void MainWindow::refreshTitle(bool showsProgram) {
    QString name;
    if (showsProgram) {
        name = qt(fileNameOf(programPage_->path()));
    }
    if (name.isEmpty()) {
        name = document_.path().empty() ? qt(document_.job().values.text(keys::name))
                                        : QFileInfo(qt(document_.path())).fileName();
    }

    // Qt puts the modified mark where [*] stands, so the name must not hold one.
    setWindowTitle(name.simplified().remove("[*]") + "[*] — FacetCAM");
    setWindowModified(document_.modified());
}

void MainWindow::refreshState() {
    if (steps_ == nullptr) {
        return;
    }

    // An NC file by itself has nothing to do with the job's name and problems.
    const bool showsProgram = steps_->currentIndex() == static_cast<int>(WorkStep::Program);
    refreshTitle(showsProgram);
    undo_->setEnabled(document_.history().canUndo() || document_.hasTypingErrors());

    // The foot of the window shows the first few errors, or if there are none, warnings.
    std::vector<Problem> shown = document_.problems();
    const bool wrong = !shown.empty();
    if (const auto& plan = document_.evaluation().plan; !wrong && plan) {
        shown = warningsOf(*plan);
    }
    constexpr std::size_t mostShown = 3;
    shown.resize(std::min(shown.size(), mostShown));

    const QString text = document_.note() + "\n" + problemLines(shown, document_.job().values);
    showText(problems_, text.trimmed(), wrong ? Tone::Error : Tone::Warning);
    showProblem_->setVisible(wrong && !showsProgram);
    if (showsProgram) {
        problems_->hide();
    }
}

void MainWindow::remember(const std::string& path) {
    if (path.empty()) {
        return;
    }

    constexpr qsizetype mostRecent = 10;
    const QString whole = QFileInfo(qt(path)).absoluteFilePath();
    preferences_.recent.removeAll(whole);
    preferences_.recent.prepend(whole);
    preferences_.recent.resize(std::min(preferences_.recent.size(), mostRecent));
    preferences_.store();
}

void MainWindow::openProgram(const std::string& path, const std::vector<std::string>& overrides) {
    programPage_->open(path, overrides);
    remember(path);
    showStep(WorkStep::Program);
}

void MainWindow::open(const std::string& path) {
    if (const auto kind = sourceKindOf(path)) {
        takeSourceFile(*kind, path);
        return;
    }
    if (seemsToBeProgram(path)) {
        openProgram(path);
        return;
    }

    attempt(this, [&] {
        // Read first, so that a file that is refused costs no question and no edits.
        Job job = loadJob(path);
        if (!leaveJob()) {
            return;
        }
        document_.reset(std::move(job));
        remember(document_.path());
        showStep(WorkStep::Design);
    });
}

void MainWindow::startNew(const std::string& example) {
    Job job = loadJob(":/examples/" + example + ".toml");
    job.values.set(keys::name, say("New job"));
    job.values.setFile({});
    if (leaveJob()) {
        document_.reset(std::move(job));
        showStep(WorkStep::Design);
    }
}

bool MainWindow::save(bool askForPath) {
    std::string path = document_.path();
    if (askForPath || path.empty()) {
        path = askSavePath(this, ui("Save the job"), ui("Jobs") + " (*.toml)",
                           path.empty() ? document_.baseName() + ".toml" : qt(path));
    }

    if (path.empty() || !attempt(this, [&] { document_.save(path); })) {
        return false;
    }
    remember(path);
    return true;
}

bool MainWindow::mayDiscard() {
    if (!document_.modified()) {
        return true;
    }

    const auto answer =
        QMessageBox::question(this, "FacetCAM", ui("The job has unsaved edits. Save them?"),
                              QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel);
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save(false));
}

bool MainWindow::mayStopWriting() {
    if (!exportRunner_.busy() && !stockBar_.busy()) {
        return true;
    }

    const auto answer = QMessageBox::question(
        this, "FacetCAM", ui("An export is still running. Stop it, and write nothing?"),
        QMessageBox::Yes | QMessageBox::No, QMessageBox::No);
    return answer == QMessageBox::Yes;
}

bool MainWindow::leaveJob() {
    if (!mayStopWriting() || !mayDiscard()) {
        return false;
    }
    exportRunner_.cancel();
    stockBar_.cancel();
    return true;
}

void MainWindow::offerRecovery() {
    for (const QString& copy : Recovery::orphans()) {
        QMessageBox box(QMessageBox::Question, "FacetCAM", recoveryQuestion(copy),
                        QMessageBox::Yes | QMessageBox::Discard | QMessageBox::Cancel, this);
        box.setTextFormat(Qt::PlainText);
        const int answer = box.exec();

        const bool restored = answer == QMessageBox::Yes &&
                              attempt(this, [&] { document_.reset(Recovery::read(copy), true); });

        // The old copy goes only once this window has one of its own.
        if ((restored && recovery_.write()) || answer == QMessageBox::Discard) {
            QFile::remove(copy);
        }
        if (restored) {
            showStep(WorkStep::Design);
        }

        // A window holds one job, so only a discard leads on to the next copy.
        if (answer != QMessageBox::Discard) {
            return;
        }
    }
}

void MainWindow::storeLayout() {
    QSettings settings;
    settings.setValue("geometry", saveGeometry());
    for (const QSplitter* page : pages_->findChildren<QSplitter*>(Qt::FindDirectChildrenOnly)) {
        settings.setValue("layout/" + page->objectName(), page->saveState());
    }
}

void MainWindow::closeEvent(QCloseEvent* event) {
    event->setAccepted(leaveJob());
    storeLayout();
}

} // namespace facetcam
