#include "app/gui/shell/preferences.h"

#include "app/gui/widgets/theme.h"

#include <QApplication>
#include <QLibraryInfo>
#include <QSettings>
#include <QTranslator>

namespace facetcam {
namespace {

/// The catalogue for the system's language, or English if there is none.
const char* systemLanguageCode() {
    switch (QLocale::system().language()) {
    case QLocale::German:
        return "de";
    case QLocale::Chinese:
        return "zh_CN";
    default:
        return "en";
    }
}

} // namespace

Preferences Preferences::load() {
    const QSettings settings;
    return {.lengthUnit = settings.value("lengthUnit").toString(),
            .language = settings.value("language", systemLanguageCode()).toString(),
            .dark = settings.value("dark").toBool(),
            .recent = settings.value("recent").toStringList()};
}

void Preferences::store() const {
    QSettings settings;
    settings.setValue("lengthUnit", lengthUnit);
    settings.setValue("language", language);
    settings.setValue("dark", dark);
    settings.setValue("recent", recent);
}

void Preferences::apply() const {
    applyTheme(dark);

    // Our catalogue, and Qt's own for its dialogs and standard buttons.
    qDeleteAll(QCoreApplication::instance()->findChildren<QTranslator*>());
    const QString ours = ":/translations/facetcam_" + language;
    const QString qts = QLibraryInfo::path(QLibraryInfo::TranslationsPath) + "/qtbase_" + language;
    for (const QString& catalogue : {ours, qts}) {
        auto* translator = new QTranslator(QCoreApplication::instance());
        if (translator->load(catalogue)) {
            QCoreApplication::installTranslator(translator);
        }
    }
}

} // namespace facetcam
