// Follows one ray through a part. The method is at the top of tracer.h.

#include "core/optics/tracer.h"

namespace facetcam {
namespace {

struct Ray {
    Vec3 from;
    Vec3 direction;
    /// As a share of the primary ray's.
    double power;
    int bounces;
    /// On the light's side of the structured surface, which in a clear part is inside the material.
    bool above;
    /// Off the face that it leaves, for the search only.
    Vec3 nudge;
};

class RayFollower {
public:
    RayFollower(const OpticalPart& part, const Vec3& direction, const RayListener& listener)
        : part_(part), listener_(listener), back_(-direction) {}

    PowerShares follow(const Vec3& entry) {
        const Ray ray{.from = {entry.x(), entry.y(), part_.bounds.max().z()},
                      .direction = -back_,
                      .power = 1,
                      .bounces = 0,
                      .above = true,
                      .nudge = Vec3::Zero()};
        if (isMirror()) {
            run(ray);
        } else {
            const auto glare = [&](const Ray& reflected) { leave(reflected); };
            const auto enter = [&](const Ray& refracted) { run(refracted); };
            meetFace(ray, Vec3::UnitZ(), 1 / part_.index, glare, enter);
        }
        return shares_;
    }

private:
    bool isMirror() const { return part_.index == 0; }

    /// Splits a ray by Fresnel's equations for unpolarised light. `normal` faces the ray.
    /// `indexRatio` is the index on the ray's side over that beyond. `reflect` is called last, so
    /// it may overwrite the ray.
    template <class Reflect, class Refract>
    void meetFace(const Ray& ray, const Vec3& normal, double indexRatio, const Reflect& reflect,
                  const Refract& refract) {
        const double cosine = -normal.dot(ray.direction);
        const Vec3 nudge = part_.caster->standOff() * normal;

        // By Snell's law, the squared cosine beyond the face. Without one, reflection is total.
        const double square = 1 - indexRatio * indexRatio * (1 - cosine * cosine);
        double reflectance = 1;
        if (!isMirror() && square > 0) {
            const double onward = std::sqrt(square);
            // The reflected amplitudes of the two polarisations.
            const double s = (indexRatio * cosine - onward) / (indexRatio * cosine + onward);
            const double p = (cosine - indexRatio * onward) / (cosine + indexRatio * onward);
            reflectance = (s * s + p * p) / 2;

            const double bend = indexRatio * cosine - onward;
            refract(Ray{.from = ray.from,
                        .direction = indexRatio * ray.direction + bend * normal,
                        .power = ray.power * (1 - reflectance),
                        .bounces = ray.bounces + 1,
                        .above = ray.above,
                        .nudge = -nudge});
        }

        reflect(Ray{.from = ray.from,
                    .direction = ray.direction + 2 * cosine * normal,
                    .power = ray.power * reflectance,
                    .bounces = ray.bounces + 1,
                    .above = ray.above,
                    .nudge = nudge});
    }

    void leave(const Ray& ray) {
        if (ray.direction.dot(back_) >= part_.acceptanceCosine) {
            shares_.returned += ray.power;
        } else if (ray.direction.z() > 0) {
            shares_.scattered += ray.power;
        } else {
            shares_.transmitted += ray.power;
        }

        if (listener_.leaves) {
            listener_.leaves(ray.direction, ray.power);
        }
    }

    /// How far the ray runs before it leaves the bounds, and the inward normal there.
    std::pair<double, Vec3> wayOut(const Ray& ray) const {
        std::pair<double, Vec3> out{infinity, Vec3::Zero()};
        // An endless array has no sides, so only Z counts.
        const int firstAxis = part_.period ? 2 : 0;
        for (int axis = firstAxis; axis < 3; ++axis) {
            const double slope = ray.direction[axis];
            const Vec3& ahead = slope > 0 ? part_.bounds.max() : part_.bounds.min();
            const double distance = std::max(0.0, (ahead[axis] - ray.from[axis]) / slope);
            if (slope != 0 && distance < out.first) {
                out = {distance, Vec3::Unit(axis) * (slope > 0 ? -1 : 1)};
            }
        }
        return out;
    }

    /// Moves a ray of an endless array back to the middle period.
    /// Returns how far it may run from there, which is one period.
    double wrap(Ray& ray) const {
        const auto& [a, b] = *part_.period;
        Eigen::Matrix2d steps;
        steps << a.head<2>(), b.head<2>();
        const Eigen::Matrix2d toPeriods = steps.inverse();

        const Vec2 periods = (toPeriods * ray.from.head<2>()).array().round();
        ray.from -= periods[0] * a + periods[1] * b;
        return 1 / (toPeriods * ray.direction.head<2>()).cwiseAbs().maxCoeff();
    }

    /// `normal` is that of the patch at the far end, or zero if there is none.
    void advance(Ray& ray, double distance, const Vec3& normal) const {
        const Vec3 to = ray.from + ray.direction * distance;
        if (listener_.travels) {
            listener_.travels({.from = ray.from,
                               .to = to,
                               .power = ray.power,
                               .bounces = ray.bounces,
                               .above = ray.above,
                               .normal = normal});
        }
        ray.from = to;
    }

    /// At the structured surface: follows what passes through, and leaves the reflection in `ray`.
    void meetSurface(Ray& ray, const Vec3& normal) {
        const auto goOn = [&](const Ray& reflected) { ray = reflected; };
        const auto cross = [&](Ray through) {
            through.above = !through.above;
            run(through);
        };
        if (ray.above) {
            meetFace(ray, normal, part_.index, goOn, cross);
        } else {
            meetFace(ray, -normal, 1 / part_.index, goOn, cross);
        }
    }

    /// Follows a ray until it leaves the part or is cut off.
    void run(Ray ray) {
        // Ours. Light can be trapped by total reflection, or skim along an endless array.
        constexpr double faintest = 1e-5;
        constexpr int mostBounces = 100;
        constexpr int mostLegs = 1000;

        for (int leg = 0; ray.power >= faintest && ray.bounces <= mostBounces && leg < mostLegs;
             ++leg) {
            const double stretch = part_.period ? wrap(ray) : infinity;
            const auto [toBounds, inward] = wayOut(ray);
            const double range = std::min(stretch, toBounds);
            const int patch = part_.caster->cast(ray.from + ray.nudge, ray.direction, range);

            if (patch >= 0) {
                const Plane& face = part_.patches[patch].plane;
                const double slope = face.normal.dot(ray.direction);
                // A face met from behind: the ray has slipped through an edge by rounding.
                if (ray.above ? slope >= 0 : slope <= 0) {
                    break;
                }
                advance(ray, -face.distance(ray.from) / slope, face.normal);
                meetSurface(ray, face.normal);
                continue;
            }

            advance(ray, range, Vec3::Zero());
            const bool atBounds = toBounds <= stretch;
            if (!atBounds) {
                continue;
            }

            const bool inAir = isMirror() || !ray.above;
            if (inAir) {
                leave(ray);
                return;
            }
            // The floor lies under the surface, so a ray in the material has slipped to get there.
            if (inward.z() > 0) {
                break;
            }
            const auto goOn = [&](const Ray& reflected) { ray = reflected; };
            meetFace(ray, inward, part_.index, goOn, [&](const Ray& out) { leave(out); });
        }
        shares_.cutOff += ray.power;
    }

    const OpticalPart& part_;
    const RayListener& listener_;
    /// Toward the source.
    Vec3 back_;
    PowerShares shares_;
};

} // namespace

PowerShares traceRay(const OpticalPart& part, const Vec3& entry, const Vec3& direction,
                     const RayListener& listener) {
    return RayFollower(part, direction, listener).follow(entry);
}

} // namespace facetcam
