#include "viz/processes/turning/turning_sketches.h"

#include "cam/cutting/job_keys.h"
#include "cam/processes/turning/part/surface_figures.h"
#include "cam/processes/turning/part/turning_keys.h"
#include "core/base/message.h"
#include "core/surfaces/surface.h"
#include "core/surfaces/surface_keys.h"

namespace facetcam {
namespace {

std::vector<Vec2> arcAbout(const Vec2& centre, double radius, Angle from, Angle to) {
    std::vector<Vec2> points;
    constexpr int steps = 32;
    for (int i = 0; i <= steps; ++i) {
        const double share = static_cast<double>(i) / steps;
        const Angle angle = degrees(std::lerp(from.degrees(), to.degrees(), share));
        points.emplace_back(centre + radius * heading(angle));
    }
    return points;
}

/// Seen from the side, where the rake and the clearance show.
Sketch rakeAndClearanceSketch(const Settings& job) {
    const Vec2 flank = heading(job.angle(keys::tool::clearance));
    const Vec2 rake = heading(degrees(90) - job.angle(keys::tool::rake));

    Sketch sketch{say("From the side; the material runs to the right")};
    sketch.add(Sketch::Style::Tool, {{0, 0}, flank, flank + rake, rake});
    sketch.add(Sketch::Style::Thin, {{0, 1}, {0, 0}, {1.2, 0}});
    sketch.angle(keys::tool::clearance, {0, 0}, Vec2::UnitX(), flank, 80);
    sketch.angle(keys::tool::rake, {0, 0}, rake, Vec2::UnitY(), 70);
    return sketch;
}

Sketch roundToolSketch(const Settings& job, const std::string& key) {
    const double radius = job.number(keys::tool::radius);
    if (key == keys::tool::rake || key == keys::tool::clearance) {
        return rakeAndClearanceSketch(job);
    }

    // Beyond the window the sides run on straight.
    const Angle half = job.angle(keys::tool::window) / 2;
    std::vector<Vec2> nose = arcAbout({0, 0}, radius, degrees(-90) - half, degrees(-90) + half);
    const Vec2 right = nose.back();
    const Vec2 left = nose.front();
    nose.insert(nose.end(), {right + radius * heading(half) / 2,
                             left + radius * heading(degrees(180) - half) / 2});

    Sketch sketch{say("The rake face")};
    sketch.add(Sketch::Style::Tool, nose);
    sketch.add(Sketch::Style::Thin, {left, {0, 0}, right});
    sketch.length(keys::tool::radius, left, {0, 0}, 8);
    sketch.angle(keys::tool::window, {0, 0}, left, right, 16);
    return sketch;
}

Sketch spiralSketch(const Settings& job) {
    // Three arcs of unit radius, a unit apart, whose cusps lie at a height of 0.
    std::vector<Vec2> section{{-1.5, -0.5}};
    for (const double centre : {-1.0, 0.0, 1.0}) {
        for (const Vec2& point : arcAbout({centre, 0.87}, 1, degrees(-120), degrees(-60))) {
            section.push_back(point);
        }
    }
    section.emplace_back(1.5, -0.5);

    Sketch sketch{say("Turns in section, not to scale")};
    sketch.add(Sketch::Style::Body, section);
    sketch.add(Sketch::Style::Tool, arcAbout({1, 0.87}, 1, degrees(-150), degrees(-30)));
    sketch.length(keys::process::feedPerRev, {-0.5, 0}, {0.5, 0}, -40,
                  job.number(keys::process::feedPerRev));
    sketch.length(keys::tool::radius, {-1.5, -0.13}, {-1.5, 0}, 4, cuspHeight(job));
    return sketch;
}

/// Seen along the roller's axis, where the tool's drop shows.
Sketch toolDropSketch(const Settings& job) {
    const double radius = job.number(keys::stock::diameter) / 2;
    const double drop = std::min(job.number(keys::process::drop), radius);
    const Vec2 tip(std::sqrt(radius * radius - drop * drop), -drop);

    Sketch sketch{say("Along the axis; the material runs downward")};
    sketch.add(Sketch::Style::Body, arcAbout({0, 0}, radius, {}, degrees(360)));
    sketch.add(Sketch::Style::Tool,
               {tip, tip + radius * Vec2(0.7, 0), tip + radius * Vec2(0.7, -0.3),
                tip + radius * Vec2(0.05, -0.3)});
    sketch.add(Sketch::Style::Thin, {{0, 0}, {1.6 * radius, 0}});
    sketch.length(keys::stock::diameter, {-radius, radius}, {radius, radius}, 6);
    sketch.length(keys::process::drop, {1.5 * radius, 0}, {1.5 * radius, -drop}, 4);
    return sketch;
}

Sketch rollerSketch(const Settings& job, const std::string& key) {
    if (tableOf(key) != "surface" && key != "structure.") {
        return toolDropSketch(job);
    }

    const double lens = job.number(keys::surface::radius);
    const double pitch = job.number(keys::surface::pitch);
    const double half = std::min(job.number(keys::surface::aperture) / 2, lens);
    const Angle rim = Angle::fromRadians(std::asin(half / lens));

    std::vector<Vec2> section{{-pitch, -pitch / 2}, {-pitch, 0}};
    for (const double centre : {-pitch / 2, pitch / 2}) {
        for (const Vec2& point :
             arcAbout({centre, lens * rim.cos()}, lens, degrees(-90) - rim, degrees(-90) + rim)) {
            section.push_back(point);
        }
    }
    section.insert(section.end(), {{pitch, 0}, {pitch, -pitch / 2}});

    Sketch sketch{say("Two lenslets in section")};
    sketch.add(Sketch::Style::Body, section);
    sketch.length(keys::surface::aperture, {-pitch / 2 - half, 0}, {half - pitch / 2, 0}, 8);
    sketch.length(keys::surface::pitch, {-pitch / 2, -pitch / 2}, {pitch / 2, -pitch / 2}, -8);
    sketch.length(keys::surface::radius, {pitch / 2, lens * (rim.cos() - 1)},
                  {pitch / 2, pitch / 4}, 0, lens);
    return sketch;
}

/// The surface's radius of curvature, or the first of several; 0 if it has none.
double firstSurfaceRadius(const Settings& job) {
    const Value* radius = job.find(keys::surface::radius);
    if (radius == nullptr) {
        return 0;
    }
    if (std::holds_alternative<double>(*radius)) {
        return std::get<double>(*radius);
    }
    return std::get<Numbers>(*radius)[0];
}

Sketch discSketch(const Settings& job) {
    const double half = job.number(keys::stock::diameter) / 2;
    const double aperture = apertureRadius(job);
    const double thickness = job.number(keys::stock::thickness);
    const double curve = firstSurfaceRadius(job);

    // A parabola stands for any surface, and is kept within the blank.
    const auto sag = [&](double x) {
        return curve == 0 ? 0 : std::clamp(x * x / (2 * curve), -thickness / 2, thickness / 2);
    };
    const double top = std::max(sag(aperture), 0.0);
    std::vector<Vec2> section{{half, sag(aperture)},
                              {half, top - thickness},
                              {-half, top - thickness},
                              {-half, sag(aperture)}};
    for (int i = -16; i <= 16; ++i) {
        section.emplace_back(aperture * i / 16, sag(aperture * i / 16));
    }

    Sketch sketch{say("The blank in section")};
    sketch.add(Sketch::Style::Body, section);
    sketch.length(keys::surface::aperture, {-aperture, top}, {aperture, top}, 10);
    sketch.length(keys::stock::diameter, section[2], section[1], -8);
    sketch.length(keys::stock::thickness, section[2], {-half, top}, 6);
    if (curve != 0) {
        sketch.length(keys::surface::radius, {0, -thickness / 3}, {0, 0}, 0, curve);
    }
    return sketch;
}

} // namespace

Sketch turningSketch(const Settings& job, const std::string& key) {
    if (tableOf(key) == "tool") {
        return roundToolSketch(job, key);
    }
    if ((tableOf(key) == "process" && key != keys::process::drop) || tableOf(key) == "servo") {
        return spiralSketch(job);
    }
    if (job.text(keys::stock::shape) == "disc") {
        return discSketch(job);
    }

    // A roller with another surface is refused, and has no lenslets to draw.
    if (job.parameter(keys::surface::rings) == nullptr) {
        return spiralSketch(job);
    }
    return rollerSketch(job, key);
}

} // namespace facetcam
