#include "viz/processes/array/section_chart.h"

#include "core/base/message.h"
#include "viz/drawing/sketch.h"

namespace facetcam {
namespace {

/// Where the patches cross the plane, in µm from `origin`, as separate segments.
std::vector<Vec2> sectionOf(const std::vector<Patch>& patches, const Vec3& origin,
                            const Vec3& along, double reach, double depth) {
    const Plane plane = Plane::through(origin, along.cross(Vec3::UnitZ()));
    const Region shown{Plane::through(origin + reach * along, along),
                       Plane::through(origin - reach * along, -along),
                       {-Vec3::UnitZ(), depth - origin.z()}};

    std::vector<Vec2> points;
    for (const Patch& patch : patches) {
        const Polygon polygon = covered(patch.polygon, shown, {Vec3::Zero()});
        const std::size_t before = points.size();
        for (std::size_t i = 0; i < polygon.size(); ++i) {
            const Vec3& a = polygon[i];
            const Vec3& b = polygon[(i + 1) % polygon.size()];
            const double fromA = plane.distance(a);
            const double fromB = plane.distance(b);
            if ((fromA < 0) == (fromB < 0)) {
                continue;
            }

            const Vec3 at = a + (b - a) * (fromA / (fromA - fromB)) - origin;
            points.emplace_back(Vec2(at.dot(along), at.z()) / micrometre);
        }

        // A point that is not finite breaks the line.
        if (points.size() > before) {
            points.emplace_back(infinity, infinity);
        }
    }
    return points;
}

} // namespace

Section sectionAt(CutStock& stock, const SectionPlace& place, const Polyhedron& diamond) {
    const Design& design = stock.grid().design();
    const bool alongRow = place.alongRow;
    const int axis = alongRow ? 1 : 0;
    const Vec3 along = design.lattice.toWork.turn.col(axis);
    const double reach = 0.8 * design.lattice.pitch[axis];

    // The chart keeps to the cell's middle while it can, so that it does not swim as the tool
    // moves.
    Vec3 origin(place.through.x(), place.through.y(), place.middle.z());
    if (const double toMiddle = along.dot(place.middle - origin); std::abs(toMiddle) < reach) {
        origin += toMiddle * along;
    }
    // A hair to the side, so that the plane holds no edge of a symmetric cell.
    origin += 7 * nanometre * along.cross(Vec3::UnitZ());
    const Box window =
        grownBox(Box(origin - reach * along).extend(origin + reach * along), micrometre);

    // A gouge may go far below the design, and the chart must go down with it.
    const std::vector<Patch> cut = stock.surface(window);
    const double bottom = design.stock.bounds().min().z();
    const auto pointsOf = [&](const std::vector<Patch>& patches) {
        return sectionOf(patches, origin, along, reach, origin.z() - bottom - micrometre);
    };
    std::vector<Vec2> tool;
    for (const Vec3& corner : diamond.vertices()) {
        tool.emplace_back(Vec2(along.dot(corner - origin), corner.z() - origin.z()) / micrometre);
    }

    using Style = Chart::Series::Style;
    const Vec2 corner = Vec2(reach, 0.45 * design.depth) / micrometre;
    const std::vector<Vec2> designed = pointsOf(designSurface(stock.grid(), {}, window));
    Chart chart{.xLabel = alongRow ? say("Along the row, µm") : say("Across the rows, µm"),
                .yLabel = say("Z, µm"),
                .series = {{.name = say("Cut"), .points = pointsOf(cut)},
                           {.name = say("Design"), .points = designed, .style = Style::Dashed},
                           {.name = say("Tool"),
                            .points = outlineRound(tool),
                            .style = Style::Filled,
                            .isBackdrop = true}},
                .equalScales = true,
                .include = {corner, -corner}};

    Notes profile;
    bool continues = false;
    for (const Vec2& point : designed) {
        if (point.allFinite() && !continues) {
            profile.push_back(
                {.style = Note::Style::Line, .colour = colours::design, .isDashed = true});
        }
        continues = point.allFinite();
        if (continues) {
            profile.back().points.emplace_back(
                origin + micrometre * (point.x() * along + point.y() * Vec3::UnitZ()));
        }
    }
    return {.chart = std::move(chart), .profile = std::move(profile)};
}

} // namespace facetcam
