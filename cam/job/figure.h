#pragma once
#include <string>

namespace facetcam {

/// A number that only some jobs have, under its JSON key and its label.
struct Figure {
    std::string key;
    const char* label;
    double value;
    std::string unit;
};

} // namespace facetcam
