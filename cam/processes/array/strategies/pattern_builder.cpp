#include "cam/processes/array/strategies/pattern_builder.h"

#include "cam/cutting/job_keys.h"
#include "cam/processes/array/strategies/strategy_keys.h"
#include "core/base/message.h"

namespace facetcam {
namespace {

/// The point at height `z` on the line through `point` along `up`.
Vec3 atHeight(const Vec3& point, const Vec3& up, double z) {
    return point + up * ((z - point.z()) / up.z());
}

} // namespace

PatternBuilder::PatternBuilder(const Settings& job, const Design& design, int pose,
                               Operation operation)
    : pattern_{.pose = pose, .operation = operation},
      fast_(job.text(keys::process::links) == "fast"), top_(design.rise),
      clearance_(top_ + job.number(keys::process::clearanceHeight)),
      leadIn_(std::min(fast_ ? job.number(keys::process::leadIn) : infinity, clearance_ - top_)),
      rapidFeed_(job.number(keys::process::rapidFeed)) {}

void PatternBuilder::add(const Vec3& to, double feed, bool cuts) {
    if (pattern_.segments.empty()) {
        at(Segment::At::Each);
    }

    // A step that goes nowhere is dropped, but no segment is left empty.
    auto& steps = pattern_.segments.back().steps;
    if (steps.empty() || (to - position_).norm() > onPlane) {
        steps.push_back({.to = to, .feed = feed, .cuts = cuts});
    }
    position_ = to;
}

void PatternBuilder::plunge(const Vec3& target, const Vec3& up, double feed) {
    add(atHeight(target, up, clearance_), rapidFeed_, false);
    if (const Vec3 start = atHeight(target, up, top_ + leadIn_); start.z() > target.z()) {
        link(start, feed);
    }
    cut(target, feed);
}

void PatternBuilder::descend(const Vec3& target, const Vec3& up, double feed) {
    add(atHeight(target, up, clearance_), rapidFeed_, false);
    if (fast_) {
        link(atHeight(target, up, std::min(target.z() + leadIn_, clearance_)), feed);
    }
    ease(target, feed);
}

void PatternBuilder::cutOut(const Vec3& up, double feed) {
    cut(atHeight(position_, up, top_ + leadIn_), feed);
    lift(up, feed);
}

void PatternBuilder::lift(const Vec3& up, double cuttingFeed) {
    if (position_.z() < clearance_) {
        link(atHeight(position_, up, clearance_), cuttingFeed);
    }
}

void checkPatternSize(double strokes) {
    constexpr double mostStrokes = 200000;
    if (strokes > mostStrokes) {
        throw InputError(
            keys::process::roughDepth,
            say("one cell would take {:.0f} strokes; the limit is {:.0f}", strokes, mostStrokes));
    }
}

} // namespace facetcam
