#pragma once
#include "core/settings/parameter.h"

namespace facetcam {

/// A number as a field shows it: in `unit`, with no unit after it.
std::string shownNumber(const Parameter& parameter, double value, std::string_view unit);
/// Rows of numbers as a field shows them: `1 2; 3 4`.
std::string shownRows(const Parameter& parameter, const Numbers& numbers, std::string_view unit);
/// Reads them back. Throws InputError.
Numbers parseRows(const Parameter& parameter, std::string_view text, std::string_view unit);
/// Any value in words, translated.
std::string shownWithUnit(const Parameter& parameter, const Value& value);

} // namespace facetcam
