#include "cam/processes/turning/check/edge_gauge.h"

namespace facetcam {
namespace {

/// With negative rake the edge's sides lead its front, and so lie over a higher part of a roller.
double highestUnderEdge(const Lathe& lathe) {
    const double lead = std::min(0.0, lathe.edge.setBack(lathe.edge.halfWidth)[1]);
    return lathe.part.blankAt(std::max(0.0, lathe.part.drop + lead));
}

} // namespace

EdgeGauge::EdgeGauge(const LatheBodies& bodies, double tolerance, double gougeBudget)
    : bodies_(bodies), lathe_(bodies.lathe), tolerance_(tolerance), gougeBudget_(gougeBudget),
      far_(10 * micrometre + 4 * tolerance), top_(highestUnderEdge(lathe_)),
      longestArc_(lathe_.part.longestArc), flankSlope_(lathe_.edge.clearance.tan()),
      designEnd_(lathe_.part.designEnd) {}

/// The job's own path runs a little beyond the aperture, and what the tool must take there is no
/// gouge. So within the pass it keeps to that path, and beyond it to the shape that it leaves at
/// the start of the pass.
double EdgeGauge::gapToLand(const TurnedPart::View& view, const ToolPlace& place) const {
    const TurnedPart& part = lathe_.part;
    const RoundEdge& edge = lathe_.edge;
    const double out = std::abs(place.u);
    const auto heightAt = [&](double radius) { return place.w + edge.setBack(radius - out)[0]; };
    const double aboveFace = heightAt(std::clamp(out, designEnd_, part.halfBlank)) - part.blank;
    if (aboveFace > far_) {
        return far_;
    }

    const double passStart = lathe_.machine.rounded(part.pass[0]);
    const double u = std::copysign(std::min(out, passStart), place.u);
    const RoundEdge::Touch own = edge.firstTouch(view, u);
    if (out <= passStart) {
        return std::max(aboveFace, (place.w - own.w) * -edge.normalAt(own.side)[1]);
    }

    // The edge is convex, so it lies deepest under that shape where the shape meets
    // the face, or further out.
    const double atFace = passStart + edge.widthAt(part.blank - own.w);
    const double radius = std::min(std::max(atFace, out), part.halfBlank);
    const double shape = own.w + edge.setBack(radius - passStart)[0];
    return heightAt(radius) - std::min(part.blank, shape);
}

EdgeGauge::Reading EdgeGauge::read(const ToolPlace& place) const {
    const TurnedPart& part = lathe_.part;
    const RoundEdge& edge = lathe_.edge;
    Reading reading{.place = place, .gap = far_, .least = far_};

    // Only the stretch of the edge that is near or below the blank's face can be near the design.
    const double half = edge.widthAt(std::min(top_ + 2 * far_ - place.w, bodies_.length));
    if (half <= 0) {
        return reading;
    }

    const TurnedPart::View view = part.at(degrees(place.turn));
    // The sides between which that stretch lies over the design.
    const double low = std::max(-half, -designEnd_ - place.u);
    const double high = std::min(half, designEnd_ - place.u);
    if (low <= high) {
        const RoundEdge::Touch touch =
            edge.firstTouch(view, place.u, (low + high) / 2, (high - low) / 2);
        const double share =
            view.normalShare(place.u + touch.side, part.drop + edge.setBack(touch.side)[1]);
        // Where the design ends, its slope has no meaning.
        constexpr double leastShare = 0.01;
        reading.normalShare = share > leastShare ? share : 1;
        reading.side = touch.side;
        reading.gap = std::min(far_, (place.w - touch.w) * reading.normalShare);
    }

    reading.least = reading.gap;
    const bool hasLand = part.halfBlank > designEnd_ + nanometre;
    if (hasLand && std::abs(place.u) + half > designEnd_ &&
        std::abs(place.u) - half < part.halfBlank) {
        reading.least = std::min(reading.gap, gapToLand(view, place));
    }
    return reading;
}

void EdgeGauge::refine(const Reading& start, Reading end, int depth,
                       std::vector<Reading>& readings) const {
    Reading middle = read(TurningPiece::placeBetween(start.place, end.place, 0.5));
    const double dip = std::max(0.0, start.least + end.least - 2 * middle.least);
    const double hump = std::max(0.0, 2 * middle.gap - start.gap - end.gap);
    const double bend = std::max(dip, std::abs(start.gap + end.gap - 2 * middle.gap));
    const double least = std::min({start.least, middle.least, end.least});

    constexpr int deepest = 14;
    const double radius = lathe_.part.radiusAt(middle.place.u);
    const double arc = degrees(std::abs(end.place.turn - start.place.turn)).radians() * radius;
    const bool isLong = arc > longestArc_;
    // Once a gouge is certain, more samples would not change the verdict.
    const bool mayGouge =
        dip > 0.5 * nanometre && dip / 2 - least > gougeBudget_ && -least <= gougeBudget_;
    const bool matters = least - bend < 2 * tolerance_ && -least <= tolerance_;
    if (depth < deepest && (isLong || mayGouge || (matters && bend > tolerance_ / 4))) {
        refine(start, middle, depth + 1, readings);
        refine(middle, end, depth + 1, readings);
        return;
    }

    middle.slackBelow = end.slackBelow = dip / 2;
    middle.slackAbove = end.slackAbove = hump / 2;
    readings.push_back(middle);
    readings.push_back(end);
}

void EdgeGauge::readAlong(const Reading& start, const ToolPlace& end,
                          std::vector<Reading>& readings) const {
    refine(start, read(end), 0, readings);
}

double EdgeGauge::flankDepth(const Reading& reading) const {
    const TurnedPart& part = lathe_.part;
    const double u = reading.place.u + reading.side;
    if (reading.gap >= far_ || std::abs(u) >= designEnd_ - nanometre) {
        return 0;
    }

    const TurnedPart::View view = part.at(degrees(reading.place.turn));
    const Vec2 back = lathe_.edge.setBack(reading.side);
    // A gouge is reported as such, so the edge counts as no deeper than the design.
    const double edge =
        reading.place.w - std::min(0.0, reading.gap / reading.normalShare) + back[0];

    // The flank is tried at three distances behind the edge, in mm, and not beyond the last. Ours.
    double depth = 0;
    for (const double behind : {0.004, 0.02, 0.08}) {
        if (!part.hasCentre || std::abs(u) > behind) {
            const double design = view.meet(u, part.drop + back[1] + behind);
            depth = std::max(depth, design - edge - behind * flankSlope_);
        }
    }
    return depth;
}

} // namespace facetcam
