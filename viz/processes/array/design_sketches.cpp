#include "viz/processes/array/design_sketches.h"

#include "cam/cutting/job_keys.h"
#include "cam/processes/array/plan/setup.h"
#include "core/base/message.h"
#include "core/design/design_keys.h"
#include "core/design/layout.h"
#include "core/structures/prism.h"
#include "core/structures/pyramid.h"
#include "core/structures/structure_keys.h"

namespace facetcam {
namespace {

using Style = Sketch::Style;

/// Anticlockwise from the lower left corner.
std::vector<Vec2> rectangle(const Vec2& centre, const Vec2& size) {
    const Vec2 half = size / 2;
    return {centre - half, centre + Vec2(half.x(), -half.y()), centre + half,
            centre + Vec2(-half.x(), half.y())};
}

/// Anticlockwise from the corner on +X.
std::vector<Vec2> regularPolygon(const Vec2& centre, double radius, int corners) {
    std::vector<Vec2> points;
    points.reserve(corners);
    for (int i = 0; i < corners; ++i) {
        points.emplace_back(centre + radius * heading(degrees(360.0 * i / corners)));
    }
    return points;
}

Sketch prismSketch(const Settings& job) {
    const Prism prism(job);
    const double base = prism.base;
    const Vec2 apex = prism.apex.tail<2>();
    const Vec2 left(-base / 2, 0);
    const Vec2 right(base / 2, 0);
    // The width runs into the page, so it is drawn slanting and shortened.
    const Vec2 back = 0.3 * std::min(prism.width, 1.5 * base) * Vec2(1, 1);
    const double side = 0.65 * base;
    const double bottom = -0.6 * base;

    Sketch sketch{say("Section across the ridge")};
    sketch.add(Style::Body,
               {{-side, 0}, left, apex, right, {side, 0}, {side, bottom}, {-side, bottom}});
    sketch.add(Style::Thin, {left, left + back, right + back, right, left});

    sketch.length(keys::structure::base, left + back, right + back, 10);
    sketch.length(keys::structure::width, left, left + back, 10, prism.width);
    sketch.angle(keys::structure::beta, left, apex - left, Vec2::UnitX(), 24);
    sketch.angle(keys::structure::apexError, apex, right - apex, left - apex, 14);
    return sketch;
}

/// Marks the three edges of a cube corner, seen from above, with their dihedral angles.
void markDihedrals(Sketch& sketch, const Settings& job, const Vec2& apex,
                   const std::array<Vec2, 3>& ends) {
    for (int i = 0; i < 3; ++i) {
        sketch.add(Style::Line, {apex, ends[i]});

        const Vec2 middle = (apex + 2 * ends[i]) / 3;
        const double arcminutes = 60 * job.vec3(keys::structure::dihedralError)[i];
        sketch.marks.push_back({.key = keys::structure::dihedralError,
                                .text = fmt::format("90°{:+.3g}′", arcminutes),
                                .from = middle,
                                .to = middle,
                                .offset = 0});
    }
}

Sketch seenFromAbove(const Settings& job) {
    Sketch sketch{say("One cell from above")};
    if (job.text(keys::structure::kind) == "hex") {
        const auto corners = regularPolygon({0, 0}, job.number(keys::structure::diameter) / 2, 6);
        sketch.add(Style::Body, corners);
        markDihedrals(sketch, job, {0, 0}, {corners[3], corners[1], corners[5]});
        sketch.length(keys::structure::diameter, {corners[3].x(), corners[1].y()},
                      {corners[0].x(), corners[1].y()}, 10);
    } else {
        const Pyramid pyramid(job);
        const std::array<Vec2, 3> corners{Vec2(0, 0), pyramid.third.head<2>(),
                                          Vec2(0, pyramid.side)};
        sketch.add(Style::Body, {corners.begin(), corners.end()});
        markDihedrals(sketch, job, pyramid.centre.head<2>(), corners);
        sketch.length(keys::structure::side, corners[0], corners[2], 12);
    }
    return sketch;
}

/// Three rows of two cells, which is enough to show the gaps and the shift between rows.
Sketch packingSketch(const Settings& job) {
    const bool hex = job.text(keys::structure::kind) == "hex";
    double diameter = 0;
    double overlap = 0.5;
    Vec2 size;
    if (hex) {
        // Hexagons interlock, so their rows are closer than their corners reach.
        diameter = job.number(keys::structure::diameter);
        size = diameter * Vec2(0.75, std::sqrt(0.75));
    } else {
        size = Vec2(job.number(keys::structure::width), job.number(keys::structure::base));
        overlap = job.number(keys::layout::overlap) / 100;
    }

    const Vec2 pitch = size + job.vec2(keys::layout::gap);
    const double shift = pitch.y() * overlap;
    const int shiftedRow = job.text(keys::layout::firstRow) == "full" ? 1 : 0;
    const auto shiftOf = [&](int row) { return row % 2 == shiftedRow ? shift : 0; };

    Sketch sketch{say("Rows from above")};
    for (int row = 0; row < 3; ++row) {
        for (int column = 0; column < 2; ++column) {
            const Vec2 centre(row * pitch.x(), column * pitch.y() + shiftOf(row));
            if (hex) {
                sketch.add(Style::Body, regularPolygon(centre, diameter / 2, 6));
                continue;
            }

            const Angle turn = row == 1 ? job.angleOr(keys::layout::rowTurn, {}) : Angle();
            const Vec2 ridge = heading(turn).cwiseProduct(size) / 2;
            sketch.add(Style::Body, rectangle(centre, size));
            sketch.add(Style::Thin, {centre - ridge, centre + ridge});
        }
    }

    if (!hex) {
        sketch.marks.push_back({.key = keys::layout::overlap,
                                .text = numberText(job.number(keys::layout::overlap)) + " %",
                                .from = {-size.x() / 2, -size.y() / 2},
                                .to = {-size.x() / 2, shift - size.y() / 2},
                                .offset = 8});
    }

    const double right = 2 * pitch.x() + size.x() / 2;
    const double first = shiftOf(0);
    sketch.length(keys::layout::gap, {right, first + size.y() / 2},
                  {right, first + pitch.y() - size.y() / 2}, -8);
    sketch.length(keys::layout::gap, {size.x() / 2, -size.y() / 2},
                  {pitch.x() - size.x() / 2, -size.y() / 2}, -8);
    return sketch;
}

/// Enough for a circle to look round in a sketch.
constexpr int sketchedCircleCorners = 48;

/// The outline that keeps cells, about the area's centre. A picture or a list shows as the area.
std::vector<Vec2> keptOutline(const Settings& job, const Vec2& usable) {
    const std::string& outline = job.text(keys::layout::outline);
    if (outline == "circle" || outline == "ring") {
        return regularPolygon({0, 0}, usable.minCoeff() / 2, sketchedCircleCorners);
    }
    if (outline != "polygon") {
        return rectangle({0, 0}, usable);
    }

    std::vector<Vec2> corners;
    for (const auto& corner : job.rows(keys::layout::points)) {
        corners.emplace_back(corner[0], corner[1]);
    }
    return corners;
}

/// Whether the base slopes or curves along Y at least as much as along X.
bool baseShowsAlongY(const Settings& job) {
    const std::string& kind = job.text(keys::base::kind);
    if (kind == "plane") {
        const Vec2 tilt = job.vec2(keys::base::tilt);
        return std::abs(tilt.y()) >= std::abs(tilt.x());
    }
    return kind == "cylinder" && job.text(keys::base::axis) == "x";
}

} // namespace

Sketch structureSketch(const Settings& job) {
    return job.text(keys::structure::kind) == "rtp" ? prismSketch(job) : seenFromAbove(job);
}

Sketch layoutSketch(const Settings& job, const std::string& key) {
    const bool isPackingKey = key == keys::layout::gap || key == keys::layout::overlap ||
                              key == keys::layout::firstRow || key == keys::layout::rowTurn;
    if (job.parameter(keys::layout::gap) != nullptr && isPackingKey) {
        return packingSketch(job);
    }

    const Vec2 stock = job.vec3(keys::stock::size).head<2>();
    const Vec2 size = layoutSize(job);
    const Vec2 usable = (size - 2 * job.vec2(keys::layout::offset)).cwiseMax(0);
    const Vec2 centre = job.vec2(keys::layout::center);
    const Angle turn = job.angle(keys::layout::rotation);
    const auto placed = [&](std::vector<Vec2> points) {
        for (Vec2& point : points) {
            point = centre + Eigen::Rotation2Dd(turn.radians()) * point;
        }
        return points;
    };

    Sketch sketch{say("The area from above")};
    sketch.add(Style::Body, rectangle({0, 0}, stock));
    const auto area = placed(rectangle({0, 0}, size));
    sketch.add(Style::Line, area);
    sketch.add(Style::Tool, placed(keptOutline(job, usable)));
    if (job.text(keys::layout::outline) == "ring") {
        const double radius = job.number(keys::layout::innerDiameter) / 2;
        const auto hole = placed(regularPolygon({0, 0}, radius, sketchedCircleCorners));
        sketch.add(Style::Body, hole);
        sketch.length(keys::layout::innerDiameter, hole[sketchedCircleCorners / 2], hole[0], 0);
    }

    sketch.length(keys::layout::size, area[3], area[2], 14);
    sketch.length(keys::layout::size, area[0], area[3], 14);

    // The remaining marks would crowd the sketch, so they show only when they matter.
    const auto margins =
        placed({{size.x() / 2, 0}, {usable.x() / 2, 0}, {0, -size.y() / 2}, {0, -usable.y() / 2}});
    if (key == keys::layout::offset || usable != size) {
        sketch.length(keys::layout::offset, margins[1], margins[0], 0);
        sketch.length(keys::layout::offset, margins[2], margins[3], 0);
    }
    if (key == keys::layout::center) {
        sketch.length(key, {0, 0}, centre, 0);
    }
    if (key == keys::layout::rotation) {
        sketch.angle(key, centre, Vec2::UnitX(), heading(turn), 24);
    }
    return sketch;
}

Sketch stockSketch(const Settings& job) {
    const Vec3 size = job.vec3(keys::stock::size);
    const std::string& kind = job.text(keys::base::kind);
    const bool alongY = baseShowsAlongY(job);
    const int axis = alongY ? 1 : 0;
    const double half = size[axis] / 2;
    const Angle tilt = degrees(kind == "plane" ? job.vec2(keys::base::tilt)[axis] : 0);
    const double radius =
        job.parameter(keys::base::radius) != nullptr ? job.number(keys::base::radius) : 0;

    const auto topAt = [&](double x) {
        if (std::abs(radius) > half) {
            return radius - std::copysign(std::sqrt(radius * radius - x * x), radius);
        }
        return x * tilt.tan();
    };
    constexpr int stepsEachWay = 16;
    std::vector<Vec2> section{{half, -size.z()}, {-half, -size.z()}};
    for (int i = -stepsEachWay; i <= stepsEachWay; ++i) {
        const double x = half * i / stepsEachWay;
        section.emplace_back(x, topAt(x));
    }

    const Vec3 fixture = fixtureSize(job);
    const double jaws = job.number(keys::setup::jawHeight);
    Sketch sketch{alongY ? say("The stock along Y, on its fixture")
                         : say("The stock along X, on its fixture")};
    const auto block =
        rectangle({0, -size.z() + (jaws - fixture.z()) / 2}, {fixture[axis], fixture.z() + jaws});
    sketch.add(Style::Line, block);
    sketch.add(Style::Body, section);

    sketch.length(keys::stock::size, {-half, section[2].y()}, {half, section[2].y()}, 14);
    sketch.length(keys::stock::size, {-half, -size.z()}, {-half, 0}, 10);
    sketch.length(keys::setup::fixtureSize, block[0], block[1], -8);
    if (jaws > 0) {
        sketch.length(keys::setup::jawHeight, {block[2].x(), -size.z()}, block[2], -8);
    }
    if (kind == "plane") {
        sketch.angle(keys::base::tilt, {0, 0}, Vec2::UnitX(), heading(tilt), 40);
    }
    if (radius != 0) {
        sketch.length(keys::base::radius, {0, -size.z() / 2}, {0, 0}, 0, radius);
    }
    return sketch;
}

} // namespace facetcam
