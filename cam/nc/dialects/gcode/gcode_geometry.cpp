#include "cam/nc/dialects/gcode/gcode_geometry.h"

#include "core/base/message.h"

namespace facetcam {
namespace {

/// I, J and K belong to X, Y and Z.
char centreLetter(int axis) {
    return static_cast<char>('I' + axis);
}

void takeRadius(ArcRequest& arc, const GCodeBlock& block, GCodeModes& modes, Source& source,
                Control& control) {
    if (block.word(centreLetter(arc.plane[0])) || block.word(centreLetter(arc.plane[1]))) {
        source.fail(say("the arc has both a radius and a centre"));
    }
    arc.radius = modes.lengthOf(block, 'R');

    // A negative radius takes the long way, but Fanuc's lathes allow only the short one.
    const bool onIsoLathe = source.rules().hasStepWords ||
                            (source.rules().hasModelLimits && control.machine().isLathe());
    if (*arc.radius < 0 && onIsoLathe) {
        source.object(say("an arc on a lathe has a negative radius"));
    }
}

void takeCentre(ArcRequest& arc, const GCodeBlock& block, GCodeModes& modes, const Axes& zero,
                Source& source) {
    arc.centreIsAbsolute = modes.centresAreAbsolute();

    int given = 0;
    for (int i = 0; i < 2; ++i) {
        const char letter = centreLetter(arc.plane[i]);
        if (block.word(letter)) {
            ++given;
        }
        const double origin = arc.centreIsAbsolute ? zero[arc.plane[i]] : 0;
        arc.centre[i] = modes.lengthOf(block, letter) + origin;
    }

    // A step to the centre may leave out one of its words, which is then 0.
    const int needed = arc.centreIsAbsolute ? 2 : 1;
    if (given < needed) {
        source.fail(say("the arc has neither its radius nor its centre"));
    }
}

} // namespace

ArcRequest arcOf(const GCodeBlock& block, GCodeModes& modes, const Axes& zero, Source& source,
                 Control& control) {
    ArcRequest arc{
        .plane = modes.plane(), .clockwise = modes.turnsClockwise(), .scale = modes.scale()};

    const int normalAxis = 3 - arc.plane[0] - arc.plane[1];
    if (const char across = centreLetter(normalAxis); block.word(across)) {
        const std::string why = say(
            "{} does not belong to the arc's plane; select the plane with G17, G18 or G19", across);
        // Posts write a zero there, which many controls pass over.
        if (block.word(across) == 0.0) {
            source.object(why);
        } else {
            source.fail(why);
        }
    }

    if (block.word('R')) {
        takeRadius(arc, block, modes, source, control);
    } else {
        takeCentre(arc, block, modes, zero, source);
    }

    if (block.p && source.rules().grammar == Grammar::OWords) {
        constexpr double mostTurns = 1e5;
        if (*block.p < 1 || *block.p > mostTurns || *block.p != std::floor(*block.p)) {
            source.fail(say("P counts an arc's turns, from 1 to {}", mostTurns));
        }
        arc.turns = static_cast<int>(*block.p);
    }
    return arc;
}

void addPolarWords(AxisWords& words, const GCodeBlock& block, GCodeModes& modes, const Axes& zero,
                   Source& source, Control& control) {
    const std::optional<double> distance = block.word('@');
    const std::optional<double> angle = block.word('^');
    const Vec2 here = (control.position() - zero).head<2>();
    const bool steps = modes.incremental();

    // The zero itself has no direction to go on from.
    const bool needsDirection = steps || !angle;
    if ((words.named & xyAxes) != 0 || block.has(Group::OneShot, Effect::MachineFrame) ||
        (needsDirection && here.isZero(0))) {
        source.fail(say("@ and ^ cannot stand with X, Y or G53, nor go on from the zero itself"));
    }
    const bool needsPosition = needsDirection || !distance;
    if (needsPosition && !(control.knows(0) && control.knows(1))) {
        source.giveUp(
            say("{} is a position that is not known here; command that axis first", "X, Y"));
    }

    double radius = here.norm();
    Angle direction = Angle::fromRadians(std::atan2(here.y(), here.x()));
    if (distance) {
        radius = *distance * modes.scale() + (steps ? radius : 0);
    }
    if (angle) {
        direction = steps ? direction + degrees(*angle) : degrees(*angle);
    }

    const Vec2 end = radius * Vec2(direction.cos(), direction.sin());
    words.values.head<2>() = steps ? Vec2(end - here) : end;
    words.named |= xyAxes;
}

} // namespace facetcam
