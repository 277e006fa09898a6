#pragma once
#include "cam/processes/turning/part/lathe.h"

namespace facetcam {

/// The turned stock as lines along the plunging axis, fixed in the work: one for each `u` of a row,
/// and a row for each of many spindle angles. The edge is swept across each line exactly; only the
/// lines are samples.
class DexelMap {
public:
    /// With `remembers`, each line keeps when it was cut, so that any moment can be shown.
    DexelMap(const Lathe& lathe, int rows, int columns, bool remembers);

    int rows() const { return rows_; }

    int columns() const { return columns_; }

    Angle angleOf(int row) const { return degrees(row * rowStep_); }

    double uOf(int column) const { return firstU_ + column * columnStep_; }

    /// The `w` of the stock's surface now, and as it was `when`.
    double height(int row, int column) const { return heights_[row * columns_ + column]; }

    double heightAt(int row, int column, double when) const;

    /// `when` counts moves, with their fractions, and must not fall.
    void sweep(const ToolPlace& from, const ToolPlace& to, double when, double until);

private:
    struct Cut {
        float when;
        /// Below the blank.
        float depth;
    };

    void cross(const ToolPlace& from, const ToolPlace& to, int column, double sign, double when,
               double until);
    void lower(int row, int column, double w, double when);
    std::pair<int, int> columnsBetween(double low, double high) const;

    const Lathe& lathe_;
    int rows_;
    int columns_;
    double rowStep_;
    double firstU_;
    double columnStep_;
    std::vector<double> heights_;
    std::vector<std::vector<Cut>> cuts_;
};

} // namespace facetcam
