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

/// Lists the presets and the library's machines that fit the job.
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
            if (const std::string& name = machine.text(keys::machine::name); !name.empty()) {
                label = isMachinePreset(source) ? name : say("{} (library)", name);
            }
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

/// Lists the library's tools for `table`, and the way to store the one that is there.
void fillToolMenu(QMenu& menu, JobDocument& document, const std::string& table) {
    const UserLibrary library;
    const auto names = library.names(UserLibrary::Shelf::Tools);
    QWidget* parent = menu.parentWidget();

    for (const std::string& name : names) {
        menu.addAction(menuText(name), [=, &document] {
            attempt(parent, [&] {
                // Choosing a finishing tool also switches it on.
                const Job job = table == "tool"
                                    ? document.job()
                                    : withValue(document.job(), keys::finishTool::enabled, true);
                const Job withTool{.values = library.withTool(job.values, name, table),
                                   .machine = job.machine};
                document.change(withTool, ui("Tool"));
            });
        });
    }

    menu.addSeparator();
    menu.addAction(ui("Store in library…"), [=, &document] {
        if (const std::string name = askEntryName(parent, {}, names); !name.empty()) {
            attempt(parent, [&] { library.storeTool(name, document.job().values, table); });
        }
    });
}

void fillStartingValuesMenu(QMenu& menu, JobDocument& document) {
    for (const StartingValues& material :
         processOf(document.job().values).traits().startingValues) {
        const QString text = qt(translated(material.label) + " — " + translated(material.source));
        menu.addAction(text, [&] {
            const Job started{.values = withStartingValues(document.job().values, material),
                              .machine = document.job().machine};
            document.change(started, ui("Starting values"));
        });
    }
}

} // namespace

QWidget* machineChooser(JobDocument& document) {
    QLabel* name = makeLabel({}, "machineName");
    QPushButton* choose = makeMenuButton(
        ui("Choose"), "chooseMachine", [&document](QMenu& menu) { fillMachines(menu, document); });
    QPushButton* edit = makeButton(ui("Edit or calibrate…"), "editMachine", [&document, name] {
        MachineDialog dialog(document.job().machine, name->window());
        if (dialog.exec() == QDialog::Accepted && dialog.machine() != document.job().machine) {
            document.change(withMachine(document.job(), dialog.machine()), ui("Machine"));
        }
    });

    auto* layout = new QVBoxLayout;
    layout->addWidget(name);
    layout->addLayout(makeRow({choose, edit}));
    QWidget* chooser = holding(layout);

    QObject::connect(&document, &JobDocument::stateChanged, name, [&document, name] {
        showText(name, qt(document.job().machine.text(keys::machine::name)));
    });
    return chooser;
}

QWidget* toolShelf(JobDocument& document, const std::string& table) {
    const char* name = table == "tool" ? "toolLibrary" : "finishToolLibrary";
    QPushButton* button = makeMenuButton(ui("Tool library"), name, [&document, table](QMenu& menu) {
        fillToolMenu(menu, document, table);
    });
    return holding(makeRow({button, nullptr}));
}

QWidget* processHelpers(JobDocument& document) {
    QPushButton* start =
        makeMenuButton(ui("Starting values"), "startingValues",
                       [&document](QMenu& menu) { fillStartingValuesMenu(menu, document); });

    QPushButton* compare = makeButton(ui("Compare orders…"), "compareOrders", [&document, start] {
        compareOrdersInDialog(document, start->window());
    });
    QWidget* helpers = holding(makeRow({start, compare}));

    // Not every process has starting values, or orders to compare.
    const auto showWhatApplies = [&document, helpers, start, compare] {
        const Settings& job = document.job().values;
        const bool hasValues = !processOf(job).traits().startingValues.empty();
        const bool hasOrders = !processOf(job).orders(job).empty();
        start->setVisible(hasValues);
        compare->setVisible(hasOrders);
        helpers->setVisible(hasValues || hasOrders);
    };
    QObject::connect(&document, &JobDocument::stateChanged, helpers, showWhatApplies);
    return helpers;
}

} // namespace facetcam
