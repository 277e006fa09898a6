#include "cam/processes/turning/part/turned_part.h"

#include "cam/processes/turning/part/disc_part.h"
#include "cam/processes/turning/part/roller_part.h"
#include "core/base/message.h"
#include "core/surfaces/surface_keys.h"

namespace facetcam {

TurnedPart::View TurnedPart::at(Angle spindle) const {
    // Whole turns are taken off first, so that the ten-thousandth is as exact as the first.
    return {*this, stanceAt(degrees(std::fmod(spindle.degrees(), 360)))};
}

Vec2 TurnedPart::View::slopes(double u, double y) const {
    // Short beside any feature that a diamond can cut, and long beside the rounding of a height.
    constexpr double step = 0.05 * micrometre;
    const double alongU = meet(u + step, y) - meet(u - step, y);
    const double alongY = meet(u, y + step) - meet(u, y - step);
    return Vec2(alongU, alongY) / (2 * step);
}

Vec3 TurnedPart::toWork(double u, double y, double w, Angle spindle) const {
    return rotation(Vec3::UnitZ(), -spindle) * alongAxes(u, y, w);
}

Angle TurnedPart::feedSlopeAt(const Vec3& point) const {
    const Angle spindle = toolAzimuth - Angle::fromRadians(std::atan2(point.y(), point.x()));
    const double u = feedAxis == 0 ? point.head<2>().norm() : point.z();
    return Angle::fromRadians(std::atan(at(spindle).slopes(u, drop)[0]));
}

bool isRoller(const Settings& job) {
    return job.text(keys::surface::kind) == "roller-lenses";
}

std::shared_ptr<const TurnedPart> turnedPartOf(const Settings& job) {
    const bool blankIsRoller = job.text(keys::stock::shape) == "roller";
    if (isRoller(job) != blankIsRoller) {
        throw InputError(
            keys::stock::shape,
            say("lenses on a roller need a roller, and every other surface needs a disc"));
    }

    if (blankIsRoller) {
        return std::make_shared<const RollerPart>(job);
    }
    return std::make_shared<const DiscPart>(job);
}

} // namespace facetcam
