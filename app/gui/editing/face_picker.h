#pragma once
#include "app/gui/document/job_document.h"

#include <QWidget>

namespace facetcam {

/// A button that shows the job's CAD part, so that a click can choose the face to cut. It is there
/// while the keys of `table` take such a part. The document must outlive it.
QWidget* facePicker(JobDocument& document, const std::string& table);

} // namespace facetcam
