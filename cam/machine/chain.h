#pragma once
#include "cam/machine/machine.h"

namespace facetcam {

/// A link is a rigid part of a machine. Each but the bed is known by the axis that moves it.
constexpr int bedLink = 5;
constexpr int linkCount = 6;

/// How a machine's links stand on each other. Two branches rise from the bed, one to the work and
/// one to the tool, each with its slides first and then its rotaries.
///
/// A program moves the tool against the work, so a slide that carries the work runs the other way.
/// That changes no cut, only where the links are. With all axes at zero, the bed's frame is the
/// machine frame.
class Chain {
public:
    explicit Chain(Machine machine);

    const Machine& machine() const { return machine_; }

    /// The links from the bed outward, without the bed.
    const std::vector<int>& branch(bool toWork) const { return toWork ? toWork_ : toTool_; }

    /// The link that holds the work, or the tool.
    int end(bool toWork) const { return branch(toWork).empty() ? bedLink : branch(toWork).back(); }

    /// The links from the bed out to this one, without the bed.
    std::span<const int> pathTo(int link) const;
    /// The bed's is itself.
    int parentOf(int link) const;
    /// From where the link is with all axes at zero, to where it is now, in the bed's frame.
    Placement placement(int link, const Axes& axes) const;

private:
    Machine machine_;
    std::vector<int> toWork_;
    std::vector<int> toTool_;
};

} // namespace facetcam
