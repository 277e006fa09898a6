#pragma once
#include "cam/process/verification.h"
#include "cam/processes/turning/servo/servo_table.h"

namespace facetcam {

/// What a fast tool servo does with the tables that go with a program, and what is wrong with them.
struct ServoMotion {
    /// With no tables it takes the job's own. Throws InputError.
    ServoMotion(const Lathe& lathe, const std::optional<ServoTables>& tables);

    /// The tool's offset: the job's response to the table that the servo is given.
    PolarTable offsets;
    /// The most that the tool stands off those offsets between their points.
    double between = 0;
    /// The least and the most offset that it is asked for, with its zero.
    Vec2 reach = Vec2::Zero();
    /// If so, the offsets hold only at the job's spindle speed.
    bool isPrecompensated = false;
    std::vector<Finding> findings;
};

} // namespace facetcam
