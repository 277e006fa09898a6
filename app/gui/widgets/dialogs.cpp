#include "app/gui/widgets/dialogs.h"

#include "app/gui/widgets/widgets.h"
#include "core/base/problem.h"
#include "core/settings/parameter.h"

#include <QFileDialog>
#include <QInputDialog>
#include <QMessageBox>
#include <QSettings>

namespace facetcam {
namespace {

/// Starts in the folder of the last file chosen. Empty if cancelled.
std::string askPath(QFileDialog& dialog) {
    dialog.setDirectory(QSettings().value("folder", QDir::homePath()).toString());
    if (dialog.exec() != QDialog::Accepted) {
        return {};
    }

    const QString path = dialog.selectedFiles().constFirst();
    QSettings().setValue("folder", QFileInfo(path).absolutePath());
    return path.toStdString();
}

} // namespace

void showError(QWidget* parent, const QString& text) {
    // Ours: a message box does not scroll.
    constexpr qsizetype mostCharacters = 3000;
    QMessageBox box(QMessageBox::Warning, "FacetCAM", text.left(mostCharacters), QMessageBox::Ok,
                    parent);
    box.setTextFormat(Qt::PlainText);
    box.exec();
}

bool attempt(QWidget* parent, const std::function<void()>& work) {
    try {
        work();
        return true;
    } catch (const InputError& error) {
        showError(parent, error.what());
        return false;
    }
}

std::string askSavePath(QWidget* parent, const QString& title, const QString& filter,
                        const QString& suggestion) {
    const QFileInfo suggested(suggestion);
    QFileDialog dialog(parent, title, suggested.isAbsolute() ? suggested.path() : QString(),
                       filter);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(QFileInfo(suggestion).suffix());

    // The suffix follows the filter: it is that of the first pattern, as in "STL (*.stl)".
    QObject::connect(&dialog, &QFileDialog::filterSelected, [&](const QString& chosen) {
        dialog.setDefaultSuffix(chosen.section("*.", 1, 1).remove(')').trimmed());
    });

    dialog.selectFile(QFileInfo(suggestion).completeBaseName());
    return askPath(dialog);
}

std::string askOpenPath(QWidget* parent, const QString& title, const QString& filter) {
    const QString ownFilters = filter.isEmpty() ? "" : filter + ";;";
    QFileDialog dialog(parent, title, {}, ownFilters + ui("All files") + " (*)");
    dialog.setFileMode(QFileDialog::ExistingFile);
    return askPath(dialog);
}

std::optional<double> askDegrees(QWidget* parent, const QString& title, double suggestion) {
    // Not a spin box, which drops the keys that it does not like and so reads 22,5 as 225.
    const Parameter angle = Parameter::angle(AngleKey(""), "", -360, 360, "");

    QString text = qt(numberText(suggestion));
    std::optional<double> value;
    while (!value) {
        bool chosen = false;
        text = QInputDialog::getText(parent, title, ui("Angle in degrees"), QLineEdit::Normal, text,
                                     &chosen);
        if (!chosen) {
            break;
        }

        attempt(parent, [&] {
            const auto typed = parseQuantity(text.toStdString(), Dimension::Angle);
            value = std::get<double>(angle.checked(typed));
        });
    }
    return value;
}

std::string askEntryName(QWidget* parent, const std::string& suggestion,
                         const std::vector<std::string>& taken) {
    const QString typed = QInputDialog::getText(parent, ui("Store in library"), ui("Name"),
                                                QLineEdit::Normal, qt(suggestion));
    std::string name = typed.trimmed().toStdString();
    if (std::find(taken.begin(), taken.end(), name) == taken.end()) {
        return name;
    }

    const auto answer = QMessageBox::question(
        parent, ui("Store in library"), ui("The library has an entry of that name. Replace it?"));
    if (answer != QMessageBox::Yes) {
        return {};
    }
    return name;
}

} // namespace facetcam
