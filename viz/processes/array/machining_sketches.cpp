#include "viz/processes/array/machining_sketches.h"

#include "cam/cutting/job_keys.h"
#include "cam/processes/array/strategies/strategy_keys.h"
#include "cam/processes/array/tools/tool_keys.h"
#include "core/base/message.h"

namespace facetcam {
namespace {

using Style = Sketch::Style;

/// A wedge that stands on its tip, with a reference line along `wall`.
Sketch wedgeSketch(const std::string& title, const Settings& job, Angle wall, Angle clearance) {
    const double length = job.number(keys::tool::length);
    const Vec2 flank = length * heading(wall + clearance);
    const Vec2 rake = length * heading(wall + clearance + job.angle(keys::tool::wedge));

    Sketch sketch{title};
    sketch.add(Style::Tool, {{0, 0}, flank, rake});
    sketch.add(Style::Thin, {{0, 0}, length * heading(wall)});
    if (job.parameter(keys::tool::clearance) != nullptr) {
        sketch.angle(keys::tool::clearance, {0, 0}, heading(wall), flank, 84);
    }
    sketch.angle(keys::tool::wedge, {0, 0}, flank, rake, 36);
    sketch.length(keys::tool::length, {0, 0}, rake, 10);
    return sketch;
}

Sketch chiselFace(const Settings& job) {
    const double half = job.number(keys::tool::width) / 2;
    const double back = 1.5 * half;
    const Angle side = job.angle(keys::tool::sideClearance);
    const double narrow = half - back * side.tan();

    Sketch sketch{say("Section behind the rake face")};
    sketch.add(Style::Tool, {{-half, 0}, {half, 0}, {narrow, back}, {-narrow, back}});
    sketch.add(Style::Thin, {{half, 0}, {half, back}});
    sketch.length(keys::tool::width, {-half, 0}, {half, 0}, -10);
    sketch.angle(keys::tool::sideClearance, {half, 0}, Vec2::UnitY(), heading(degrees(90) + side),
                 60);
    return sketch;
}

/// Two edges from the tip: one at `first` from +X, and one `between` further round.
Sketch twoEdges(const Settings& job, const std::string& title, const AngleKey& key, Angle first,
                Angle between) {
    const Vec2 a = job.number(keys::tool::length) * heading(first);
    const Vec2 b = job.number(keys::tool::length) * heading(first + between);

    Sketch sketch{title};
    sketch.add(Style::Tool, {{0, 0}, a, b});
    sketch.angle(key, {0, 0}, a, b, 30);
    sketch.length(keys::tool::length, {0, 0}, b, 10);
    return sketch;
}

} // namespace

Sketch toolSketch(const Settings& job, const std::string& key) {
    const std::string& kind = job.text(keys::tool::kind);
    if (kind == "chisel") {
        if (key == keys::tool::width || key == keys::tool::sideClearance) {
            return chiselFace(job);
        }
        return wedgeSketch(say("Along the edge; Z is up"), job, degrees(90),
                           job.angle(keys::tool::clearance));
    }

    if (kind == "vee") {
        if (key == keys::tool::wedge) {
            return wedgeSketch(say("From the side; Z is up"), job, degrees(90), {});
        }
        const Angle nose = job.angle(keys::tool::noseAngle);
        return twoEdges(job, say("The plane of the edges; Z is up"), keys::tool::noseAngle,
                        degrees(90) - nose / 2, nose);
    }

    // The corner tool has a view for each of its three angles.
    if (key == keys::tool::edgeAngle) {
        return twoEdges(job, say("The rake face; Z is up"), keys::tool::edgeAngle,
                        degrees(90) - job.angle(keys::tool::edgeAngle),
                        job.angle(keys::tool::edgeAngle));
    }
    if (key != keys::tool::subClearance) {
        return wedgeSketch(say("From above; X is to the right"), job, degrees(-45),
                           job.angle(keys::tool::clearance));
    }

    const Angle rise = job.angle(keys::tool::subClearance);
    Sketch sketch{say("Along the minor edge; Z is up")};
    sketch.add(Style::Tool, {{0, 0}, heading(rise), {rise.cos(), 0.7}, {0, 0.7}});
    sketch.add(Style::Thin, {{0, 0}, {1, 0}});
    sketch.angle(key, {0, 0}, Vec2::UnitX(), heading(rise), 90);
    return sketch;
}

Sketch processSketch(const Settings& job) {
    Sketch sketch{say("Layers, not to scale")};
    const auto vee = [](double depth) {
        return std::vector<Vec2>{{-depth, 0}, {0, -depth}, {depth, 0}};
    };

    // A V of unit depth, three layers in it, and the clearance plane above.
    sketch.add(Style::Body,
               {{-1.25, 0}, {-1, 0}, {0, -1}, {1, 0}, {1.25, 0}, {1.25, -1.15}, {-1.25, -1.15}});
    for (const double depth : {0.28, 0.56, 0.84}) {
        sketch.add(Style::Thin, vee(depth));
    }
    sketch.add(Style::Thin, {{-1.25, 0.35}, {1.25, 0.35}});

    // Not every strategy has every key.
    const auto mark = [&](const NumberKey& key, const Vec2& from, const Vec2& to, double offset) {
        if (job.find(key) != nullptr) {
            sketch.length(key, from, to, offset, job.number(key));
        }
    };
    mark(keys::process::roughDepth, {-0.14, -0.14}, {-0.28, -0.28}, -14);
    mark(keys::process::finishDepth, {0.42, -0.42}, {0.5, -0.5}, -12);
    mark(keys::process::clearanceHeight, {-1.25, 0}, {-1.25, 0.35}, 4);
    mark(keys::process::leadIn, {1.25, 0}, {1.25, 0.12}, -4);
    mark(keys::process::chipbreaker, {0, -1}, {-0.3, -0.7}, 8);
    return sketch;
}

} // namespace facetcam
