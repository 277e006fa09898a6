#pragma once
#include "app/gui/document/job_document.h"

#include <QWidget>

namespace facetcam {

/// The machines that fit the job, from the presets and the library, and the way to the machine
/// editor.
QWidget* machineChooser(JobDocument& document);
/// Takes the tool in `table` from the library, or stores it there.
QWidget* toolShelf(JobDocument& document, const std::string& table);
/// Published starting values, and the comparison of orders.
QWidget* processHelpers(JobDocument& document);

} // namespace facetcam
