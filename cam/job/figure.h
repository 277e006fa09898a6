#pragma once
#include <string>
#include <vector>

namespace facetcam {

/// Translated labels with their values.
using Rows = std::vector<std::pair<std::string, std::string>>;

/// A number that only some jobs have, under its JSON key and its label.
struct Figure {
    std::string key;
    const char* label;
    double value;
    std::string unit;
};

} // namespace facetcam
