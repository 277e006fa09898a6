#pragma once
#include "core/base/text_file.h"
#include "core/geometry/algebra.h"

namespace facetcam {

/// What a job says about a file of heights. Lengths are in mm.
struct CloudOptions {
    /// Of numbers for which the file names no unit.
    std::optional<double> unit;
    std::optional<double> heightUnit;
    /// Between a matrix's columns and its rows. With it, the file is read as a matrix.
    std::optional<Vec2> spacing;
};

struct Cloud {
    /// In mm, without those that the file marks as missing.
    std::vector<Vec3> points;
    /// Zemax adds such a grid to a base that the file does not hold.
    bool isGridSag = false;
};

/// Reads a table of x, y and z, a matrix of heights, or a Zemax grid sag.
/// Both throw InputError with the line.
Cloud readCloud(const TextFile& file, const CloudOptions& options);
Cloud loadCloud(const std::string& path, const CloudOptions& options);

} // namespace facetcam
