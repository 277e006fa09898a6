// The main window's menus.

#include "app/gui/shell/main_window.h"
#include "app/gui/shell/start_page.h"
#include "app/gui/widgets/dialogs.h"
#include "app/gui/widgets/theme.h"
#include "app/gui/widgets/widgets.h"
#include "cam/job/job_reader.h"

#include <QMenuBar>
#include <QMessageBox>
#include <QToolBar>

namespace facetcam {
namespace {

/// Jobs, and programs with any dialect's extension.
QString openFilter() {
    QStringList patterns{"*.toml"};
    for (const Dialect& dialect : dialects()) {
        patterns << "*." + qt(dialect.extension);
    }
    patterns.removeDuplicates();
    return ui("Jobs and NC files") + " (" + patterns.join(' ') + ")";
}

} // namespace

void MainWindow::buildFileMenu(QToolBar& bar) {
    QMenu* file = menuBar()->addMenu(ui("&File"));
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

void MainWindow::buildHelpMenu() {
    menuBar()->addMenu(ui("&Help"))->addAction(ui("About FacetCAM"), this, [this] {
        QMessageBox::about(
            this, ui("About FacetCAM"),
            ui("FacetCAM {}: CAM for diamond machining of micro-optics.\n\nNo dialect has been run "
               "on a real controller, and the presets' limits are placeholders. The German and "
               "Chinese texts are machine-translated.",
               FACETCAM_VERSION));
    });
}

} // namespace facetcam
