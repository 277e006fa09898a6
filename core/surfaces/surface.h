#pragma once
#include "core/base/figure.h"
#include "core/settings/settings.h"

#include <functional>
#include <memory>

namespace facetcam {

/// z over x and y; not a number where the surface does not reach. Any thread may call it.
using HeightField = std::function<double(double, double)>;

/// A face to be turned, about the spindle's axis.
struct Surface {
    HeightField height;
    /// The aperture's radius. A kind leaves it 0 unless its file gives one.
    double radius = 0;
    /// The width of its smallest feature.
    double detail = 0;
    /// If it was fitted to points: their RMS and their largest distance from it.
    std::optional<Vec2> residual;
    /// The most that such points within the aperture lie below it and above it, along its normal.
    Vec2 misfit = Vec2::Zero();
    /// Those points' x and y, and how far each lies above it. Null if it was not fitted.
    std::shared_ptr<const std::vector<Vec3>> misses;

    /// A CAD part's own top, also beyond the aperture. Empty for any other surface.
    HeightField surroundings;

    /// What its file leaves in doubt, for the plan and for the verdict.
    std::vector<Problem> warnings;
    std::vector<std::string> assumptions;
    /// What was chosen in reading that file.
    std::vector<Figure> figures;
};

/// One value of `surface.kind` on a face.
struct SurfaceKind {
    std::string name;
    const char* label;
    Schema parameters;
    Surface (*build)(const Settings& job);
};

/// The one table of kinds. It is put together from the functions below.
const std::vector<SurfaceKind>& surfaceKinds();
std::vector<SurfaceKind> prescribedSurfaces();
SurfaceKind zemaxSurface();
SurfaceKind lensArraySurface();
SurfaceKind formulaSurface();
SurfaceKind cloudSurface();
SurfaceKind cadSurface();

/// The keys of `stock` and `surface` in a turning job.
Schema turnedPartParameters();
/// Of a face: the job's own, or else the blank's.
double apertureRadius(const Settings& job);
/// Throws InputError where the surface does not cover its aperture.
Surface buildSurface(const Settings& job);
/// The same shape with the material on its other side, turned over about Y: Z = -z(-X, Y).
Surface turnedOver(Surface surface);

/// A conic's height at a squared distance from its axis. A radius of 0 is a plane.
/// `conic` is 0 for a sphere and -1 for a paraboloid. Beyond the conic's rim it is not a number.
inline double conicSag(double squared, double radius, double conic) {
    if (radius == 0) {
        return 0;
    }
    const double root = std::sqrt(1 - (1 + conic) * squared / (radius * radius));
    return squared / radius / (1 + root);
}

/// Points on rings over the aperture, each standing for about the same area.
std::vector<Vec3> samplesOf(const Surface& surface, int rings);

} // namespace facetcam
