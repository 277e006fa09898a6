#pragma once
// The ray tracer, which finds how much light a structured surface sends back.
//
// Method: rays start at seeded random points of the entrance face, and meet faces in whatever
// order they come. At a clear face a ray splits by Fresnel's equations, and both parts are
// followed. Independent batches of rays give the mean and its standard error.
//
// Invariant: no power is lost. What is not followed to its end is counted as cut off.
//
// Tolerance: Embree works in single precision, so it only names the face. The hit and the new
// direction come from that face's exact plane, in double precision. A ray is dropped below 1e-5
// of its first power, far under the 0.2 points of efficiency to which the tests hold the result.

#include "core/optics/optical_part.h"

namespace facetcam {

/// A distant source of light.
struct Illumination {
    /// From +Z.
    Angle incidence;
    /// 0 tilts the source toward +Y, and 90° toward +X.
    Angle azimuth;
    /// Half the angle that the source's disc spans; 0 for parallel light.
    Angle sourceRadius;
    /// The part's own if 0.
    std::int64_t rays = 0;

    Vec3 toSource() const {
        return {incidence.sin() * azimuth.sin(), incidence.sin() * azimuth.cos(), incidence.cos()};
    }
};

/// Where the power went. The four add up to what came in.
struct PowerShares {
    /// Within the acceptance, about the way back.
    double returned = 0;
    /// Out on the far side.
    double transmitted = 0;
    /// Out on the light's side, in any other direction.
    double scattered = 0;
    /// Too faint, or after too many bounces, to follow further.
    double cutOff = 0;
};

/// A straight run of a ray, in the light's frame.
struct RaySegment {
    Vec3 from;
    Vec3 to;
    double power;
    /// How many faces the ray has met before it.
    int bounces;
    /// Whether it runs on the light's side of the structured surface.
    bool above;
    /// Of the face at its end; zero if that is not the structured surface.
    Vec3 normal;
};

/// Hears what one ray does. Either may be empty.
struct RayListener {
    std::function<void(const Vec3& direction, double power)> leaves;
    std::function<void(const RaySegment&)> travels;
};

/// Follows one ray and all that it splits into, from a point of the entrance face given in plan.
PowerShares traceRay(const OpticalPart& part, const Vec3& entry, const Vec3& direction,
                     const RayListener& listener = {});

/// A mean over the rays, with one standard deviation of it.
struct Estimate {
    double value = 0;
    double error = 0;
};

struct TraceResult {
    PowerShares shares;
    /// One standard error of the returned share.
    double efficiencyError = 0;
    /// The power share in each bin.
    std::vector<Estimate> bins;
};

/// Sorts the light that leaves by its direction: gives a bin below `count`, or -1.
struct Binning {
    int count = 0;
    std::function<int(const Vec3&)> binOf;
};

/// The result depends on the part's seed and not on the number of threads.
TraceResult trace(const OpticalPart& part, const Illumination& light, const Binning& binning = {},
                  const Progress& progress = {});

/// The point of a parallelogram at two shares of its sides.
inline Vec3 pointIn(const Polygon& area, double u, double v) {
    return area[0] + u * (area[1] - area[0]) + v * (area[3] - area[0]);
}

} // namespace facetcam
