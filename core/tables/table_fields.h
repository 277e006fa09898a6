#pragma once
// Tables come from spreadsheets and instruments in any locale, so the separator and the decimal
// mark are inferred from the text. A table that could be read in two ways is refused.

#include "core/tables/table_file.h"

namespace facetcam {

using Fields = std::vector<std::string>;

/// No length, angle or frequency of a real table comes near this. Ours.
constexpr double largestTableNumber = 1e9;

/// Empty ones too. A space as the separator stands for any run of spaces and tabs.
Fields allFieldsOf(std::string_view line, char separator);
/// Without empty fields at the end, and none for a comment.
Fields fieldsOf(std::string_view line, char separator);
/// Of a title or of headings, which some programs write as a comment or part in another way.
Fields headingFieldsOf(std::string_view line, char separator);

/// Such as NaN, which programs write where they have no number.
bool marksMissing(const std::string& field);
/// How many are meant as numbers. One that is, but cannot be read, is an error later.
std::size_t numericCount(const Fields& fields);

/// The separator under which the most lines hold enough numbers.
/// Of equals, it is the one that numbers never contain.
char separatorOf(std::string_view text, std::size_t columns);
/// Whether some comma in the numbers can only be a decimal mark, which settles the doubtful ones.
bool usesDecimalCommas(std::string_view text, char separator);

/// In the column's base unit; `unit` is the one that the file names. Throws InputError.
double numberInField(std::string field, const Column& column, std::string_view unit,
                     bool decimalCommas);

} // namespace facetcam
