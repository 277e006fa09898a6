#include "cam/processes/turning/check/design_check.h"

#include "core/base/message.h"

namespace facetcam {
namespace {

void raiseTo(Approximation& approximation, double size, const TurningPiece& piece) {
    if (size > approximation.size) {
        approximation.size = size;
        approximation.move = piece.move;
        approximation.line = piece.line;
    }
}

std::span<const TurningPiece> stretchOf(std::span<const TurningPiece> pieces, std::size_t share) {
    const std::size_t first = pieces.size() * share / DesignCheck::shares;
    return pieces.subspan(first, pieces.size() * (share + 1) / DesignCheck::shares - first);
}

} // namespace

DesignCheck::DesignCheck(const LatheBodies& bodies, double tolerance, double gougeBudget,
                         int mostSectors, bool offsetsPath)
    : lathe_(bodies.lathe), tolerance_(tolerance), offsetsPath_(offsetsPath),
      rounding_(2 * lathe_.machine.resolution()), gauge_(bodies, tolerance, gougeBudget),
      cusps_(lathe_, mostSectors, tolerance),
      sampled_{.cause = phrase("what lies between two samples of this move"),
               .remedy = phrase("use more points")},
      blended_{.cause = phrase("rounding the corner before this move"),
               .remedy = phrase("use more points, a slower spindle or a tighter blend")},
      lift_(blended_) {}

std::string DesignCheck::spacingCause() {
    return say("this is due to the point spacing");
}

void DesignCheck::measure(std::span<const TurningPiece> pieces, std::size_t share) {
    auto& [readings, ends, flankDepths] = measured_[share];
    readings.clear();
    ends.clear();
    flankDepths.clear();
    for (const TurningPiece& piece : stretchOf(pieces, share)) {
        const EdgeGauge::Reading start =
            piece.continues && !readings.empty() ? readings.back() : gauge_.read(piece.from);
        readings.push_back(start);
        gauge_.readAlong(start, piece.to, readings);
        ends.push_back(readings.size());
        flankDepths.push_back(gauge_.flankDepth(readings.back()));
    }
}

void DesignCheck::judge(std::span<const TurningPiece> pieces) {
    for (std::size_t share = 0; share < shares; ++share) {
        const Measured& measured = measured_[share];
        const std::span<const TurningPiece> stretch = stretchOf(pieces, share);
        for (std::size_t i = 0; i < stretch.size(); ++i) {
            const std::size_t first = i == 0 ? 0 : measured.ends[i - 1];
            judge(stretch[i], std::span(measured.readings).subspan(first, measured.ends[i] - first),
                  measured.flankDepths[i]);
        }
    }
}

double DesignCheck::countCorner(const TurningPiece& piece, const EdgeGauge::Reading& corner) {
    const Vec2 normal = lathe_.edge.normalAt(corner.side);
    const double off =
        (piece.rounding[1] + piece.rounding[0] * normal[0] / normal[1]) * corner.normalShare;
    // Far from the design the reading does not tell which way it lies.
    const bool onlyLifts = piece.rounding[0] == 0 && piece.rounding[1] > 0;
    const double depth =
        corner.least >= gauge_.far() && !onlyLifts
            ? piece.rounding.norm() - std::max(corner.least, corner.place.w - lathe_.part.blank)
            : -corner.least - off;
    raiseTo(blended_, depth + piece.stray, piece);
    const double lift = std::max(0.0, off + piece.stray);
    if (corner.gap < tolerance_) {
        raiseTo(lift_, lift, piece);
    }
    return lift;
}

void DesignCheck::judge(const TurningPiece& piece, std::span<const EdgeGauge::Reading> readings,
                        double flankDepth) {
    const double cornerLift =
        piece.stray > 0 || !piece.rounding.isZero(0) ? countCorner(piece, readings[0]) : 0;
    if (!piece.continues) {
        cusps_.interrupt();
    }
    const EdgeGauge::Reading* deepest = &readings[1];
    double furthest = 0;
    for (std::size_t i = 0; i < readings.size(); ++i) {
        const EdgeGauge::Reading& reading = readings[i];
        if (!piece.isDogleg) {
            cusps_.add(reading, i == 0 ? cornerLift : reading.slackAbove);
        }
        if (i > 0) {
            deepest = reading.least < deepest->least ? &reading : deepest;
            furthest = std::max(furthest, std::abs(reading.gap));
            raiseTo(sampled_, reading.slackBelow - reading.least, piece);
        }
    }

    // A move whose two ends lie on the design strays only because it is straight.
    const bool betweenGoodPoints = !offsetsPath_ && std::abs(readings.front().gap) < rounding_ &&
                                   std::abs(readings.back().gap) < rounding_ &&
                                   furthest < gauge_.far();
    spacing_ = std::max(spacing_, betweenGoodPoints ? furthest : 0);
    gouge_ = std::max(gouge_, -deepest->least);
    const auto report = [&](Fault kind, double size, const EdgeGauge::Reading& at,
                            const std::string& cause) {
        findings_.add(
            {kind, size, piece.move, piece.line, edgePoint(lathe_, at.place, at.side), cause});
    };
    if (-deepest->least > tolerance_) {
        std::string cause = betweenGoodPoints ? spacingCause() : "";
        if (piece.isDogleg) {
            cause = say("this holds if the axes move independently");
        } else if (deepest->gap >= -tolerance_) {
            cause = say("that is the land round the aperture");
        }
        report(Fault::Gouge, -deepest->least, *deepest, cause);
    }
    if (flankDepth > tolerance_) {
        report(Fault::Rubbing, flankDepth, readings.back(), "");
    }
}

Approximation DesignCheck::hiddenGouge() const {
    Approximation larger = blended_.size > sampled_.size ? blended_ : sampled_;
    larger.size = std::max(0.0, larger.size - gouge_);
    return larger;
}

} // namespace facetcam
