#pragma once
#include "core/design/design_surface.h"

#include <memory>

namespace facetcam {

/// Finds the first patch along a ray, with Embree, in single precision.
class RayCaster {
public:
    /// Keeps a copy of the geometry, so the patches need not outlive it.
    explicit RayCaster(const std::vector<Patch>& patches);
    ~RayCaster();

    /// The patch's index, or -1 if there is none within `reach`.
    int cast(const Vec3& from, const Vec3& direction, double reach) const;

    /// How far off a face a ray must start so as not to find that face again.
    double standOff() const { return standOff_; }

private:
    struct Embree;
    std::unique_ptr<Embree> embree_;
    /// Embree's coordinates are taken from here, to make the most of single precision.
    Vec3 centre_;
    double standOff_;
    std::vector<int> patchOfTriangle_;
};

} // namespace facetcam
