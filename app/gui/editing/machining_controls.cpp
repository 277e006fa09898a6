#include "app/gui/editing/machining_controls.h"

#include "app/gui/editing/machine_dialog.h"
#include "app/gui/editing/order_dialog.h"
#include "app/gui/widgets/dialogs.h"
#include "cam/cutting/job_keys.h"
#include "cam/job/edits.h"
#include "cam/job/processes.h"
#include "cam/job/user_library.h"
#include "cam/machine/machine_keys.h"
#include "cam/nc/machine_file.h"

#include <QMenu>

namespace facetcam {
namespace {

QWidget* holding(QLayout* layout) {
    auto* widget = new QWidget;
    layout->setContentsMargins({});
    widget->setLayout(layout);
    return widget;
}

/// A button whose menu is filled anew each time that it opens.
QPushButton* menuButton(const QString& text, const char* name,
                        const std::function<void(QMenu&)>& fill) {
    auto* button = new QPushButton(text);
    button->setObjectName(name);
    auto* menu = new QMenu(button);
    QObject::connect(menu, &QMenu::aboutToShow, menu, [menu, fill] {
        menu->clear();
        fill(*menu);
    });
    button->setMenu(menu);
    return button;
}

void fillMachines(QMenu& menu, JobDocument& document) {
    const auto choose = [&document, parent = menu.parentWidget()](const std::string& source) {
        if (!source.empty()) {
            attempt(parent,
                    [&] { document.change(withMachine(document.job(), source), ui("Machine")); });
        }
    };
    const UserLibrary library;
    std::vector<std::string> sources = machinePresets();
    for (const std::string& name : library.names(UserLibrary::Shelf::Machines)) {
        sources.push_back(library.pathOf(UserLibrary::Shelf::Machines, name));
    }
    for (const std::string& source : sources) {
        std::string label = source;
        try {
            const Settings machine = loadMachine(source);
            if (!machineFits(document.job().values, machine)) {
                continue;
            }
            label = machine.text(keys::machine::name).empty() ? source
                                                              : machine.text(keys::machine::name);
        } catch (const InputError&) {
            // Listed all the same: choosing it tells what is wrong with it.
            label = source;
        }
        menu.addAction(menuText(label), [choose, source] { choose(source); })->setData(qt(source));
    }
    menu.addSeparator();
    menu.addAction(ui("From a file…"), [choose, parent = menu.parentWidget()] {
        choose(askOpenPath(parent, ui("Machine"), ui("Machines") + " (*.toml)"));
    });
}

} // namespace

QWidget* machineChooser(JobDocument& document) {
    QLabel* name = makeLabel({}, "machineName");
    QLabel* problem = makeLabel({}, "machineProblem");
    QPushButton* choose = menuButton(ui("Choose"), "chooseMachine",
                                     [&document](QMenu& menu) { fillMachines(menu, document); });
    QPushButton* edit = makeButton(ui("Edit or calibrate…"), "editMachine", [&document, name] {
        MachineDialog dialog(document.job().machine, name->window());
        if (dialog.exec() == QDialog::Accepted && dialog.machine() != document.job().machine) {
            document.change(withMachine(document.job(), dialog.machine()), ui("Machine"));
        }
    });
    auto* layout = new QVBoxLayout;
    layout->addWidget(name);
    layout->addLayout(makeRow({choose, edit}));
    layout->addWidget(problem);
    QWidget* chooser = holding(layout);
    QObject::connect(&document, &JobDocument::stateChanged, name, [&document, name, problem] {
        showText(name, qt(document.job().machine.text(keys::machine::name)));
        const auto problems = document.problems();
        const auto own = std::find_if(problems.begin(), problems.end(), [](const Problem& each) {
            return each.key == keys::setup::machine;
        });
        showText(problem, own == problems.end() ? QString() : qt(own->message), Tone::Error);
    });
    return chooser;
}

QWidget* toolShelf(JobDocument& document, const std::string& table) {
    QPushButton* button = menuButton(
        ui("Tool library"), table == "tool" ? "toolLibrary" : "finishToolLibrary",
        [&document, table](QMenu& menu) {
            const UserLibrary library;
            const auto names = library.names(UserLibrary::Shelf::Tools);
            QWidget* parent = menu.parentWidget();
            for (const std::string& name : names) {
                menu.addAction(menuText(name), [=, &document] {
                    attempt(parent, [&] {
                        const Job job =
                            table == "tool"
                                ? document.job()
                                : withValue(document.job(), keys::finishTool::enabled, true);
                        document.change({library.withTool(job.values, name, table), job.machine},
                                        ui("Tool"));
                    });
                });
            }
            menu.addSeparator();
            menu.addAction(ui("Store in library…"), [=, &document] {
                if (const std::string name = askEntryName(parent, {}, names); !name.empty()) {
                    attempt(parent, [&] { library.storeTool(name, document.job().values, table); });
                }
            });
        });
    return holding(makeRow({button, nullptr}));
}

QWidget* processHelpers(JobDocument& document) {
    QPushButton* start =
        menuButton(ui("Starting values"), "startingValues", [&document](QMenu& menu) {
            for (const StartingValues& material :
                 processOf(document.job().values).traits().startingValues) {
                menu.addAction(
                    qt(translated(material.label) + " — " + translated(material.source)), [&] {
                        document.change({withStartingValues(document.job().values, material),
                                         document.job().machine},
                                        ui("Starting values"));
                    });
            }
        });
    QPushButton* compare = makeButton(ui("Compare orders…"), "compareOrders", [&document, start] {
        compareOrdersInDialog(document, start->window());
    });
    QWidget* helpers = holding(makeRow({start, compare}));
    QObject::connect(&document, &JobDocument::stateChanged, helpers,
                     [&document, helpers, start, compare] {
                         const Settings& job = document.job().values;
                         const bool hasValues = !processOf(job).traits().startingValues.empty();
                         const bool hasOrders = !processOf(job).orders(job).empty();
                         start->setVisible(hasValues);
                         compare->setVisible(hasOrders);
                         helpers->setVisible(hasValues || hasOrders);
                     });
    return helpers;
}

} // namespace facetcam
