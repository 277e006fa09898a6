#pragma once
#include "cam/cutting/findings.h"

namespace facetcam {

/// A bound on what one approximation may hide.
struct Approximation {
    /// In mm.
    double size = 0;
    /// Untranslated: what it comes from, and how to make it smaller.
    const char* cause = "";
    const char* remedy = "";
    /// Where it is largest, if that is one move.
    std::int64_t move = -1;
    long line = 0;
    Vec3 point = Vec3::Zero();
};

/// Adds the approximations to a measured gouge or leftover, and returns the sum. If only they take
/// it past the tolerance, that is a finding: the program is unproved.
double payFor(double measured, const std::vector<Approximation>& approximations, double tolerance,
              FindingList& findings);

} // namespace facetcam
