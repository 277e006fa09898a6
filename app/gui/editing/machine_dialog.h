#pragma once
#include "app/gui/editing/settings_form.h"

#include <QDialog>

namespace facetcam {

/// Edits a copy of a machine, calibrates its rotaries, and stores it in the library or a file.
class MachineDialog : public QDialog {
public:
    MachineDialog(Settings machine, QWidget* parent);

    const Settings& machine() const { return machine_; }

private:
    void check();
    void calibrate();
    void storeInLibrary();

    Settings machine_;
    std::map<std::string, std::string> mistyped_;
    std::vector<SettingsForm*> forms_;
    /// Disabled while the machine is wrong.
    std::vector<QWidget*> needValid_;
    QLabel* status_ = makeLabel({}, "machineStatus");
};

} // namespace facetcam
