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
    /// Binds the forms to the copy.
    FormLink formLink();
    /// Refreshes the forms, shows what is wrong, and enables the buttons if nothing is.
    void check();
    /// Fits a rotary's axis to probed points, and takes the fit if the user agrees.
    void calibrate();
    void storeInLibrary();
    void saveAsFile();

    Settings machine_;
    /// By key, why a field's text is no value.
    std::map<std::string, std::string> mistyped_;
    std::vector<SettingsForm*> forms_;
    /// Disabled while the machine is wrong.
    std::vector<QWidget*> needValid_;
    QLabel* status_ = makeLabel({}, "machineStatus");
};

} // namespace facetcam
