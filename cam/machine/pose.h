#pragma once
// Finds the rotary angles that stand the tool to the work as a facet needs.
//
// Method: Gauss-Newton, twice. The first solve matches all three of the tool's axes on the ideal
// machine, from the best of a coarse grid of angles. Two measured rotaries cannot do that exactly,
// so the second starts from there and aligns only the cutting edge on the machine as measured.
//
// Invariant: the misalignment is that of the angles as the program writes them, after rounding.
// The angles may lie outside the travel; checkTravel() finds that.
//
// Tolerance: the ideal machine must reach the pose to 1e-7 rad. Ours: that is far above what the
// solver leaves, and only 0.1 nm over a facet of 1 mm.

#include "cam/machine/machine.h"

namespace facetcam {

/// How the tool must stand to the work.
struct Pose {
    /// The tool's X, Y and Z as columns, in the work frame.
    Mat3 toolAxes = Mat3::Identity();
    /// In the tool's frame, the direction that shapes the facet. A turn about it only trades rake
    /// (the lean of the cutting face) for clearance (the gap behind the edge).
    Vec3 edge = Vec3::UnitX();

    /// The pose that an ideal table gives, with C carried on A.
    static Pose onTable(Angle tilt, Angle turn, const Vec3& edge);
};

struct SolvedPose {
    /// As the program writes them.
    Turns turns = Turns::Zero();
    /// Between where the edge points and where it should.
    Angle misalignment;
};

/// The rotary angles that align the edge best, or nothing when even the ideal machine cannot reach
/// the pose. `fixture` turns the work frame into that of the table.
std::optional<SolvedPose> solvePose(const Machine& machine, const Mat3& fixture, const Pose& pose);

} // namespace facetcam
