#include "base/message.h"
#include "drawing/sketch.h"

namespace facetcam {
namespace {

using Style = Sketch::Style;

/// A wedge that stands on its tip, with a reference line along `wall`.
Sketch wedgeSketch(const std::string& title, const Settings& job, Angle wall, Angle clearance) {
    const double length = job.number("tool.length");
    const Vec2 flank = length * heading(wall + clearance);
    const Vec2 rake = length * heading(wall + clearance + job.angle("tool.wedge"));
    Sketch sketch{title};
    sketch.add(Style::Tool, {{0, 0}, flank, rake});
    sketch.add(Style::Thin, {{0, 0}, length * heading(wall)});
    if (job.parameter("tool.clearance") != nullptr) {
        sketch.angle("tool.clearance", {0, 0}, heading(wall), flank, 84);
    }
    sketch.angle("tool.wedge", {0, 0}, flank, rake, 36);
    sketch.length("tool.length", {0, 0}, rake, 10);
    return sketch;
}

Sketch chiselFace(const Settings& job) {
    const double half = job.number("tool.width") / 2;
    const double back = 1.5 * half;
    const Angle side = job.angle("tool.side_clearance");
    const double narrow = half - back * side.tan();
    Sketch sketch{say("Section behind the rake face")};
    sketch.add(Style::Tool, {{-half, 0}, {half, 0}, {narrow, back}, {-narrow, back}});
    sketch.add(Style::Thin, {{half, 0}, {half, back}});
    sketch.length("tool.width", {-half, 0}, {half, 0}, -10);
    sketch.angle("tool.side_clearance", {half, 0}, Vec2::UnitY(), heading(degrees(90) + side), 60);
    return sketch;
}

Sketch twoEdges(const Settings& job, const std::string& title, const std::string& key, Angle first, Angle between) {
    const Vec2 a = job.number("tool.length") * heading(first);
    const Vec2 b = job.number("tool.length") * heading(first + between);
    Sketch sketch{title};
    sketch.add(Style::Tool, {{0, 0}, a, b});
    sketch.angle(key, {0, 0}, a, b, 30);
    sketch.length("tool.length", {0, 0}, b, 10);
    return sketch;
}

} // namespace

Sketch toolSketch(const Settings& job, const std::string& key) {
    const std::string& kind = job.text("tool.kind");
    if (kind == "chisel") {
        return key == "tool.width" || key == "tool.side_clearance"
                   ? chiselFace(job)
                   : wedgeSketch(say("Along the edge; Z is up"), job, degrees(90), job.angle("tool.clearance"));
    }
    if (kind == "vee") {
        const Angle nose = job.angle("tool.nose_angle");
        return key == "tool.wedge" ? wedgeSketch(say("From the side; Z is up"), job, degrees(90), {})
                                   : twoEdges(job, say("The plane of the edges; Z is up"), "tool.nose_angle",
                                              degrees(90) - nose / 2, nose);
    }
    if (key == "tool.edge_angle") {
        return twoEdges(job, say("The rake face; Z is up"), key, degrees(90) - job.angle(key), job.angle(key));
    }
    if (key != "tool.sub_clearance") {
        return wedgeSketch(say("From above; X is to the right"), job, degrees(-45), job.angle("tool.clearance"));
    }
    Sketch sketch{say("Along the minor edge; Z is up")};
    sketch.add(Style::Tool, {{0, 0}, heading(job.angle(key)), {job.angle(key).cos(), 0.7}, {0, 0.7}});
    sketch.add(Style::Thin, {{0, 0}, {1, 0}});
    sketch.angle(key, {0, 0}, Vec2::UnitX(), heading(job.angle(key)), 90);
    return sketch;
}

Sketch processSketch(const Settings& job) {
    Sketch sketch{say("Layers, not to scale")};
    const auto vee = [](double depth) { return std::vector<Vec2>{{-depth, 0}, {0, -depth}, {depth, 0}}; };
    sketch.add(Style::Body, {{-1.25, 0}, {-1, 0}, {0, -1}, {1, 0}, {1.25, 0}, {1.25, -1.15}, {-1.25, -1.15}});
    for (const double depth : {0.28, 0.56, 0.84}) {
        sketch.add(Style::Thin, vee(depth));
    }
    sketch.add(Style::Thin, {{-1.25, 0.35}, {1.25, 0.35}});
    const auto mark = [&](const char* key, const Vec2& from, const Vec2& to, double offset) {
        if (job.find(key) != nullptr) {
            sketch.length(key, from, to, offset, job.number(key));
        }
    };
    mark("process.rough_depth", {-0.14, -0.14}, {-0.28, -0.28}, -14);
    mark("process.finish_depth", {0.42, -0.42}, {0.5, -0.5}, -12);
    mark("process.clearance_height", {-1.25, 0}, {-1.25, 0.35}, 4);
    mark("process.lead_in", {1.25, 0}, {1.25, 0.12}, -4);
    mark("process.chipbreaker", {0, -1}, {-0.3, -0.7}, 8);
    return sketch;
}

} // namespace facetcam
