#include "cam/processes/turning/part/lathe_bodies.h"

#include "cam/cutting/job_keys.h"

namespace facetcam {
namespace {

/// A block centred on the tool along `u`, behind the rake face, and rising along `w` from `from`.
Box blockOf(const TurnedPart& part, const Vec3& size, double from) {
    return Box(part.alongAxes(-size.x() / 2, 0, from))
        .extend(part.alongAxes(size.x() / 2, size.y(), from + size.z()));
}

} // namespace

double Drum::overlap(const Box& box) const {
    const Vec2 nearestToAxis =
        Vec2::Zero().cwiseMax(box.min().head<2>()).cwiseMin(box.max().head<2>());
    const double nearest = nearestToAxis.norm();
    return std::min({radius - nearest, front - box.min().z(), box.max().z() - back});
}

LatheBodies::LatheBodies(const Lathe& source)
    : lathe(source), pathLowest(source.part.lowestOfPath(source.edge)) {
    const Settings& job = lathe.job.values;
    const TurnedPart& part = lathe.part;

    // A diamond that is not described outreaches the deepest cut. Ours.
    constexpr double spareLength = 0.5;
    constexpr double leastLength = 1.0;
    const double deepestCut = part.blank - pathLowest;
    length = job.numberOr(keys::tool::length, std::max(leastLength, deepestCut + spareLength));
    shank = blockOf(part, job.vec3(keys::tool::shank), length);
    holder = blockOf(part, job.vec3(keys::tool::holder), length + job.vec3(keys::tool::shank).z());
    diamond = diamondUpTo(length);

    const Box bounds = part.blankBounds;
    blank = {.radius = bounds.max().x(), .back = bounds.min().z(), .front = bounds.max().z()};

    // A chuck that is not described reaches half way to the job's own path, but never into it.
    constexpr double leastGap = 0.01;
    const double ownReach = part.nearestToChuck(diamond.merged(shank).merged(holder), pathLowest);
    double chuckFront = std::min((blank.back + ownReach) / 2, ownReach - leastGap);
    if (job.has(keys::setup::jawHeight)) {
        chuckFront = blank.back + job.number(keys::setup::jawHeight);
    }
    chuck = {.radius = job.numberOr(keys::setup::chuckDiameter, infinity) / 2,
             .back = -infinity,
             .front = chuckFront};
    chuckIsDescribed = job.has(keys::setup::chuckDiameter) && job.has(keys::setup::jawHeight);
}

Box LatheBodies::diamondUpTo(double height) const {
    const double half = lathe.edge.widthAt(height);
    const double lean = lathe.edge.setBack(half)[1];

    // Its flank rises behind the edge at the clearance angle, as far as the shank is thick.
    const double flankSlope = std::max(lathe.edge.clearance.tan(), 1e-6);
    const double behind = std::min(shank.sizes().y(), height / flankSlope);
    return Box(lathe.part.alongAxes(-half, std::min(0.0, lean), 0))
        .extend(lathe.part.alongAxes(half, std::max(behind, lean), height));
}

double LatheBodies::safeHeight(bool anyY) const {
    // A roller stands highest at a Y of 0, so the tool's part that is nearest to that counts.
    const bool mayBeOnCentre = anyY && lathe.machine.axes[1].moves();
    const double y = mayBeOnCentre ? 0 : std::max(0.0, lathe.part.drop + diamond.min().y());
    return lathe.part.clearHeight(chuck.radius, chuck.front, y);
}

} // namespace facetcam
