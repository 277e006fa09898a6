#pragma once
#include "core/optics/ray_caster.h"
#include "core/settings/settings.h"

namespace facetcam {

/// The keys of `optics`.
Schema opticsParameters();

/// A structured surface as the light meets it. The light comes from +Z: a part that is lit through
/// its back is turned over, by mirroring Z.
/// A clear part's material lies above the surface, up to a flat entrance face.
struct OpticalPart {
    /// The design as a finite array, or as an endless one. Throws InputError.
    static OpticalPart of(const Settings& job, bool endless, const Progress& progress = {});
    /// Any surface of the design's stock, such as the one that a program cuts.
    static OpticalPart of(const Settings& job, const Design& design, std::vector<Patch> surface);

    /// Their normals point to the light's side.
    std::vector<Patch> patches;
    std::shared_ptr<const RayCaster> caster;
    /// The refractive index, or 0 for a mirror.
    double index = 0;
    /// Of the largest angle from the way back at which light counts as returned.
    double acceptanceCosine = 1;
    /// For each direction of the light.
    std::int64_t rays = 0;
    std::uint64_t seed = 0;
    bool turnedOver = false;
    /// Its top is the entrance face, and its sides are the plate's.
    Box bounds;
    /// The parallelogram, in plan, on which the light falls; and a few cells in its middle.
    Polygon lit;
    Polygon sample;
    /// For an endless array, the two steps by which it repeats about the middle of `lit`.
    std::optional<std::array<Vec3, 2>> period;
    /// The layout's area in mm², and a cell's width.
    double area = 0;
    double cellSize = 0;

    /// From the light's frame to the work frame. Mirroring is its own inverse, so also back.
    Vec3 toWork(const Vec3& point) const {
        return {point.x(), point.y(), turnedOver ? -point.z() : point.z()};
    }
};

} // namespace facetcam
