#include "cam/processes/turning/part/lathe_bodies.h"

#include "cam/cutting/job_keys.h"

namespace facetcam {
namespace {

Box blockOf(const TurnedPart& part, const Vec3& size, double from) {
    return Box(part.alongAxes(-size.x() / 2, 0, from))
        .extend(part.alongAxes(size.x() / 2, size.y(), from + size.z()));
}

} // namespace

double Drum::overlap(const Box& box) const {
    const double nearest =
        Vec2(Vec2::Zero().cwiseMax(box.min().head<2>()).cwiseMin(box.max().head<2>())).norm();
    return std::min({radius - nearest, front - box.min().z(), box.max().z() - back});
}

LatheBodies::LatheBodies(const Lathe& source)
    : lathe(source), pathLowest(source.part.lowestOfPath(source.edge)) {
    const Settings& job = lathe.job.values;
    const TurnedPart& part = lathe.part;
    length = job.numberOr(keys::tool::length, std::max(1.0, part.blank - pathLowest + 0.5));
    shank = blockOf(part, job.vec3(keys::tool::shank), length);
    holder = blockOf(part, job.vec3(keys::tool::holder), length + job.vec3(keys::tool::shank).z());
    diamond = diamondUpTo(length);

    const Box bounds = part.blankBounds;
    blank = {.radius = bounds.max().x(), .back = bounds.min().z(), .front = bounds.max().z()};
    // A chuck that is not described is taken to reach half way to the job's own path, but never
    // into it.
    const double ownReach = part.nearestToChuck(diamond.merged(shank).merged(holder), pathLowest);
    const double guess = std::min((blank.back + ownReach) / 2, ownReach - 0.01);
    chuck = {.radius = job.numberOr(keys::setup::chuckDiameter, infinity) / 2,
             .back = -infinity,
             .front = job.has(keys::setup::jawHeight)
                          ? blank.back + job.number(keys::setup::jawHeight)
                          : guess};
    chuckIsDescribed = job.has(keys::setup::chuckDiameter) && job.has(keys::setup::jawHeight);
}

Box LatheBodies::diamondUpTo(double height) const {
    const double half = lathe.edge.widthAt(height);
    const double lean = lathe.edge.setBack(half)[1];
    // Its flank rises behind the edge at the clearance angle, as far as the shank is thick.
    const double behind =
        std::min(shank.sizes().y(), height / std::max(lathe.edge.clearance.tan(), 1e-6));
    return Box(lathe.part.alongAxes(-half, std::min(0.0, lean), 0))
        .extend(lathe.part.alongAxes(half, std::max(behind, lean), height));
}

double LatheBodies::safeHeight(bool anyY) const {

    const double y = anyY && lathe.machine.axes[1].moves()
                         ? 0
                         : std::max(0.0, lathe.part.drop + diamond.min().y());
    return lathe.part.clearHeight(chuck.radius, chuck.front, y);
}

} // namespace facetcam
