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
    const char* label;
    double value;
    std::string unit;

    std::string text() const {
        return fmt::format("{:.{}g}{}{}", std::round(value * 1e8) / 1e8 + 0.0,
                           unit == "nm" && std::abs(value) < 1e3 ? 3 : 6,
                           unit.empty() || unit == "°" ? "" : " ", unit);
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
