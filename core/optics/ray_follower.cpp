#include "core/optics/tracer.h"

namespace facetcam {
namespace {

struct Ray {
    Vec3 from;
    Vec3 direction;
    double power;
    int bounces;
    bool above;
    /// Off the face that it leaves, for the search only.
    Vec3 nudge;
};

class RayFollower {
public:
    RayFollower(const OpticalPart& part, const Vec3& direction, const RayListener& listener)
        : part_(part), listener_(listener), back_(-direction) {}

    PowerShares follow(const Vec3& entry) {
        const Ray ray{
            {entry.x(), entry.y(), part_.bounds.max().z()}, -back_, 1, 0, true, Vec3::Zero()};
        if (part_.index == 0) {
            run(ray);
        } else {
            meetFace(
                ray, Vec3::UnitZ(), 1 / part_.index,
                [&](const Ray& reflected) { leave(reflected); },
                [&](const Ray& refracted) { run(refracted); });
        }
        return shares_;
    }

private:
    /// Splits a ray by Fresnel's equations for unpolarised light. `normal` faces the ray.
    template <class Reflect, class Refract>
    void meetFace(const Ray& ray, const Vec3& normal, double indexRatio, const Reflect& reflect,
                  const Refract& refract) {
        const double cosine = -normal.dot(ray.direction);
        const double square = 1 - indexRatio * indexRatio * (1 - cosine * cosine);
        const Vec3 nudge = part_.caster->standOff() * normal;
        double reflectance = 1;
        if (part_.index != 0 && square > 0) {
            const double onward = std::sqrt(square);
            const double s = (indexRatio * cosine - onward) / (indexRatio * cosine + onward);
            const double p = (cosine - indexRatio * onward) / (cosine + indexRatio * onward);
            reflectance = (s * s + p * p) / 2;
            refract(Ray{ray.from,
                        indexRatio * ray.direction + (indexRatio * cosine - onward) * normal,
                        ray.power * (1 - reflectance), ray.bounces + 1, ray.above, -nudge});
        }
        reflect(Ray{ray.from, ray.direction + 2 * cosine * normal, ray.power * reflectance,
                    ray.bounces + 1, ray.above, nudge});
    }

    void leave(const Ray& ray) {
        (ray.direction.dot(back_) >= part_.acceptanceCosine ? shares_.returned
         : ray.direction.z() > 0                            ? shares_.scattered
                                                            : shares_.transmitted) += ray.power;
        if (listener_.leaves) {
            listener_.leaves(ray.direction, ray.power);
        }
    }

    /// How far the ray runs before it leaves the bounds, and the inward normal there.
    std::pair<double, Vec3> wayOut(const Ray& ray) const {
        std::pair<double, Vec3> out{infinity, Vec3::Zero()};
        for (int axis = part_.period ? 2 : 0; axis < 3; ++axis) {
            const double slope = ray.direction[axis];
            const double distance =
                std::max(0.0, ((slope > 0 ? part_.bounds.max() : part_.bounds.min())[axis] -
                               ray.from[axis]) /
                                  slope);
            if (slope != 0 && distance < out.first) {
                out = {distance, Vec3::Unit(axis) * (slope > 0 ? -1 : 1)};
            }
        }
        return out;
    }

    /// Moves a ray of an endless array back to the middle period, and returns how far it may run
    /// from there.
    double wrap(Ray& ray) const {
        const auto& [a, b] = *part_.period;
        Eigen::Matrix2d steps;
        steps << a.head<2>(), b.head<2>();
        const Eigen::Matrix2d toPeriods = steps.inverse();
        const Vec2 periods = (toPeriods * ray.from.head<2>()).array().round();
        ray.from -= periods[0] * a + periods[1] * b;
        return 1 / (toPeriods * ray.direction.head<2>()).cwiseAbs().maxCoeff();
    }

    void run(Ray ray) {
        constexpr double faintest = 1e-5;
        constexpr int mostBounces = 100;
        constexpr int mostPeriods = 1000;
        for (int periods = 0;
             ray.power >= faintest && ray.bounces <= mostBounces && periods < mostPeriods;
             ++periods) {
            const double stretch = part_.period ? wrap(ray) : infinity;
            const auto [toBounds, inward] = wayOut(ray);
            const int patch = part_.caster->cast(ray.from + ray.nudge, ray.direction,
                                                 std::min(stretch, toBounds));
            const Plane* face = patch >= 0 ? &part_.patches[patch].plane : nullptr;
            const double slope = face != nullptr ? face->normal.dot(ray.direction) : 0;
            // A face met from behind: the ray has slipped through an edge by rounding.
            if (face != nullptr && (ray.above ? slope >= 0 : slope <= 0)) {
                break;
            }
            const Vec3 to =
                ray.from + ray.direction * (face != nullptr ? -face->distance(ray.from) / slope
                                                            : std::min(stretch, toBounds));
            if (listener_.travels) {
                listener_.travels({ray.from, to, ray.power, ray.bounces, ray.above,
                                   face != nullptr ? face->normal : Vec3::Zero()});
            }
            ray.from = to;
            const auto onward = [&](const Ray& next) { ray = next; };
            if (face != nullptr) {
                meetFace(ray, ray.above ? face->normal : -face->normal,
                         ray.above ? part_.index : 1 / part_.index, onward, [&](Ray through) {
                             through.above = !through.above;
                             run(through);
                         });
            } else if (toBounds <= stretch && (part_.index == 0 || !ray.above)) {
                leave(ray);
                return;
            } else if (toBounds <= stretch) {
                if (inward.z() > 0) {
                    break;
                }
                meetFace(ray, inward, part_.index, onward, [&](const Ray& out) { leave(out); });
            }
        }
        shares_.cutOff += ray.power;
    }

    const OpticalPart& part_;
    const RayListener& listener_;
    Vec3 back_;
    PowerShares shares_;
};

} // namespace

PowerShares traceRay(const OpticalPart& part, const Vec3& entry, const Vec3& direction,
                     const RayListener& listener) {
    return RayFollower(part, direction, listener).follow(entry);
}

} // namespace facetcam
