#pragma once
#include "cam/cutting/program_sink.h"

namespace facetcam {

/// A PMAC's ramp is the time in which a move reaches its speed, and depends on the move's length.
/// These are the ramps of those moves of a pattern whose length depends on the run: each segment's
/// first move and, if it is a loop, the move from one cell to the next.
///
/// A ramp that is the same in every pass can stand in the subprogram, and so costs its callers no
/// words. The others take variables, and those that agree in every pass share one.
class RunRamps {
public:
    /// In ms, in the order above. That of a loop over a lone cell is empty, since any will do.
    static std::vector<std::optional<double>> of(const Machine& machine, const Pass& pass,
                                                 const Vec3& from);

    /// Takes what of() gives for one more pass.
    void add(const std::vector<std::optional<double>>& ramps);

    /// Empty if it differs between the passes.
    std::optional<double> constant(std::size_t place) const;

    /// Counted from 0, for a place after the first whose ramp is not constant.
    int variable(std::size_t place) const;

private:
    /// The least and the most of each.
    std::vector<Eigen::AlignedBox1d> ranges_;
    /// For each, the earliest place after the first that has had the same ramp in every pass.
    std::vector<std::size_t> twins_;
};

} // namespace facetcam
