// The main window's menus.

#include "app/gui/shell/main_window.h"
#include "app/gui/shell/manual_window.h"
#include "app/gui/shell/start_page.h"
#include "app/gui/widgets/dialogs.h"
#include "app/gui/widgets/theme.h"
#include "app/gui/widgets/widgets.h"
#include "cam/job/job_reader.h"
#include "cam/job/processes.h"

#include <QMenuBar>
#include <QMessageBox>
#include <QToolBar>

namespace facetcam {
namespace {

/// Jobs and programs with any dialect's extension, and then the files that a design can come from.
QString openFilter() {
    QStringList patterns{"*.toml"};
    for (const Dialect& dialect : dialects()) {
        patterns << "*." + qt(dialect.extension);
    }
    patterns.removeDuplicates();

    QStringList sources;
    for (const std::string& extension : sourceExtensions()) {
        sources << "*." + qt(extension);
    }
    return ui("Jobs and NC files") + " (" + patterns.join(' ') + ");;" +
           ui("Artwork, CAD, point clouds and lens files") + " (" + sources.join(' ') + ")";
}

/// `analysisPage` is the one that the job's kind has for its studies.
QString placeInManual(WorkStep step, const std::string& analysisPage) {
    switch (step) {
    case WorkStep::Design:
        return "window.md#design";
    case WorkStep::Machining:
        return "window.md#machining";
    case WorkStep::Preview:
        return "operator.md#watch-the-cut";
    case WorkStep::Export:
        return "operator.md#export";
    case WorkStep::Analysis:
        return qt(analysisPage);
    case WorkStep::Program:
        return "reading.md#a-program-by-itself";
    case WorkStep::Examples:
        break;
    }
    return "first-array.md";
}

} // namespace

void MainWindow::buildFileMenu(QToolBar& bar) {
    QMenu* file = menuBar()->addMenu(ui("&File"));
    QMenu* fresh = file->addMenu(themedIcon("new"), ui("New"));
    for (const Process* process : processes()) {
        const ProcessTraits& traits = process->traits();
        fresh->addAction(qt(translated(traits.label)), this,
                         [this, &traits] { startNew(traits.firstExample); });
    }
    fresh->actions().constFirst()->setShortcut(QKeySequence("Ctrl+N"));

    QAction* openFile =
        file->addAction(themedIcon("open"), ui("Open…"), QKeySequence::Open, this, [this] {
            const std::string path =
                askOpenPath(this, ui("Open a job or an NC file"), openFilter());
            if (!path.empty()) {
                open(path);
            }
        });
    bar.addAction(openFile);

    QMenu* recent = file->addMenu(ui("Recent files"));
    recent->setObjectName("recent");
    connect(file, &QMenu::aboutToShow, this, [this, recent] {
        recent->clear();
        recent->setEnabled(!preferences_.recent.empty());
        for (const QString& path : std::as_const(preferences_.recent)) {
            recent->addAction(menuText(path.toStdString()), this,
                              [this, path] { open(path.toStdString()); });
        }
    });

    QMenu* examples = file->addMenu(themedIcon("examples"), ui("Examples"));
    for (const std::string& path : examplePaths()) {
        examples->addAction(exampleTitle(path), this, [this, path] { open(path); });
    }

    file->addSeparator();
    bar.addAction(file->addAction(themedIcon("save"), ui("Save"), QKeySequence::Save, this,
                                  [this] { save(false); }));
    file->addAction(ui("Save as…"), QKeySequence("Ctrl+Shift+S"), this, [this] { save(true); });
    file->addSeparator();
    file->addAction(ui("Quit"), QKeySequence("Ctrl+Q"), this, &QWidget::close);
}

void MainWindow::buildEditMenu(QToolBar& bar) {
    QMenu* edit = menuBar()->addMenu(ui("&Edit"));
    // Through the document, which first takes back text that is no value.
    undo_ = edit->addAction(themedIcon("undo"), ui("Undo"), QKeySequence::Undo, this,
                            [this] { document_.undo(); });

    QAction* redo =
        edit->addAction(themedIcon("redo"), ui("Redo"), &document_.history(), &QUndoStack::redo);
    redo->setShortcuts({QKeySequence("Ctrl+Shift+Z"), QKeySequence("Ctrl+Y")});
    redo->setEnabled(document_.history().canRedo());
    connect(&document_.history(), &QUndoStack::canRedoChanged, redo, &QAction::setEnabled);

    bar.addActions({undo_, redo});
}

void MainWindow::buildViewMenu() {
    QMenu* view = menuBar()->addMenu(ui("&View"));

    // Adds an item that sets one preference, and is ticked while that is so.
    const auto offer = [this]<class T>(QMenu* menu, const QString& text, T Preferences::* field,
                                       const T& value) {
        QAction* action = menu->addAction(text, this, [=, this] {
            changePreferences([=](Preferences& preferences) { preferences.*field = value; });
        });
        action->setCheckable(true);
        action->setChecked(preferences_.*field == value);
    };

    QMenu* units = view->addMenu(ui("Lengths"));
    for (const QString unit : {"", "mm", "µm"}) {
        offer(units, unit.isEmpty() ? ui("As suits each field") : unit, &Preferences::lengthUnit,
              unit);
    }

    QMenu* palette = view->addMenu(ui("Palette"));
    offer(palette, ui("Light"), &Preferences::dark, false);
    offer(palette, ui("Dark"), &Preferences::dark, true);

    // Each language goes by its own name, so that it can be found from any other.
    QMenu* language = view->addMenu(ui("Language"));
    for (const auto& [code, name] :
         {std::pair{"en", "English"}, {"de", "Deutsch"}, {"zh_CN", "简体中文"}}) {
        offer(language, name, &Preferences::language, QString(code));
    }
}

void MainWindow::showManual(const QString& place) {
    if (manual_ == nullptr) {
        manual_ = new ManualWindow(this);
    }
    manual_->open(place);
}

void MainWindow::buildHelpMenu() {
    QMenu* help = menuBar()->addMenu(ui("&Help"));
    help->addAction(ui("Manual"), this,
                    [this] { showManual(placeInManual(WorkStep::Examples, {})); });
    help->addAction(ui("Help on this step"), QKeySequence("F1"), this, [this] {
        const auto step = static_cast<WorkStep>(steps_->currentIndex());
        showManual(placeInManual(step, processOf(document_.job().values).traits().analysisPage));
    });

    help->addSeparator();
    help->addAction(ui("About FacetCAM"), this, [this] {
        QMessageBox::about(
            this, ui("About FacetCAM"),
            ui("FacetCAM {}: CAM for diamond machining of micro-optics.\n\nNo dialect has been run "
               "on a real controller, and the presets' limits are placeholders. The German and "
               "Chinese texts are machine-translated.",
               FACETCAM_VERSION));
    });
}

} // namespace facetcam
