#pragma once
#include "cam/machine/machine.h"

namespace facetcam {

/// How the tool must stand to the work.
struct Pose {
    /// The tool's X, Y and Z as columns, in the work frame.
    Mat3 toolAxes = Mat3::Identity();
    /// In the tool's frame, the direction that shapes the facet. A turn about it only trades rake
    /// for clearance.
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

/// The rotary angles that align the edge best, or nothing when even the ideal machine has no such
/// angles.
std::optional<SolvedPose> solvePose(const Machine& machine, const Mat3& fixture, const Pose& pose);

} // namespace facetcam
