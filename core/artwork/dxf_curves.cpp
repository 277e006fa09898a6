#include "core/artwork/dxf_curves.h"

#include "core/artwork/filled_region.h"
#include "core/base/message.h"

namespace facetcam {
namespace {

Chain turnedChain(const Mat3& turn, Chain chain) {
    for (Vec3& point : chain) {
        point = turn * point;
    }
    return chain;
}

InputError damagedEntity(const DxfRecord& entity) {
    return entity.refusal(say("this {} is damaged", entity.type));
}

/// Each corner starts with its X, and a bulge belongs to the corner before it.
std::vector<BulgedCorner> bulgedCornersIn(std::span<const DxfGroup> groups, double elevation) {
    std::vector<BulgedCorner> corners;
    for (const DxfGroup& group : groups) {
        if (group.code == 10) {
            corners.push_back({.point = {group.number(), 0, elevation}});
        } else if (group.code == 20 && !corners.empty()) {
            corners.back().point.y() = group.number();
        } else if (group.code == 42 && !corners.empty()) {
            corners.back().bulge = group.number();
        }
    }
    return corners;
}

std::optional<Chain> oldPolylineOf(const DxfRecord& entity) {
    const int flags = entity.integer(70);
    const bool isMesh = (flags & (16 | 64)) != 0;
    if (isMesh) {
        return std::nullopt;
    }

    const bool isInSpace = (flags & 8) != 0;
    std::vector<BulgedCorner> corners;
    for (const DxfRecord& vertex : entity.vertices) {
        // A smoothed polyline also lists the frame that it was made from.
        if ((vertex.integer(70) & 16) == 0) {
            Vec3 point = vertex.point(10);
            point.z() = isInSpace ? point.z() : entity.number(30);
            corners.push_back({.point = point, .bulge = vertex.number(42)});
        }
    }
    return turnedChain(isInSpace ? Mat3::Identity() : planeOf(entity),
                       bulgedChain(corners, (flags & 1) != 0));
}

Chain splineOf(const DxfRecord& entity) {
    const bool isClosed = (entity.integer(70) & 1) != 0;
    const Nurbs curve{.degree = entity.integer(71, 3),
                      .knots = entity.numbers(40),
                      .controls = entity.points(10),
                      .weights = entity.numbers(41)};
    if (curve.controls.empty()) {
        return splineThrough(entity.points(11), isClosed, entity.point(12), entity.point(13));
    }

    std::optional<Chain> chain = chainOf(curve);
    if (!chain) {
        throw damagedEntity(entity);
    }
    return std::move(*chain);
}

/// An edge of a hatch's boundary, whose codes mean what its type says.
Chain hatchEdgeOf(const DxfRecord& edge) {
    enum EdgeType { Line = 1, Circle, Ellipse, Spline };

    const int type = edge.integer(72);
    if (type == Line) {
        return {edge.point(10), edge.point(11)};
    }

    if (type == Circle || type == Ellipse) {
        const Vec3 first = type == Circle ? Vec3(edge.number(40), 0, 0) : edge.point(11);
        const double ratio = type == Circle ? 1 : edge.number(40);
        // A clockwise edge counts its angles clockwise too. They are true angles, also on an
        // ellipse.
        const double sense = edge.integer(73, 1) != 0 ? 1 : -1;
        const auto parameterAt = [&](int code) {
            const Angle angle = degrees(edge.number(code));
            const double t = std::atan2(angle.sin() / ratio, angle.cos());
            return t + 2 * std::numbers::pi *
                           std::round((angle.radians() - t) / (2 * std::numbers::pi));
        };
        if (!(ratio > 0)) {
            throw damagedEntity(edge);
        }
        return ellipticArc(edge.point(10), first, sense * ratio * Vec3::UnitZ().cross(first),
                           parameterAt(50), parameterAt(51));
    }

    std::optional<Chain> chain = chainOf({.degree = edge.integer(94),
                                          .knots = edge.numbers(40),
                                          .controls = edge.points(10),
                                          .weights = edge.numbers(42)});
    if (type != Spline || !chain) {
        throw damagedEntity(edge);
    }
    return std::move(*chain);
}

/// The stretches of the groups that each start with that code.
std::vector<DxfRecord> partsOf(const DxfRecord& whole, int code) {
    const auto starts = [code](const DxfGroup& group) { return group.code == code; };
    std::vector<DxfRecord> parts;
    for (auto start = std::ranges::find_if(whole.groups, starts); start != whole.groups.end();) {
        const auto end = std::find_if(start + 1, whole.groups.end(), starts);
        parts.push_back({.type = whole.type, .line = start->line, .groups = {start, end}});
        start = end;
    }
    return parts;
}

Chain hatchLoopOf(const DxfRecord& path) {
    if ((path.integer(92) & 2) != 0) {
        return bulgedChain(bulgedCornersIn(path.groups, 0), true);
    }

    // Edges follow each other, but not every program makes them all run one way.
    Chain loop;
    const std::vector<DxfRecord> edges = partsOf(path, 72);
    for (const DxfRecord& edge : edges) {
        Chain chain = hatchEdgeOf(edge);
        if (!loop.empty() && !chain.empty()) {
            const auto gapFrom = [&](const Vec3& end) {
                return std::min((chain.front() - end).norm(), (chain.back() - end).norm());
            };
            if (&edge == &edges[1] && gapFrom(loop.front()) < gapFrom(loop.back()) / 2 &&
                edges.size() > 2) {
                std::ranges::reverse(loop);
            }
            if ((chain.back() - loop.back()).norm() < (chain.front() - loop.back()).norm() / 2) {
                std::ranges::reverse(chain);
            }
        }
        loop.insert(loop.end(), chain.begin(), chain.end());
    }
    if (!loop.empty()) {
        loop.push_back(loop.front());
    }
    return loop;
}

void dropLoopsDeeperThan(int deepest, std::vector<Chain>& loops, const DxfRecord& hatch) {
    // Each is tried against each. Ours.
    if (constexpr std::size_t mostLoops = 5000; loops.size() > mostLoops) {
        throw hatch.refusal(say("a hatch of this style may have at most {} boundaries", mostLoops));
    }

    std::vector<Box> bounds;
    bounds.reserve(loops.size());
    for (const Chain& loop : loops) {
        bounds.push_back(boundsOf(loop));
    }
    std::vector<int> depths(loops.size());
    for (std::size_t outer = 0; outer < loops.size(); ++outer) {
        std::optional<FilledRegion> region;
        for (std::size_t inner = 0; inner < loops.size(); ++inner) {
            if (inner == outer || !bounds[outer].contains(bounds[inner])) {
                continue;
            }
            if (!region) {
                region.emplace(std::vector<std::vector<Chain>>{{loops[outer]}});
            }
            depths[inner] += region->contains(loops[inner].front().head<2>()) ? 1 : 0;
        }
    }

    std::vector<Chain> kept;
    for (std::size_t i = 0; i < loops.size(); ++i) {
        if (depths[i] <= deepest) {
            kept.push_back(std::move(loops[i]));
        }
    }
    loops = std::move(kept);
}

} // namespace

Mat3 planeOf(const DxfRecord& entity) {
    const Vec3 given = entity.point(210, Vec3::UnitZ());
    const Vec3 normal = given.isZero() ? Vec3::UnitZ() : given.normalized();
    const bool isNearZ = normal.head<2>().cwiseAbs().maxCoeff() < 1.0 / 64;
    const Vec3 first = (isNearZ ? Vec3::UnitY() : Vec3::UnitZ()).cross(normal).normalized();

    Mat3 axes;
    axes << first, normal.cross(first), normal;
    return axes;
}

std::optional<Chain> curveOf(const DxfRecord& entity) {
    const std::string& type = entity.type;
    if (type == "LINE") {
        return Chain{entity.point(10), entity.point(11)};
    }
    if (type == "CIRCLE" || type == "ARC") {
        const double radius = entity.number(40);
        const auto angleAt = [&](int code) {
            return type == "ARC" ? degrees(entity.number(code)).radians() : 0;
        };
        return turnedChain(planeOf(entity),
                           ellipticArc(entity.point(10), radius * Vec3::UnitX(),
                                       radius * Vec3::UnitY(), angleAt(50), angleAt(51)));
    }
    if (type == "ELLIPSE") {
        const Vec3 major = entity.point(11);
        const Vec3 minor = entity.number(40, 1) * planeOf(entity).col(2).cross(major);
        return ellipticArc(entity.point(10), major, minor, entity.number(41), entity.number(42));
    }
    if (type == "LWPOLYLINE") {
        return turnedChain(planeOf(entity),
                           bulgedChain(bulgedCornersIn(entity.groups, entity.number(38)),
                                       (entity.integer(70) & 1) != 0));
    }
    if (type == "POLYLINE") {
        return oldPolylineOf(entity);
    }
    if (type == "SPLINE") {
        return splineOf(entity);
    }
    return std::nullopt;
}

std::vector<Chain> loopsOfHatch(const DxfRecord& hatch) {
    // The boundaries stand between their count and the hatch's style. Seed points follow that.
    const auto start = std::ranges::find(hatch.groups, 91, &DxfGroup::code);
    const auto end = std::find_if(start, hatch.groups.end(), [](const DxfGroup& group) {
        return group.code == 75 || group.code == 98;
    });

    const Mat3 plane = planeOf(hatch);
    std::vector<Chain> loops;
    for (const DxfRecord& path : partsOf({.type = hatch.type, .groups = {start, end}}, 92)) {
        if (Chain loop = hatchLoopOf(path); loop.size() > 3) {
            loops.push_back(std::move(loop));
        }
    }

    // The style "outermost" leaves all within the first islands empty, and "entire" fills them.
    const int style = hatch.integer(75);
    if (style == 1 || style == 2) {
        dropLoopsDeeperThan(style == 1 ? 1 : 0, loops, hatch);
    }
    for (Chain& loop : loops) {
        loop = turnedChain(plane, std::move(loop));
    }
    return loops;
}

} // namespace facetcam
