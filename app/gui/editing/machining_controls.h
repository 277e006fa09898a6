#pragma once
#include "app/gui/document/job_document.h"

#include <QWidget>

namespace facetcam {

// Controls that stand among the Machining step's fields. The document must outlive them.

/// The presets and library machines that fit the job, and the way to the machine editor.
QWidget* machineChooser(JobDocument& document);
/// Takes the tool in `table` from the library, or stores it there.
QWidget* toolShelf(JobDocument& document, const std::string& table);
/// Published starting values, and the comparison of orders.
QWidget* processHelpers(JobDocument& document);

} // namespace facetcam
