#pragma once
#include "settings/settings.h"

namespace facetcam {

/// Depths and feeds that a paper reports for a material. They are where to start, not limits.
struct StartingValues {
    std::string name;
    const char* label;
    const char* source;
    std::vector<std::pair<std::string, double>> values;
};

const std::vector<StartingValues>& materials();
/// The job with those of the values that its strategy uses.
Settings withStartingValues(Settings job, const StartingValues& material);

} // namespace facetcam
