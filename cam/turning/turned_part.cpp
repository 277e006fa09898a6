#include "turning/turned_part.h"

#include "base/message.h"
#include "surfaces/tilt.h"

namespace facetcam {

TurnedPart::TurnedPart(const Settings& job) {
    if (isRoller(job) != (job.text("stock.shape") == "roller")) {
        throw InputError("stock.shape", say("lenses on a roller need a roller, and every other surface needs a disc"));
    }
    if (isRoller(job)) {
        setUpRoller(job);
    } else {
        setUpFace(job);
    }
}

void TurnedPart::setUpRoller(const Settings& job) {
    roller.emplace(job);
    drop = job.number("process.drop");
    const double floor = roller->rollerRadius - roller->depth;
    if (drop > 0.95 * floor) {
        throw InputError("process.drop",
                         say("the tool would miss the lenslets; keep the drop under {}", lengthText(0.95 * floor)));
    }
    const double end = roller->ringZ(roller->rings - 1) + roller->aperture / 2;
    span = {-end, end};
    pass = Vec2(1, -1) * (end + job.number("process.feed_per_rev"));
    blank = std::sqrt(roller->rollerRadius * roller->rollerRadius - drop * drop);
    lowest = std::sqrt(floor * floor - drop * drop);
    halfBlank = job.number("stock.length") / 2;
}

void TurnedPart::setUpFace(const Settings& job) {
    surface = buildSurface(job);
    if (job.text("process.tilt") == "best") {
        tilt = bestTilt(surface);
    }
    if (tilt != std::pair<Angle, Angle>()) {
        surface = tilted(surface, tilt.first, tilt.second);
    }
    const Box extent =
        boundsOf(samplesOf(surface, static_cast<int>(std::clamp(8 * surface.radius / surface.detail, 90.0, 400.0))));
    blank = job.numberOr("stock.face", extent.max().z());
    lowest = extent.min().z();
    if (blank < extent.max().z() - nanometre) {
        throw InputError("stock.face", say("the surface rises to {:.6f} mm, above the blank's face", extent.max().z()));
    }
    thickness_ = job.number("stock.thickness");
    if (blank - lowest >= thickness_) {
        throw InputError("stock.thickness",
                         say("the surface lies {} deep and breaks through the blank; use a thicker one",
                             lengthText(blank - lowest)));
    }
    span = {0, surface.radius};
    halfBlank = job.number("stock.diameter") / 2;
    // Where the rim falls outward, the nose must stand beyond it to touch it.
    limit_ = infinity;
    Vec2 sines = Vec2::Zero();
    for (int azimuth = 0; azimuth < 360; ++azimuth) {
        const double sine = std::sin(std::atan(at(degrees(azimuth)).slopes(surface.radius - micrometre, 0)[0]));
        sines = {std::min(sines[0], sine), std::max(sines[1], sine)};
    }
    const double nose = job.number("tool.radius");
    const double feed = job.number("process.feed_per_rev");
    pass = {surface.radius - nose * sines[0] + feed, 0};
    limit_ = surface.radius + 1.5 * nose * sines.cwiseAbs().maxCoeff() + 2 * feed;
}

TurnedPart::View TurnedPart::at(Angle spindle) const {
    View view;
    view.part_ = this;
    // Whole turns are taken off first, so that the ten-thousandth is as exact as the first.
    spindle = degrees(std::fmod(spindle.degrees(), 360));
    if (!roller) {
        view.cosine_ = spindle.cos();
        view.sine_ = spindle.sin();
        return view;
    }
    const double azimuth = std::fmod(toolAzimuth().degrees() - spindle.degrees() + 720, 360);
    const int before = std::min(static_cast<int>(azimuth / roller->step().degrees()), roller->perRing - 1);
    for (const int i : {0, 1}) {
        const Angle now = degrees((before + i) % roller->perRing * roller->step().degrees()) + spindle;
        view.centres_[i] = roller->centreRadius() * Vec2(now.cos(), now.sin());
    }
    return view;
}

double TurnedPart::View::meet(double u, double y) const {
    const auto& lenses = part_->roller;
    if (!lenses) {
        const double z = u * u + y * y > part_->limit_ * part_->limit_
                             ? nowhere
                             : part_->surface.height(cosine_ * u + sine_ * y, cosine_ * y - sine_ * u);
        return z > nowhere ? z : nowhere;
    }
    const double w = std::sqrt(lenses->rollerRadius * lenses->rollerRadius - y * y);
    const double along = u - lenses->ringZ(static_cast<int>(
                                 std::clamp(u / lenses->ringPitch + lenses->rings / 2.0, 0.0, lenses->rings - 1.0)));
    for (const Vec2& centre : centres_) {
        const double halfChord =
            lenses->lensRadius * lenses->lensRadius - along * along - (y - centre.y()) * (y - centre.y());
        if ((w - centre.x()) * (w - centre.x()) < halfChord) {
            return centre.x() - std::sqrt(halfChord);
        }
    }
    return w > nowhere ? w : nowhere;
}

Vec2 TurnedPart::View::slopes(double u, double y) const {
    constexpr double step = 0.05 * micrometre;
    return Vec2(meet(u + step, y) - meet(u - step, y), meet(u, y + step) - meet(u, y - step)) / (2 * step);
}

Vec3 TurnedPart::toWork(double u, double y, double w, Angle spindle) const {
    return rotation(Vec3::UnitZ(), -spindle) * alongAxes(u, y, w);
}

Box TurnedPart::blankBounds() const {
    const double radius = roller ? roller->rollerRadius : halfBlank;
    return {Vec3(-radius, -radius, roller ? -halfBlank : blank - thickness_),
            Vec3(radius, radius, roller ? halfBlank : blank)};
}

} // namespace facetcam
