#pragma once
#include <QStringList>

namespace facetcam {

/// What the user chose last time, kept by QSettings.
struct Preferences {
    /// `mm`, `µm`, or empty for the unit that suits each field.
    QString lengthUnit;
    /// `en`, `de` or `zh_CN`.
    QString language;
    bool dark = false;
    /// Absolute paths, the latest first.
    QStringList recent;

    static Preferences load();
    void store() const;
    /// Sets the palette and loads the catalogues.
    void apply() const;
};

} // namespace facetcam
