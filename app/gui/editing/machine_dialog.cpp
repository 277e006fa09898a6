#include "app/gui/editing/machine_dialog.h"

#include "app/gui/widgets/dialogs.h"
#include "app/gui/widgets/task_bar.h"
#include "cam/job/job_files.h"
#include "cam/job/user_library.h"
#include "cam/machine/calibration.h"
#include "cam/machine/machine_keys.h"

#include <QDialogButtonBox>
#include <QInputDialog>
#include <QTabWidget>

namespace facetcam {
namespace {

/// Shows the fit and its warnings. True if the user takes it.
bool acceptFit(QWidget* parent, const AxisFit& fit) {
    QDialog dialog(parent);
    dialog.setWindowTitle(ui("Fitted axis"));
    auto* rows = new RowsLabel("fit");
    rows->setRows(fitSummary(fit));

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    buttons->button(QDialogButtonBox::Ok)->setText(ui("Use this axis"));
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);

    auto* layout = new QVBoxLayout(&dialog);
    layout->addWidget(scrolling(rows));
    for (const Problem& warning : fitWarnings(fit)) {
        QLabel* label = makeLabel({});
        layout->addWidget(label);
        showText(label, qt(warning.message), Tone::Warning);
    }
    layout->addWidget(buttons);

    dialog.resize(460, 400);
    return dialog.exec() == QDialog::Accepted;
}

} // namespace

MachineDialog::MachineDialog(Settings machine, QWidget* parent)
    : QDialog(parent), machine_(std::move(machine)) {
    setWindowTitle(ui("Machine"));
    const FormLink link = formLink();

    auto* tabs = new QTabWidget;
    const auto addTab = [&](const QString& title,
                            const std::vector<SettingsForm::Section>& sections) {
        tabs->addTab(scrolling(forms_.emplace_back(new SettingsForm(link, sections))), title);
    };
    const std::set<std::string> ofBuild{keys::machine::slideOrder, keys::machine::bedBody,
                                        keys::machine::stlUnit};
    addTab(ui("Control"),
           {{.title = {}, .table = "", .leftOut = ofBuild}, {ui("Work offsets"), "work_offset"}});
    addTab(ui("Linear axes"), {{"X", "linear.X"}, {"Y", "linear.Y"}, {"Z", "linear.Z"}});
    addTab(ui("Rotaries"), {{ui("Nearest the bed"), "rotary.1"}, {ui("Next outward"), "rotary.2"}});
    addTab(ui("Bed"), {{.title = {}, .table = "", .only = ofBuild}});

    needValid_ = {makeButton(ui("Calibrate…"), "calibrate", [this] { calibrate(); }),
                  makeButton(ui("Store in library…"), "storeMachine", [this] { storeInLibrary(); }),
                  makeButton(ui("Save as file…"), "saveMachine", [this] { saveAsFile(); }),
                  makeButton(ui("Use in this job"), "useMachine", [this] { accept(); })};

    auto* layout = new QVBoxLayout(this);
    layout->addWidget(tabs, 1);
    layout->addWidget(status_);
    layout->addLayout(makeRow({needValid_[0], needValid_[1], needValid_[2], nullptr, needValid_[3],
                               makeButton(ui("Cancel"), "cancel", [this] { reject(); })}));
    resize(660, 620);
}

FormLink MachineDialog::formLink() {
    const auto edited = [this](const std::string& key, const std::optional<Value>& value, bool) {
        machine_.assign(key, value);
        machine_.eraseUnused();
        std::erase_if(mistyped_, [&](const auto& entry) {
            return entry.first == key || machine_.parameter(entry.first) == nullptr;
        });
        check();
    };
    const auto mistyped = [this](const std::string& key, const std::string& message,
                                 const std::optional<Value>& before) {
        machine_.assign(key, before);
        mistyped_[key] = message;
        check();
    };

    return {.settings = [this]() -> const Settings& { return machine_; },
            .edited = edited,
            .mistyped = mistyped};
}

void MachineDialog::check() {
    std::vector<Problem> problems;
    std::set<std::string> keys;
    for (const auto& [key, message] : mistyped_) {
        problems.push_back({key, message});
        keys.insert(key);
    }

    // The machine is built only to hear what it refuses.
    try {
        const Machine checked = machineOf(machine_);
    } catch (const InputError& error) {
        problems.insert(problems.end(), error.problems().begin(), error.problems().end());
    }

    for (SettingsForm* form : forms_) {
        form->refresh(keys);
        form->showProblems(problems);
    }

    showText(status_, problemLines(problems, machine_), Tone::Error);
    for (QWidget* button : needValid_) {
        button->setEnabled(problems.empty());
    }
}

void MachineDialog::calibrate() {
    attempt(this, [this] {
        const Machine machine = machineOf(machine_);
        QStringList letters;
        for (int i = 0; i < machine.rotaryCount(); ++i) {
            letters << QChar(machine.rotary(i).letter);
        }
        if (letters.empty()) {
            throw InputError(say("This machine has no rotary to calibrate."));
        }

        const QString question =
            ui("Probe one target at several angles of the rotary, with the others at zero,\nand "
               "list angle, x, y and z in a CSV file. Which rotary?");
        bool chosen = false;
        const QString letter =
            QInputDialog::getItem(this, ui("Calibrate"), question, letters, 0, false, &chosen);
        if (!chosen) {
            return;
        }
        const std::string path =
            askOpenPath(this, ui("Probed points"), ui("Tables") + " (*.csv *.txt)");
        if (path.empty()) {
            return;
        }

        const AxisFit fit = fitRotary(machine, letter[0].toLatin1(), loadProbedPoints(path));
        if (!acceptFit(this, fit)) {
            return;
        }
        machine_ = withFittedRotary(machine, letter[0].toLatin1(), fit);
        check();
    });
}

void MachineDialog::storeInLibrary() {
    const UserLibrary library;
    const std::string name = askEntryName(this, machine_.text(keys::machine::name),
                                          library.names(UserLibrary::Shelf::Machines));
    if (name.empty()) {
        return;
    }

    machine_.set(keys::machine::name, name);
    check();
    if (attempt(this, [&] { library.storeMachine(name, machine_); })) {
        showText(status_, ui("Wrote {}", library.pathOf(UserLibrary::Shelf::Machines, name)),
                 Tone::Good);
    }
}

void MachineDialog::saveAsFile() {
    const std::string path =
        askSavePath(this, ui("Machine"), ui("Machines") + " (*.toml)", "machine.toml");
    if (!path.empty() && attempt(this, [&] { saveMachine(machine_, path, path); })) {
        showText(status_, ui("Wrote {}", path), Tone::Good);
    }
}

} // namespace facetcam
