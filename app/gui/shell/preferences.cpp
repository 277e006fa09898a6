#include "app/gui/shell/preferences.h"

#include "app/gui/widgets/theme.h"

#include <QApplication>
#include <QLibraryInfo>
#include <QSettings>
#include <QTranslator>

namespace facetcam {

Preferences Preferences::load() {
    const QSettings settings;
    const QLocale::Language system = QLocale::system().language();
    return {settings.value("lengthUnit").toString(),
            settings
                .value("language", system == QLocale::German    ? "de"
                                   : system == QLocale::Chinese ? "zh_CN"
                                                                : "en")
                .toString(),
            settings.value("dark").toBool(), settings.value("recent").toStringList()};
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
    qDeleteAll(QCoreApplication::instance()->findChildren<QTranslator*>());
    for (const QString& catalogue :
         {":/translations/facetcam_" + language,
          QLibraryInfo::path(QLibraryInfo::TranslationsPath) + "/qtbase_" + language}) {
        auto* translator = new QTranslator(QCoreApplication::instance());
        if (translator->load(catalogue)) {
            QCoreApplication::installTranslator(translator);
        }
    }
}

} // namespace facetcam
