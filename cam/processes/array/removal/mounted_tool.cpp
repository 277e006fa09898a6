#include "cam/processes/array/removal/mounted_tool.h"

#include <map>

namespace facetcam {

SweptBody::SweptBody(Polyhedron solid) : solid_(std::move(solid)) {
    std::map<std::pair<std::uint32_t, std::uint32_t>, int> faceOf;
    for (int face = 0; face < std::ssize(solid_.faces()); ++face) {
        const auto corners = solid_.corners(solid_.faces()[face]);
        for (std::size_t i = 0; i < corners.size(); ++i) {
            const auto a = corners[i];
            const auto b = corners[(i + 1) % corners.size()];
            faceOf[{a, b}] = face;
            if (const auto other = faceOf.find({b, a}); other != faceOf.end()) {
                edges_.push_back({face, other->second});
            }
        }
    }
}

Region SweptBody::swept(const Vec3& from, const Vec3& to) const {
    const Vec3 way = to - from;
    const auto& faces = solid_.faces();
    Region region;
    region.reserve(faces.size() + 6);
    // The sides, swept by the edges between leading and trailing faces, come first: they reject the
    // most.
    for (const Edge& edge : edges_) {
        const double left = faces[edge.left].plane.normal.dot(way);
        const double right = faces[edge.right].plane.normal.dot(way);
        if (std::min(left, right) < -onPlane && std::max(left, right) > onPlane) {
            const Vec3 normal = (std::abs(right) * faces[edge.left].plane.normal +
                                 std::abs(left) * faces[edge.right].plane.normal)
                                    .normalized();
            region.push_back({normal, reach(solid_.vertices(), normal) + normal.dot(from)});
        }
    }
    for (const auto& face : faces) {
        region.push_back(face.plane.moved(face.plane.normal.dot(way) > 0 ? to : from));
    }
    return region;
}

Region SweptBody::withoutEnds(Region swept, const Vec3& way) {
    std::erase_if(swept,
                  [&](const Plane& plane) { return std::abs(plane.normal.dot(way)) > onPlane; });
    return swept;
}

Region SweptBody::sweptByFace(const Polyhedron::Face& face, const Vec3& from,
                              const Vec3& to) const {
    Region region{face.plane.moved(to)};
    const Polygon corners = solid_.polygon(face);
    for (std::size_t i = 0; i < corners.size(); ++i) {
        region.push_back(Plane::through(
            corners[i] + from, (corners[(i + 1) % corners.size()] - corners[i]).cross(to - from)));
    }
    return region;
}

namespace {

SweptBody turnedBody(const Polyhedron& body, const Setup& setup, const Turns& turns, int cutter) {
    return SweptBody(body.placed({setup.toolToWork(axesOf(Vec3::Zero(), turns), cutter).turn}));
}

} // namespace

MountedTool::MountedTool(const Setup& setup, const Turns& turns, int cutter)
    : tip(setup.workToAxes(turns, cutter).inverse()),
      diamond(turnedBody(setup.cutters[cutter].diamond, setup, turns, cutter)),
      shank(turnedBody(setup.cutters[cutter].shank, setup, turns, cutter)),
      holder(turnedBody(setup.cutters[cutter].holder, setup, turns, cutter)),
      drop(reach(diamond.solid().vertices(), -Vec3::UnitZ())) {
    for (const CavityShape& shape : setup.design.shapes) {
        for (Plane& plane : room.emplace_back(shape.region)) {
            plane.offset -= reach(diamond.solid().vertices(), plane.normal);
        }
    }
    // The diamond lies in a cone that spreads from its lowest corners.
    const Polygon corners =
        diamond.solid().placed({setup.design.lattice.toWork.turn.transpose()}).vertices();
    whole_ = boundsOf(corners);
    const double low = 0.05 * whole_.sizes().z();
    for (const Vec3& corner : corners) {
        if (corner.z() + drop <= low) {
            base_.extend(corner);
        }
    }
    spread_ = Box(Vec3::Zero(), Vec3::UnitZ());
    for (const Vec3& corner : corners) {
        if (const double height = corner.z() + drop; height > low) {
            spread_.extend((corner - corner.cwiseMax(base_.min()).cwiseMin(base_.max())) / height);
        }
    }
}

} // namespace facetcam
