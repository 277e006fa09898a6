#pragma once
#include "app/gui/document/job_document.h"

#include <QWidget>

namespace facetcam {

/// Shows the job's time under each order and kind of link, and applies the one chosen.
void compareOrdersInDialog(JobDocument& document, QWidget* parent);

} // namespace facetcam
