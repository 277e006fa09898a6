#pragma once
// The faults that depend on what material is still there: leftovers, rapid cuts, overload, rubbing
// and feeds that are too fast.
//
// Method. The history's tree is walked from its roots, and each node's stroke is cut from its
// tile's material. What comes away is the chip, and the stroke is judged by that. Where the tree
// forks the material is copied, and the branches go on in parallel.
//
// Invariant. Each node is cut once, from just what its ancestors left, and its findings count for
// all the tiles that came through it. The report does not depend on the number of threads.
//
// Tolerance. Contact that is shallower than the job's tolerance is sliding, not cutting. That limit
// is never under four rounding skins, so that the slivers which rounding leaves are no faults.

#include "cam/cutting/findings.h"
#include "cam/processes/array/check/cutting_stages.h"
#include "cam/processes/array/removal/cut_history.h"
#include "cam/processes/array/removal/material.h"
#include "core/base/progress.h"

#include <unordered_map>

namespace facetcam {

struct MaterialLimits {
    /// Both in mm. A chip is measured square to the move.
    double tolerance;
    double thickestChip;
    const CuttingStages& stages;
};

struct MaterialReport {
    std::vector<Finding> findings;
    /// The most in any tile. Where tiles share work it includes how far their moves differ,
    /// so it is an upper bound.
    double leftover = 0;
};

/// The material at some of a history's nodes, from which the rest is quick to reach.
using Checkpoints = std::unordered_map<int, Material>;

/// Cuts the material along every branch of the history, and judges each stroke against what it
/// meets and each tile by what is left.
MaterialReport checkMaterial(const CutHistory& history, const MaterialLimits& limits,
                             Checkpoints* checkpoints, const Progress& progress);

} // namespace facetcam
