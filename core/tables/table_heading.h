#pragma once

#include "core/tables/table_file.h"

namespace facetcam {

/// Learns from the rows above a table's numbers which field each column is in, and its unit.
/// What such a row says of order or units is either used or refused, never passed over.
/// Throws InputError with the line.
class TableHeading {
public:
    /// The columns must outlive it.
    TableHeading(const std::vector<Column>& columns, std::string file);

    /// Takes a title, a row of headings or a row of units.
    void read(const std::vector<std::string>& fields, long line);
    /// Call at the first row of numbers, with its count of fields.
    void finish(std::size_t rowWidth) const;

    /// Takes a comment among or below the numbers, which comes too late to give a unit.
    void checkComment(const std::vector<std::string>& fields, long line) const;

    /// The columns' names, for a message.
    std::string wanted() const;

    /// For each column, its field in a row, counted from 0.
    std::vector<std::size_t> places;
    /// Empty for the base unit.
    std::vector<std::string> units;
    /// The most fields that a row may have.
    std::size_t width;

private:
    struct Title {
        std::vector<std::string> fields;
        long line;
    };

    /// Each of these two returns false, and changes nothing, for a row that is not of its kind.
    bool readHeadings(const Title& row);
    bool readUnits(const Title& row);
    void checkPartialHeadings(const Title& row) const;
    void checkUnits(const Title& row) const;

    const std::vector<Column>& columns_;
    std::string file_;
    /// The rows that were neither headings nor units, which finish() searches for hints of either.
    std::vector<Title> titles_;
    /// Whether a row of headings has named every column.
    bool named_ = false;
};

} // namespace facetcam
