#pragma once
#include "cam/processes/turning/part/lathe.h"
#include "core/base/progress.h"

namespace facetcam {

/// A servo's offset along Z over X and the spindle's turn, read by bilinear interpolation.
struct PolarTable {
    /// A row for each X, in equal steps from 0 to `reach`; a column for each angle,
    /// in equal steps round one turn.
    Eigen::MatrixXd values;
    double reach = 0;

    /// Beyond the last ring it keeps that ring's values.
    double at(double u, double turn) const;
    /// Lines of `x_mm,c_deg,offset_mm`, in the machine's own X and C.
    std::string csv(const Lathe& lathe) const;
    /// Throws InputError.
    static PolarTable read(const TextFile& file, const Lathe& lathe);
};

/// A compensated path, split between the slides and a fast tool servo.
/// After the Precision Engineering Center (2006).
struct ServoSplit {
    /// Finds the first touch at every point of the job's table, on all cores.
    ServoSplit(const Lathe& lathe, const Progress& progress);

    /// Each ring's mid-range, about which the stroke is least, as a table of one column.
    PolarTable profile;
    /// What the servo adds to that profile.
    PolarTable offsets;
    /// The most that the interpolated tables stand off the compensated path.
    double interpolationError = 0;
};

/// From the table's lowest offset to its highest, in mm.
double strokeOf(const PolarTable& table);
/// In mm/min, at a spindle speed.
double topSpeedOf(const PolarTable& table, double rpm);

bool usesServo(const Settings& job);

} // namespace facetcam
