#pragma once
#include "cam/job/export/export.h"

namespace facetcam {

/// What an export would come to on its control, before anything is written.
struct Forecast {
    /// Its time, its size against the buffer, and its files.
    Rows rows;
    /// Only those about the control.
    std::vector<Problem> warnings;
};

/// Throws InputError where the export would.
Forecast forecastOf(const Plan& plan, const ExportRequest& request, const Progress& progress = {});

} // namespace facetcam
