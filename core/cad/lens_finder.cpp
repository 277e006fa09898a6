#include "core/cad/lens_finder.h"

#include "core/cad/cad_top.h"
#include "core/units/quantity.h"

namespace facetcam {
namespace {

Box boundsOfNodes(std::span<const CadFace> faces, const Mat3& turn) {
    Box box;
    for (const CadFace& face : faces) {
        for (const CadFace::Node& node : face.nodes) {
            box.extend(turn * node.point);
        }
    }
    return box;
}

double reachFromAxis(std::span<const CadFace> faces, const CadFace::Axis& axis) {
    double most = 0;
    for (const CadFace& face : faces) {
        for (const CadFace::Node& node : face.nodes) {
            most = std::max(most, (node.point - axis.point).cross(axis.direction).norm());
        }
    }
    return most;
}

/// Where a face's axis stands in plan, if it is upright.
std::optional<Vec2> uprightAxisOf(const CadFace& face, const Mat3& turn) {
    // In radians. Ours.
    constexpr double mostLean = 1e-3;
    if (!face.axis || (turn * face.axis->direction).head<2>().norm() > mostLean) {
        return std::nullopt;
    }

    // An axis that leans a little is taken at the face's own height.
    const Vec3 direction = turn * face.axis->direction;
    Vec3 point = turn * face.axis->point;
    point += direction * direction.dot(boundsOfNodes({&face, 1}, turn).center() - point);
    return point.head<2>();
}

/// The face's highest or lowest point, if no other place of it is as high or as low.
std::vector<Vec3> verticesOf(const CadFace& face, const Mat3& turn) {
    const Box bounds = boundsOfNodes({&face, 1}, turn);
    std::vector<Vec3> vertices;
    for (const double level : {bounds.min().z(), bounds.max().z()}) {
        Box there;
        for (const CadFace::Node& node : face.nodes) {
            if (const Vec3 point = turn * node.point;
                std::abs(point.z() - level) < nanometre / 10) {
                there.extend(point);
            }
        }
        if (there.diagonal().norm() < bounds.diagonal().norm() / 20) {
            vertices.emplace_back(there.center());
        }
    }
    return vertices;
}

} // namespace

Mat3 turnUpward(const Vec3& up) {
    if (up.head<2>().isZero()) {
        return up.z() > 0 ? Mat3::Identity() : Mat3(Vec3(-1, 1, -1).asDiagonal());
    }

    // Rodrigues's formula, which is exact for the six principal directions.
    Mat3 cross;
    cross << 0, 0, -up.x(), 0, 0, -up.y(), up.x(), up.y(), 0;
    return Mat3::Identity() + cross + cross * cross * (1 - up.z()) / up.head<2>().squaredNorm();
}

std::optional<Vec3> rimAxisOf(const CadPart& part) {
    // Threads and knurls stand a little proud of a mount's cylinder.
    constexpr double proud = 1.1;
    const CadFace* widest = nullptr;
    double radius = 0;
    for (const CadFace& face : part.faces()) {
        const double own = face.isCylinder ? reachFromAxis({&face, 1}, *face.axis) : 0;
        if (own > radius) {
            widest = &face;
            radius = own;
        }
    }
    if (widest == nullptr || reachFromAxis(part.faces(), *widest->axis) > proud * radius) {
        return std::nullopt;
    }

    // A cylinder lens lies within its own cylinder too, but far to one side of the axis.
    const Mat3 turn = turnUpward(widest->axis->direction);
    const Vec3 aside = boundsOfNodes(part.faces(), turn).center() - turn * widest->axis->point;
    if (aside.head<2>().norm() > radius / 4) {
        return std::nullopt;
    }
    return widest->axis->direction;
}

const CadFace* middleFaceOf(const CadPart& part, const Vec3& from) {
    const Mat3 turn = turnUpward(from);
    const CadTop top(part.faces(), {.turn = turn});
    const auto point = top.find(boundsOfNodes(part.faces(), turn).center().head<2>());
    return point ? &part.faces()[point->face] : nullptr;
}

Vec3 outlookOf(const CadPart& part, const CadFace& face) {
    Vec3 mean = Vec3::Zero();
    for (const auto& triangle : face.triangles) {
        mean += face.areaNormal(triangle);
    }
    mean.normalize();

    // Half of a steep lens looks well to one side.
    constexpr double leastCosine = 0.5;
    if (const auto rim = rimAxisOf(part); rim && std::abs(rim->dot(mean)) > leastCosine) {
        return rim->dot(mean) > 0 ? *rim : -*rim;
    }
    int axis = 0;
    mean.cwiseAbs().maxCoeff(&axis);
    return Vec3::Unit(axis) * (mean[axis] < 0 ? -1 : 1);
}

CadFaces wholeSurfaceOf(const CadPart& part, const CadFace& face, const Mat3& turn) {
    const Box bounds = boundsOfNodes({&face, 1}, turn);
    const std::vector<Vec3> vertices = verticesOf(face, turn);

    CadFaces whole;
    for (const CadFace& other : part.faces()) {
        const Box theirs = boundsOfNodes({&other, 1}, turn);
        const bool isAsDeep = std::abs(theirs.min().z() - bounds.min().z()) < face.slack &&
                              std::abs(theirs.max().z() - bounds.max().z()) < face.slack;
        const auto isOurs = [&](const Vec3& vertex) {
            return std::ranges::any_of(
                vertices, [&](const Vec3& own) { return (own - vertex).norm() < face.slack; });
        };
        if (other.number == face.number ||
            (isAsDeep && !other.isFlat && std::ranges::any_of(verticesOf(other, turn), isOurs))) {
            whole.push_back(other);
        }
    }
    return whole;
}

std::optional<Vec2> lensCentreOf(const CadPart& part, const CadFaces& faces, const Mat3& turn) {
    const std::vector<double> areas = CadTop(faces, {.turn = turn}).areasSeen();
    CadFaces curved;
    double curvedArea = 0;
    std::size_t largest = 0;
    for (std::size_t i = 0; i < faces.size(); ++i) {
        if (areas[i] > 0 && !faces[i].isFlat) {
            largest = curved.empty() || areas[i] > areas[largest] ? i : largest;
            curved.push_back(faces[i]);
            curvedArea += areas[i];
        }
    }
    if (curved.empty()) {
        return std::nullopt;
    }

    // One lenslet among many has an axis too, so most of what is curved must share it. Ours.
    constexpr double leastShare = 0.6;
    if (const auto axis = uprightAxisOf(faces[largest], turn)) {
        double sharing = 0;
        for (std::size_t i = 0; i < faces.size(); ++i) {
            const auto own = uprightAxisOf(faces[i], turn);
            sharing += own && (*own - *axis).norm() < micrometre ? areas[i] : 0;
        }
        if (sharing > leastShare * curvedArea) {
            return axis;
        }
    }

    // A spline names no axis. The surface that it belongs to may still outweigh chamfers and holes.
    const CadFaces whole = wholeSurfaceOf(part, faces[largest], turn);
    const bool outweighs =
        areas[largest] * static_cast<double>(whole.size()) > leastShare * curvedArea;
    return part.extentOf(outweighs ? whole : curved, turn).center().head<2>();
}

double clearRadiusOf(const CadFaces& faces, const Mat3& turn, const Vec2& centre) {
    double toNode = infinity;
    double toEdge = infinity;
    for (const auto& [start, end] : borderOf(faces)) {
        const Vec2 from = (turn * start).head<2>() - centre;
        const Vec2 along = (turn * (end - start)).head<2>();
        const double share = std::clamp(-from.dot(along) / along.squaredNorm(), 0.0, 1.0);
        toNode = std::min(toNode, from.norm());
        toEdge = std::min(toEdge, (from + share * along).norm());
    }
    // The chords of a round edge cut inside it, while their ends lie on it.
    return toNode - toEdge < faces.front().slack ? toNode : toEdge;
}

} // namespace facetcam
