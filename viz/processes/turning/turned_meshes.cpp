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
    // Over the grid a normal runs on smoothly, but it breaks at the outline's corners.
    const auto normalAt = [&](int row, int from, int to, const Vec3& otherwise) {
        const Vec3 round = pointAt(row + 1, from) + pointAt(row + 1, to) - pointAt(row - 1, from) -
                           pointAt(row - 1, to);
        const Vec3 normal = outward * round.cross(pointAt(row, to) - pointAt(row, from));
        return normal.squaredNorm() > 1e-32 ? Vec3(normal.normalized()) : otherwise;
    };

    Mesh mesh;
    for (int row = 0; row < rows; ++row) {
        for (int i = 0; i + 1 < std::ssize(profiles[row]); ++i) {
            std::array<Eigen::Vector2i, 4> places{
                {{row, i}, {row + 1, i}, {row + 1, i + 1}, {row, i + 1}}};
            if (outward < 0) {
                std::ranges::reverse(places);
            }
            std::array<Vec3, 4> quad;
            std::ranges::transform(places, quad.begin(), [&](const Eigen::Vector2i& place) {
                return pointAt(place[0], place[1]);
            });

            // Where the profile repeats a point, the quad has no area and no normal.
            const Vec3 area = areaVector(quad);
            if (area.norm() <= 1e-16) {
                continue;
            }

            const Vec3 normal = area.normalized();
            const bool isOnGrid = i >= first && i < last;
            std::array<Vec3, 4> normals;
            std::ranges::transform(places, normals.begin(), [&](const Eigen::Vector2i& place) {
                return isOnGrid ? normalAt(place[0], std::max(first, place[1] - 1),
                                           std::min(last, place[1] + 1), normal)
                                : normalAt(place[0], i, i + 1, normal);
            });
            mesh.addSmoothFace(quad, normals, normal,
                               isOnGrid ? grid.colour(row, i - first) : colours::stock);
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
