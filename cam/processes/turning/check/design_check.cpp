#include "cam/processes/turning/check/design_check.h"

#include "core/base/message.h"

namespace facetcam {
namespace {

/// Keeps the largest size, and the move to blame for it.
void raiseTo(Approximation& approximation, double size, const TurningPiece& piece) {
    if (size > approximation.size) {
        approximation.size = size;
        approximation.move = piece.move;
        approximation.line = piece.line;
    }
}

std::span<const TurningPiece> stretchOf(std::span<const TurningPiece> pieces, std::size_t share) {
    const std::size_t first = pieces.size() * share / DesignCheck::shares;
    const std::size_t end = pieces.size() * (share + 1) / DesignCheck::shares;
    return pieces.subspan(first, end - first);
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
            const auto readings =
                std::span(measured.readings).subspan(first, measured.ends[i] - first);
            judge(stretch[i], readings, measured.flankDepths[i]);
        }
    }
}

double DesignCheck::countCorner(const TurningPiece& piece, const EdgeGauge::Reading& corner) {
    // How far the rounding takes the tool away from the design, along the normal.
    const Vec2 normal = lathe_.edge.normalAt(corner.side);
    const double off =
        (piece.rounding[1] + piece.rounding[0] * normal[0] / normal[1]) * corner.normalShare;

    // Far from the design the reading does not tell which way it lies.
    const bool onlyLifts = piece.rounding[0] == 0 && piece.rounding[1] > 0;
    double depth = -corner.least - off;
    if (corner.least >= gauge_.far() && !onlyLifts) {
        const double room = std::max(corner.least, corner.place.w - lathe_.part.blank);
        depth = piece.rounding.norm() - room;
    }
    raiseTo(blended_, depth + piece.stray, piece);

    const double lift = std::max(0.0, off + piece.stray);
    if (corner.gap < tolerance_) {
        raiseTo(lift_, lift, piece);
    }
    return lift;
}

void DesignCheck::judge(const TurningPiece& piece, std::span<const EdgeGauge::Reading> readings,
                        double flankDepth) {
    const bool isRounded = piece.stray > 0 || !piece.rounding.isZero(0);
    const double cornerLift = isRounded ? countCorner(piece, readings[0]) : 0;
    if (!piece.continues) {
        cusps_.interrupt();
    }

    // The first reading is the piece's start, which has no slack of its own.
    const EdgeGauge::Reading* deepest = &readings[1];
    double furthest = 0;
    for (std::size_t i = 0; i < readings.size(); ++i) {
        const EdgeGauge::Reading& reading = readings[i];
        if (!piece.isDogleg) {
            cusps_.add(reading, i == 0 ? cornerLift : reading.slackAbove);
        }
        if (i > 0) {
            if (reading.least < deepest->least) {
                deepest = &reading;
            }
            furthest = std::max(furthest, std::abs(reading.gap));
            raiseTo(sampled_, reading.slackBelow - reading.least, piece);
        }
    }

    // A move whose two ends lie on the design strays only because it is straight.
    const bool betweenGoodPoints = !offsetsPath_ && std::abs(readings.front().gap) < rounding_ &&
                                   std::abs(readings.back().gap) < rounding_ &&
                                   furthest < gauge_.far();
    if (betweenGoodPoints) {
        spacing_ = std::max(spacing_, furthest);
    }
    gouge_ = std::max(gouge_, -deepest->least);

    const auto report = [&](Fault kind, double size, const EdgeGauge::Reading& at,
                            const std::string& cause) {
        findings_.add({.kind = kind,
                       .size = size,
                       .move = piece.move,
                       .line = piece.line,
                       .point = edgePoint(lathe_, at.place, at.side),
                       .subject = cause});
    };
    if (-deepest->least > tolerance_) {
        std::string cause;
        if (piece.isDogleg) {
            cause = say("this holds if the axes move independently");
        } else if (deepest->gap >= -tolerance_) {
            cause = say("that is the land round the aperture");
        } else if (betweenGoodPoints) {
            cause = spacingCause();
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
