#pragma once
// The cut stock, from which the form error is measured and playback is drawn.
//
// Method: the stock is a grid of lines along the plunging axis (dexels), fixed in the work. For
// each line that a straight move passes, the tool's place at that angle is interpolated, and the
// line is cut down to the edge.
//
// Invariant: a line only gets lower, and its height is the least at which the edge has crossed it.
//
// Tolerance: the edge is not faceted and time is not stepped, so only the lines are
// samples. CuspBound bounds what stands between them. A line's past is kept in
// floats, since it is only drawn.

#include "cam/processes/turning/part/lathe.h"

namespace facetcam {

/// The turned stock as lines along the plunging axis: one for each `u` of a row, and a row for each
/// of many spindle angles. The lathe must outlive it.
class DexelMap {
public:
    /// With `remembers`, each line keeps when it was cut, so that any moment can be shown.
    DexelMap(const Lathe& lathe, int rows, int columns, bool remembers);

    int rows() const { return rows_; }

    int columns() const { return columns_; }

    Angle angleOf(int row) const { return degrees(row * rowStep_); }

    double uOf(int column) const { return firstU_ + column * columnStep_; }

    /// The `w` of the stock's surface now.
    double height(int row, int column) const { return heights_[row * columns_ + column]; }

    /// The same as it was `when`. Only for a map that remembers.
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
    void crossWithoutRake(const ToolPlace& from, const ToolPlace& to, std::pair<int, int> reached,
                          double sign, double when, double until);
    void lower(int row, int column, double w, double when);
    /// The first and the last column between two `u`. If there is none, the first is the greater.
    std::pair<int, int> columnsBetween(double low, double high) const;

    const Lathe& lathe_;
    int rows_;
    int columns_;
    double rowStep_;
    double firstU_;
    double columnStep_;
    std::vector<double> heights_;
    /// Each line's past, in order; empty unless the map remembers.
    std::vector<std::vector<Cut>> cuts_;
};

} // namespace facetcam
