#include "cam/processes/turning/check/lathe_load_check.h"

#include "cam/cutting/job_keys.h"
#include "cam/processes/turning/part/turning_keys.h"
#include "cam/processes/turning/plan/spiral.h"
#include "core/base/message.h"

namespace facetcam {

/// As on arrays, a cut may be half as heavy again as the job plans it. Ours.
constexpr double overloadFactor = 1.5;

LatheLoadCheck::Limits::Limits(const LatheBodies& bodies) {
    const Lathe& lathe = bodies.lathe;
    const Settings& job = lathe.job.values;
    const bool roughs = job.has(keys::process::roughDepth);
    rpm = job.number(keys::process::rpm);
    finishFeed = job.number(keys::process::feedPerRev);
    roughFeed = roughs ? roughFeedOf(job) : finishFeed;
    finishDepth = job.number(keys::process::finishDepth);
    const double feed = std::max(finishFeed, roughFeed);

    // On a slope the turns lie further apart, and the entry sinks fastest half way down.
    constexpr double leastCosine = 0.4;
    const double cosine = std::max(leastCosine, -lathe.edge.normalAt(lathe.edge.halfWidth)[1]);
    const double plannedChip = std::max(feed, entryPlungeATurn * std::numbers::pi / 2);
    chip =
        job.numberOr(keys::process::maxDepth, std::max(overloadFactor, 1 / cosine) * plannedChip);
    cusp = feed * feed / (8 * lathe.edge.radius * std::pow(cosine, 3));

    // Roughing stops at the design's lowest point, and leaves the nose's way round a
    // convex rim to the last pass.
    depth = infinity;
    if (roughs) {
        const double plannedDepth = std::max(job.number(keys::process::roughDepth), finishDepth);
        depth = overloadFactor * plannedDepth + cusp + lathe.part.lowest - bodies.pathLowest;
    }

    // Near a face's centre the feed outruns the clearance,
    // and on a slope the nose touches beyond the centre.
    const double flankSlope = std::max(lathe.edge.clearance.tan(), 0.01);
    const double outrun = overloadFactor * plannedChip / (2 * std::numbers::pi * flankSlope);
    for (int turn = 0; turn < 360 && lathe.part.hasCentre; turn += 10) {
        const double beyond = std::abs(lathe.touch(0, turn).side);
        centre = std::max(centre, std::max(outrun, feed) + 2 * beyond);
    }
}

LatheLoadCheck::LatheLoadCheck(const LatheBodies& bodies, double tolerance, bool needsSteadySpindle)
    : bodies_(bodies), lathe_(bodies.lathe), tolerance_(tolerance),
      needsSteadySpindle_(needsSteadySpindle), limits_(bodies),
      stock_(bodies, limits_.centre, limits_.cusp + micrometre) {}

std::string LatheLoadCheck::chuckDoubt() {
    return say(
        "the tool goes where the chuck may be; give setup.chuck_diameter and setup.jaw_height");
}

void LatheLoadCheck::report(const TurningPiece& piece, Fault kind, double size, const Vec3& point,
                            const std::string& subject) {
    const bool blamesDogleg = piece.isDogleg && subject.empty();
    findings_.add(
        {.kind = kind,
         .size = size,
         .move = piece.move,
         .line = piece.line,
         .point = point,
         .subject = blamesDogleg ? say("this holds if the axes move independently") : subject,
         .restsOnStock = kind != Fault::Collision && kind != Fault::Unproved});
}

void LatheLoadCheck::checkBodies(const TurningPiece& piece) {
    const TurnedPart& part = lathe_.part;
    const Vec3 from = part.alongAxes(piece.from.u, part.drop, piece.from.w);
    const Vec3 to = part.alongAxes(piece.to.u, part.drop, piece.to.w);
    const auto swept = [&](const Box& body) {
        return Box(body.min() + from.cwiseMin(to), body.max() + from.cwiseMax(to));
    };
    const auto hitsChuck = [&](const char* name, double depth) {
        if (depth > tolerance_ && bodies_.chuckIsDescribed) {
            report(piece, Fault::Collision, depth, edgePoint(lathe_, piece.to, 0),
                   say("{} hits {}", translated(name), say("the chuck")));
        } else if (depth > tolerance_) {
            report(piece, Fault::Unproved, 0, edgePoint(lathe_, piece.to, 0), chuckDoubt());
        }
    };

    // In slices, since the diamond is far narrower at its nose.
    constexpr int slices = 16;
    const int upward = lathe_.plungeAxis;
    double diamondDepth = 0;
    for (int i = 0; i < slices && bodies_.chuck.overlap(swept(bodies_.diamond)) > 0; ++i) {
        Box slice = bodies_.diamondUpTo(bodies_.length * (i + 1) / slices);
        slice.min()[upward] = bodies_.length * i / slices;
        diamondDepth = std::max(diamondDepth, bodies_.chuck.overlap(swept(slice)));
    }
    hitsChuck(phrase("the diamond"), diamondDepth);

    for (const auto& [body, name] : {std::pair{&bodies_.shank, phrase("the shank")},
                                     {&bodies_.holder, phrase("the holder")}}) {
        const Box box = swept(*body);
        hitsChuck(name, bodies_.chuck.overlap(box));
        const double depth = bodies_.blank.overlap(box);
        if (depth <= tolerance_) {
            continue;
        }

        // A face may have been cut away between the radii that the block covers.
        // A roller counts as uncut.
        const double inner =
            Vec2(Vec2::Zero().cwiseMax(box.min().head<2>()).cwiseMin(box.max().head<2>())).norm();
        const double outer =
            box.min().head<2>().cwiseAbs().cwiseMax(box.max().head<2>().cwiseAbs()).norm();
        if (!part.hasCentre || stock_.risesAbove(box.min().z() + tolerance_, inner, outer)) {
            report(piece, Fault::Collision, depth, edgePoint(lathe_, piece.to, 0),
                   say("{} hits {}", translated(name), say("the stock")));
        }
    }
}

void LatheLoadCheck::checkPress(const TurningPiece& piece) {
    const bool free = stock_.cutsFreely(piece);
    if (free) {
        pressed_ = 0;
    }
    // A dip between two rows is seen only here.
    if (free && piece.from.w - piece.to.w < limits_.chip / 4) {
        return;
    }

    // Pressing adds up from piece to piece, but to no more than the stock that stands there.
    const LatheStock::Press press = stock_.press(piece);
    if (press.sure.size > 0 && !free) {
        pressed_ = std::min(press.chip.size, pressed_ + press.sure.size);
    } else {
        pressed_ = 0;
    }

    if (pressed_ > tolerance_) {
        report(piece, piece.rapid ? Fault::RapidCut : Fault::Rubbing, pressed_,
               edgePoint(lathe_, piece.to, press.sure.side));
    } else if (press.possible) {
        report(piece, Fault::Unproved, 0, edgePoint(lathe_, piece.to, 0),
               say("the tool comes too near the stock to tell whether it touches, and is not "
                   "cutting; keep it clear, or turn the spindle into the rake face"));
    }

    if (press.chip.size > limits_.chip && !piece.rapid) {
        report(piece, Fault::Overload, press.chip.size,
               edgePoint(lathe_, piece.to, press.chip.side));
    }
}

void LatheLoadCheck::checkCut(const TurningPiece& piece, const ToolPlace& place,
                              const LatheStock::Cut& cut) {
    const auto judge = [&](const LatheStock::Load& load, double limit, Fault kind,
                           const char* cause) {
        if (load.size > limit) {
            report(piece, kind, load.size, edgePoint(lathe_, place, load.side),
                   cause == nullptr ? "" : translated(cause));
        }
    };

    // A rapid may take nothing, whichever way the material meets it.
    if (piece.rapid) {
        const LatheStock::Load& thicker =
            cut.chip.size > cut.backward.size ? cut.chip : cut.backward;
        judge(thicker, tolerance_, Fault::RapidCut, nullptr);
        return;
    }

    judge(cut.backward, tolerance_, Fault::Rubbing,
          phrase("the material meets the back of the edge"));
    judge(cut.chip, limits_.chip, Fault::Overload, nullptr);
    judge(cut.depth, limits_.depth, Fault::Overload, phrase("that is the depth of one pass"));

    // A spiral's pitch is measured between rounded points, and may waver more than a feed does.
    constexpr double pitchAllowance = 1.25;
    const auto exceeds = [&](double feed) {
        return cut.feed > pitchAllowance * feed + 2 * lathe_.machine.resolution();
    };
    if (cut.chip.size > tolerance_ && exceeds(std::min(limits_.finishFeed, limits_.roughFeed))) {
        // The NC text does not tell the stage, so the tool's height over the design does.
        const bool finishes =
            place.w - lathe_.touch(place.u, place.turn).w < limits_.finishDepth / 2;
        if (const double feed = finishes ? limits_.finishFeed : limits_.roughFeed; exceeds(feed)) {
            report(piece, Fault::Speed, cut.feed / feed, edgePoint(lathe_, place, 0),
                   finishes ? say("the finishing feed") : say("the roughing feed"));
        }
    }
}

void LatheLoadCheck::checkSpindle(const TurningPiece& piece) {
    if (piece.rpm > feedAllowance * limits_.rpm) {
        report(piece, Fault::Speed, piece.rpm / limits_.rpm, edgePoint(lathe_, piece.to, 0),
               say("the job's spindle speed"));
    }

    if (firstStop_ == 0 && piece.startsAtRest) {
        firstStop_ = piece.line;
    }
    if (needsSteadySpindle_ && (piece.startsAtRest || piece.rpm < limits_.rpm / feedAllowance)) {
        report(piece, Fault::Unproved, 0, edgePoint(lathe_, piece.to, 0),
               say("the spindle slows in the cut, and the servo's table is right only at the job's "
                   "speed; keep to it"));
    }
}

void LatheLoadCheck::check(const TurningPiece& piece) {
    if (!piece.continues) {
        stock_.interrupt();
        cutting_ = false;
        pressed_ = 0;
    }

    checkBodies(piece);
    checkPress(piece);

    const double sense = piece.to.turn > piece.from.turn ? 1 : -1;
    bool cuts = cutting_;
    const auto cutRow = [&](std::int64_t row, double share) {
        const ToolPlace place = piece.at(share);
        const LatheStock::Cut cut = stock_.cut(row, place, sense, !piece.isDogleg);
        checkCut(piece, place, cut);
        cutting_ = cut.chip.size > tolerance_;
        cuts = cuts || cutting_;
    };
    forEachRowCrossed(piece.from.turn, piece.to.turn, stock_.rowStep(), cutRow);

    if (cuts && !piece.rapid && piece.to.turn != piece.from.turn) {
        checkSpindle(piece);
    }
}

} // namespace facetcam
