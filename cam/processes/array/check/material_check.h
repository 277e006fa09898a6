#pragma once
#include "cam/cutting/findings.h"
#include "cam/processes/array/check/cutting_stages.h"
#include "cam/processes/array/removal/cut_history.h"
#include "cam/processes/array/removal/material.h"
#include "core/base/progress.h"

#include <unordered_map>

namespace facetcam {

struct MaterialLimits {
    double tolerance;
    double thickestChip;
    const CuttingStages& stages;
};

struct MaterialReport {
    std::vector<Finding> findings;
    /// The most in any tile. Where tiles share work it includes how far their moves differ, so it
    /// is an upper bound.
    double leftover = 0;
};

/// The material at some of a history's nodes, from which the rest is quick to reach.
using Checkpoints = std::unordered_map<int, Material>;

/// Cuts the material along every branch of the history, and judges each stroke against what it
/// meets and each tile by what is left.
MaterialReport checkMaterial(const CutHistory& history, const MaterialLimits& limits,
                             Checkpoints* checkpoints, const Progress& progress);

} // namespace facetcam
