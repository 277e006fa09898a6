#pragma once

#include <QWidget>
#include <functional>
#include <optional>

namespace facetcam {

/// Waits until the user has read it. The text is never taken for markup.
void showError(QWidget* parent, const QString& text);

/// Runs `work`, and shows what it refuses. True if it went through.
bool attempt(QWidget* parent, const std::function<void()>& work);

/// Empty if cancelled. Adds the suffix to a name that has none.
std::string askSavePath(QWidget* parent, const QString& title, const QString& filter,
                        const QString& suggestion);

/// Empty if cancelled. A filter for all files is offered after the one given.
std::string askOpenPath(QWidget* parent, const QString& title, const QString& filter);

/// Reads an angle of up to a turn either way as a field would, and asks again if it is none.
/// Empty if cancelled.
std::optional<double> askDegrees(QWidget* parent, const QString& title, double suggestion);

/// Asks for a library entry's name, and before replacing one of those taken. Empty if cancelled.
std::string askEntryName(QWidget* parent, const std::string& suggestion,
                         const std::vector<std::string>& taken);

} // namespace facetcam
