#pragma once
#include "core/artwork/curves.h"

namespace facetcam {

/// The union of shapes, each of which is filled even-odd.
class FilledRegion {
public:
    /// The chains of each shape must together be closed.
    explicit FilledRegion(const std::vector<std::vector<Chain>>& shapes);

    const Eigen::AlignedBox2d& bounds() const { return bounds_; }

    bool contains(const Vec2& point) const;

private:
    struct Side {
        Vec2 low;
        Vec2 high;
        int shape;
    };

    std::size_t bandAt(double y) const;

    Eigen::AlignedBox2d bounds_;
    std::vector<Side> sides_;
    /// For each strip along X, the sides that reach into it, shape by shape.
    std::vector<std::vector<int>> bands_;
};

} // namespace facetcam
