#pragma once
#include "core/base/message.h"

#include <fmt/format.h>

#include <cmath>
#include <string>
#include <vector>

namespace facetcam {

/// Translated labels with their values.
using Rows = std::vector<std::pair<std::string, std::string>>;

/// A number that only some jobs have, under its JSON key and its label.
struct Figure {
    std::string key;
    /// Not yet translated.
    const char* label;
    double value;
    std::string unit;
    /// Stands in place of a number, such as "convex". Not yet translated.
    std::string word;

    /// The value with its unit, for a person to read.
    std::string text() const {
        if (!word.empty()) {
            return translated(word.c_str());
        }

        // Rounding hides the noise in a value that is meant to be 0, and adding 0 drops its sign.
        const double rounded = std::round(value * 1e8) / 1e8 + 0.0;
        const bool isFewNanometres = unit == "nm" && std::abs(value) < 1e3;
        const int digits = isFewNanometres ? 3 : 6;
        const char* const gap = unit.empty() || unit == "°" ? "" : " ";
        return fmt::format("{:.{}g}{}{}", rounded, digits, gap, unit);
    }
};

inline Rows rowsOf(const std::vector<Figure>& figures) {
    Rows rows;
    for (const Figure& figure : figures) {
        rows.emplace_back(translated(figure.label), figure.text());
    }
    return rows;
}

inline void append(Rows& rows, const Rows& more) {
    rows.insert(rows.end(), more.begin(), more.end());
}

} // namespace facetcam
