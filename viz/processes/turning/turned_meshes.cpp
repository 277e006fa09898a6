#include "viz/processes/turning/turned_meshes.h"

#include "viz/processes/turning/part_look.h"

namespace facetcam {

Mesh turnedMesh(const TurnedPart& part, const TurnedGrid& grid) {
    const auto look = lookOf(part);
    const std::vector<Vec2> before = look->outlineBefore();
    const std::vector<Vec2> after = look->outlineAfter();

    // A row's profile runs from the axis at the blank's back, over the cut, to the axis again.
    const auto profileOf = [&](int row) {
        const Mat3 turn = rotation(Vec3::UnitZ(), degrees(-360.0 * row / grid.rows));
        Polygon points;
        const auto add = [&](double u, double w) {
            // The outline's ends lie on the axis, whatever the tool's drop.
            const double y = w == 0 ? 0 : part.drop;
            points.emplace_back(turn * part.alongAxes(u, y, w));
        };

        for (const Vec2& point : before) {
            add(point[0], point[1]);
        }
        double w = 0;
        for (int column = 0; column < grid.columns; ++column) {
            w = grid.height(row, column);
            add(std::lerp(part.span[0], part.span[1], column / (grid.columns - 1.0)), w);
        }

        // Any land round the cut stands at the blank's own height.
        const bool hasLand = part.halfBlank > part.span[1] + nanometre;
        const double rim = hasLand ? part.blank : w;
        add(part.span[1], rim);
        add(part.halfBlank, rim);
        for (const Vec2& point : after) {
            add(point[0], point[1]);
        }
        return points;
    };

    Mesh mesh;
    Polygon here = profileOf(0);
    for (int row = 0; row < grid.rows; ++row) {
        const Polygon next = profileOf((row + 1) % grid.rows);
        for (std::size_t i = 0; i + 1 < here.size(); ++i) {
            Polygon quad{here[i], next[i], next[i + 1], here[i + 1]};
            // With `u` along Z, the same order of corners faces inward.
            if (part.feedAxis == 2) {
                std::reverse(quad.begin(), quad.end());
            }

            // Where the profile repeats a point, the quad has no area and no normal.
            const Vec3 normal = areaVector(quad);
            const int column = static_cast<int>(i) - static_cast<int>(before.size());
            if (normal.norm() > 1e-16) {
                const bool isOnGrid = column >= 0 && column + 1 < grid.columns;
                mesh.addFace(quad, normal.normalized(),
                             isOnGrid ? grid.colour(row, column) : colours::stock);
            }
        }
        here = next;
    }
    return mesh;
}

Mesh turnedDesignMesh(const TurnedPart& part) {
    const Eigen::Vector2i counts = lookOf(part)->meshCounts();
    const int rows = counts[0];
    const int columns = counts[1];
    const auto height = [&](int row, int column) {
        const double u = std::lerp(part.span[0], part.span[1], column / (columns - 1.0));
        return part.at(degrees(360.0 * row / rows)).meet(u, part.drop);
    };

    // Optical surfaces are too gentle for shading to show their form, so the colour follows height.
    const auto colour = [&](int row, int column) -> Rgb {
        const double depth =
            (part.blank - height(row, column)) / std::max(part.blank - part.lowest, nanometre);
        const bool isBetweenLenslets = part.cellCount() > 0 && depth < 1e-6;
        if (isBetweenLenslets) {
            return colours::stock;
        }

        const auto channel = [&](double high, double low) {
            return static_cast<std::uint8_t>(std::lerp(high, low, std::clamp(depth, 0.0, 1.0)));
        };
        return Rgb{channel(190, 30), channel(225, 105), channel(250, 190)};
    };
    return turnedMesh(part, {.rows = rows, .columns = columns, .height = height, .colour = colour});
}

Mesh spiralMesh(const Lathe& lathe) {
    const TurnedPart& part = lathe.part;
    constexpr int turns = 8;
    constexpr int steps = turns * 180;
    constexpr double angle = turns * 360;

    Mesh mesh;
    Vec3 before;
    for (int i = 0; i <= steps; ++i) {
        const double u = std::lerp(part.pass[0], part.pass[1], static_cast<double>(i) / steps);
        const double turn = angle * i / steps;
        const Vec3 point = part.toWork(u, part.drop, lathe.touch(u, turn).w, degrees(turn));
        if (i > 0) {
            mesh.lines.push_back({before, point, colours::stroke});
        }
        before = point;
    }
    return mesh;
}

} // namespace facetcam
