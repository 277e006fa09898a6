#include "core/tables/table_heading.h"

#include "core/base/message.h"
#include "core/base/problem.h"
#include "core/base/text.h"

#include <QRegularExpression>
#include <algorithm>
#include <cmath>
#include <numeric>
#include <optional>

namespace facetcam {
namespace {

using Words = std::vector<std::string>;

/// With blanks between the words of `PosX`, `HeightNm` or `Zum`, no number in `X1`, and `um` for
/// any long spelling of it.
std::string withWordsApart(const std::string& field) {
    using Pattern = QRegularExpression;
    static const Pattern humps("(?<=[A-Za-z][a-z])(?=[A-Z])");
    static const Pattern axis(
        "(?<![\\pL\\d])([xyz])(?:(mm|[uµμ]m|nm|cm|pos|coord)|\\d)(?![\\pL\\d])",
        Pattern::CaseInsensitiveOption);
    static const Pattern microns("\\b(?:microns?|micromet(?:er|re)s?)\\b",
                                 Pattern::CaseInsensitiveOption);

    constexpr std::size_t longest = 2000;
    QString text = QString::fromStdString(field.substr(0, longest));
    return text.replace(humps, " ").replace(axis, "\\1 \\2").replace(microns, "um").toStdString();
}

/// In lower case. A heading has few, so a long line's later words are left out.
Words wordsOf(const std::string& field) {
    constexpr std::string_view gaps = " \t_-()[]/.,:;=#";
    constexpr std::size_t mostWords = 64;

    const std::string text = lowerCase(withWordsApart(field));
    Words words;
    for (auto at = text.find_first_not_of(gaps);
         at != std::string::npos && words.size() < mostWords;) {
        const auto end = text.find_first_of(gaps, at);
        words.push_back(text.substr(at, end - at));
        at = text.find_first_not_of(gaps, end);
    }
    return words;
}

bool isAmong(const std::string& word, const Words& words) {
    return std::find(words.begin(), words.end(), word) != words.end();
}

bool isUnit(const std::string& word, const Column& column) {
    try {
        inUnit(1, column.dimension, word);
        return true;
    } catch (const InputError&) {
        return false;
    }
}

/// Spellings that we do not read, but that must not be taken for the base unit.
bool isForeignUnit(const std::string& word, const Column& column) {
    switch (column.dimension) {
    case Dimension::Length:
        return isAmong(word, {"m", "mil", "mils", "thou", "inches", "zoll"}) ||
               word.starts_with("micromet") || word.starts_with("micron") ||
               word.starts_with("mikromet") || word.starts_with("nanomet");
    case Dimension::Angle:
        return word.starts_with("radian") || word == "gon";
    default:
        return word == "db" || word == "%";
    }
}

/// Nothing unless the field is a heading of the column: its name, perhaps with a unit and words
/// that change nothing. An empty text stands for a heading with no unit.
std::optional<std::string> unitInHeading(const std::string& field, const Column& column) {
    static const Words fillers{"pos",  "position", "center", "centre", "coord",    "coordinate",
                               "axis", "angle",    "value",  "ratio",  "intensity"};

    Words words = wordsOf(field);
    const auto names =
        std::erase_if(words, [&](const std::string& word) { return isAmong(word, column.names); });
    std::erase_if(words, [](const std::string& word) { return isAmong(word, fillers); });
    // In "x in mm" the word is no inch.
    if (words.size() == 2 && words[0] == "in") {
        words.erase(words.begin());
    }

    if (names == 0 || words.size() > 1) {
        return std::nullopt;
    }
    if (words.empty()) {
        return "";
    }
    if (!isUnit(words[0], column)) {
        return std::nullopt;
    }
    return words[0];
}

} // namespace

TableHeading::TableHeading(const std::vector<Column>& columns, std::string file)
    : places(columns.size()), units(columns.size()), width(columns.size()), columns_(columns),
      file_(std::move(file)) {
    std::iota(places.begin(), places.end(), 0);
}

std::string TableHeading::wanted() const {
    Words names;
    for (const Column& column : columns_) {
        names.push_back(column.names[0]);
    }
    return commaList(names);
}

void TableHeading::read(const std::vector<std::string>& fields, long line) {
    // So many rows with no numbers mean that the file is no table. Ours.
    constexpr std::size_t mostTitles = 1000;
    if (titles_.size() >= mostTitles) {
        throw InputError::inFile(file_, say("holds no rows with the columns {}", wanted()));
    }

    const Title row{.fields = fields, .line = line};
    if (!readHeadings(row) && !readUnits(row)) {
        titles_.push_back(row);
    }
}

bool TableHeading::readHeadings(const Title& row) {
    std::vector<std::size_t> foundPlaces;
    Words foundUnits;
    std::optional<std::string> twice;
    for (const Column& column : columns_) {
        const std::size_t before = foundPlaces.size();
        for (std::size_t i = 0; i < row.fields.size(); ++i) {
            const auto unit = unitInHeading(row.fields[i], column);
            if (unit && foundPlaces.size() > before) {
                twice = column.names[0];
            } else if (unit) {
                foundPlaces.push_back(i);
                foundUnits.push_back(*unit);
            }
        }
    }

    if (foundPlaces.size() < columns_.size()) {
        return false;
    }
    if (twice) {
        throw InputError::inFile(
            file_, say("two headings both mean the column {}; remove or rename one", *twice),
            row.line);
    }

    places = foundPlaces;
    units = foundUnits;
    width = row.fields.size();
    named_ = true;
    return true;
}

bool TableHeading::readUnits(const Title& row) {
    Words found = units;
    bool any = false;
    for (std::size_t i = 0; i < columns_.size(); ++i) {
        if (places[i] >= row.fields.size()) {
            continue;
        }
        const Words words = wordsOf(row.fields[places[i]]);
        if (words.empty()) {
            continue;
        }

        const bool contradictsHeading = !units[i].empty() && units[i] != words[0];
        if (words.size() > 1 || !isUnit(words[0], columns_[i]) || contradictsHeading) {
            return false;
        }
        found[i] = words[0];
        any = true;
    }

    // One word alone, such as "um", may be meant for the whole table.
    if (!any || row.fields.size() == 1) {
        return false;
    }
    units = found;
    return true;
}

/// Among headings that are not all known, those that are must be plain names in their usual places.
void TableHeading::checkPartialHeadings(const Title& row) const {
    for (std::size_t i = 0; i < row.fields.size(); ++i) {
        const Words words = wordsOf(row.fields[i]);
        const auto names = [&](const Column& column) {
            return std::find_first_of(words.begin(), words.end(), column.names.begin(),
                                      column.names.end()) != words.end();
        };
        const bool meansOther =
            i < columns_.size() && !words.empty() && isAmong(words[0], columns_[i].unlike);
        if (!meansOther && std::none_of(columns_.begin(), columns_.end(), names)) {
            continue;
        }

        const bool isPlainAndInPlace =
            i < columns_.size() && unitInHeading(row.fields[i], columns_[i]) == "";
        if (!isPlainAndInPlace) {
            const std::string why = say(
                "these headings are not understood; name the columns {}, with any unit in brackets",
                wanted());
            throw InputError::inFile(file_, why, row.line);
        }
    }
}

/// A title such as "all in um" must not leave the numbers to be read as mm.
void TableHeading::checkUnits(const Title& row) const {
    const auto isOtherUnit = [](const std::string& word, const Column& column) {
        if (isUnit(word, column)) {
            return inUnit(1, column.dimension, word) != 1;
        }
        return isForeignUnit(word, column);
    };

    const Words words = wordsOf(fmt::format("{}", fmt::join(row.fields, " ")));
    for (std::size_t k = 0; k < words.size(); ++k) {
        const std::string& word = words[k];

        // "450 um" tells a size, and "cells in row 3" or an initial no unit.
        const bool followsNumber =
            k > 0 && words[k - 1].find_first_not_of("0123456789") == std::string::npos;
        const bool isProse = (word == "in" || word == "m") && k + 1 < words.size();
        if (followsNumber || isProse) {
            continue;
        }

        for (std::size_t i = 0; i < columns_.size(); ++i) {
            if (units[i].empty() && !columns_[i].unit && isOtherUnit(word, columns_[i])) {
                const std::string why =
                    say("this line names the unit {}, but not as a heading does; name the columns "
                        "{} and give each its unit in brackets",
                        word, wanted());
                throw InputError::inFile(file_, why, row.line);
            }
        }
    }
}

void TableHeading::checkComment(const std::vector<std::string>& fields, long line) const {
    checkUnits({.fields = fields, .line = line});
}

void TableHeading::finish(std::size_t rowWidth) const {
    for (std::size_t i = 0; i < columns_.size(); ++i) {
        const Column& column = columns_[i];
        constexpr double rounding = 1e-9;
        if (column.unit && !units[i].empty() &&
            std::abs(inUnit(*column.unit, column.dimension, units[i]) - 1) > rounding) {
            throw InputError::inFile(file_, say("the file names another unit than the job does"));
        }
    }

    for (const Title& row : titles_) {
        if (!named_ && row.fields.size() == rowWidth) {
            checkPartialHeadings(row);
        }
        checkUnits(row);
    }
}

} // namespace facetcam
