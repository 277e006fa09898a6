#pragma once
#include "cam/cutting/toolpath.h"
#include "cam/processes/array/plan/setup.h"

namespace facetcam {

/// An array job's toolpath, bound to its machine.
struct ArrayPlan {
    /// Throws InputError when the job cannot be cut.
    explicit ArrayPlan(std::shared_ptr<const Setup> source);

    std::shared_ptr<const Setup> setup;
    Toolpath toolpath;
    /// One for each of the toolpath's poses.
    std::vector<SolvedPose> poses;
    /// The toolpath's patterns along the machine's axes, with feeds that they can reach.
    std::vector<Pattern> patterns;
    /// The Z that is clear of the stock, fixture and table however they swing.
    double safeHeight = 0;
    /// The rapid feed, or less if an axis is slower.
    double linkFeed = 0;
    std::vector<Problem> warnings;

    /// Indexes the setup's cutters. The last one finishes, and the first does all else.
    int cutterOf(const Pattern& pattern) const {
        if (pattern.operation == Operation::Finishing) {
            return static_cast<int>(setup->cutters.size()) - 1;
        }
        return 0;
    }

    /// The largest angle by which the machine or the fixture misaligns the edge.
    Angle misalignment() const;
};

} // namespace facetcam
