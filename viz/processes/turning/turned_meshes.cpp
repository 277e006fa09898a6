#include "viz/processes/turning/turned_meshes.h"

#include "viz/processes/turning/part_look.h"

namespace facetcam {

Mesh turnedMesh(const TurnedPart& part, const TurnedGrid& grid) {
    const auto rows = static_cast<int>(grid.rows.size());
    const auto columns = static_cast<int>(grid.columns.size());
    const auto look = lookOf(part);
    const std::vector<Vec2> before = look->outlineBefore();
    const std::vector<Vec2> after = look->outlineAfter();

    // A row's profile runs from the axis at the blank's back, over the cut, to the axis again.
    const auto profileOf = [&](int row) {
        const Mat3 turn = rotation(Vec3::UnitZ(), degrees(-360 * grid.rows[row]));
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
        for (int column = 0; column < columns; ++column) {
            w = grid.height(row, column);
            add(std::lerp(part.span[0], part.span[1], grid.columns[column]), w);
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

    std::vector<Polygon> profiles(rows);
    for (int row = 0; row < rows; ++row) {
        profiles[row] = profileOf(row);
    }

    // With `u` along Z, the same order of corners faces inward.
    const double outward = part.feedAxis == 2 ? -1 : 1;
    const int first = static_cast<int>(before.size());
    const int last = first + columns - 1;
    const auto pointAt = [&](int row, int i) -> const Vec3& {
        return profiles[(row + rows) % rows][i];
    };
    const auto normalAt = [&](int row, int from, int to) -> Eigen::Vector3f {
        const Vec3 round = pointAt(row + 1, from) + pointAt(row + 1, to) - pointAt(row - 1, from) -
                           pointAt(row - 1, to);
        return (outward * round.cross(pointAt(row, to) - pointAt(row, from)))
            .normalized()
            .cast<float>();
    };

    // Over the grid the shading runs on smoothly, but it breaks at the outline's corners.
    std::vector<Mesh::Shading> onGrid;
    for (int row = 0; row < rows; ++row) {
        for (int i = first; i <= last; ++i) {
            onGrid.push_back(
                {.normal = normalAt(row, std::max(first, i - 1), std::min(last, i + 1)),
                 .colour = grid.colour(row, i - first)});
        }
    }

    Mesh mesh;
    for (int row = 0; row < rows; ++row) {
        for (int i = 0; i + 1 < std::ssize(profiles[row]); ++i) {
            std::array<std::pair<int, int>, 4> places{
                {{row, i}, {row + 1, i}, {row + 1, i + 1}, {row, i + 1}}};
            if (outward < 0) {
                std::ranges::reverse(places);
            }

            std::array<Vec3, 4> quad;
            std::array<Mesh::Shading, 4> looks;
            for (std::size_t k = 0; k < places.size(); ++k) {
                const auto [atRow, at] = places[k];
                quad[k] = pointAt(atRow, at);
                looks[k] = i >= first && i < last
                               ? onGrid[atRow % rows * columns + at - first]
                               : Mesh::Shading{.normal = normalAt(atRow, i, i + 1),
                                               .colour = colours::stock};
            }

            // Where the profile repeats a point, the quad has no area and no normal.
            if (const Vec3 area = areaVector(quad); area.norm() > 1e-16) {
                mesh.addShadedFace(quad, looks, area.normalized());
            }
        }
    }
    return mesh;
}

Rgb depthColour(const TurnedPart& part, double w) {
    const double depth = (part.blank - w) / std::max(part.blank - part.lowest, nanometre);
    if (depth < 1e-6) {
        return colours::stock;
    }

    const auto channel = [&](double high, double low) {
        return static_cast<std::uint8_t>(std::lerp(high, low, std::min(depth, 1.0)));
    };
    return Rgb{channel(190, 60), channel(225, 135), channel(250, 215)};
}

Mesh turnedDesignMesh(const TurnedPart& part) {
    const Eigen::Vector2i counts = lookOf(part)->meshCounts();
    const auto shares = [](int count, double steps) {
        std::vector<double> all(count);
        for (int i = 0; i < count; ++i) {
            all[i] = i / steps;
        }
        return all;
    };

    TurnedGrid grid{.rows = shares(counts[0], counts[0]),
                    .columns = shares(counts[1], counts[1] - 1)};
    grid.height = [&](int row, int column) {
        const double u = std::lerp(part.span[0], part.span[1], grid.columns[column]);
        return part.at(degrees(360 * grid.rows[row])).meet(u, part.drop);
    };
    grid.colour = [&](int row, int column) { return depthColour(part, grid.height(row, column)); };
    return turnedMesh(part, grid);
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
