#include "core/design/design.h"

namespace facetcam {

int Design::nearestCell(const Vec3& point) const {
    const Placement toLattice = lattice.toWork.inverse();
    const auto across = [&](const Cell& cell) { return toLattice(cell.anchor).x(); };
    const double x = toLattice(point).x();
    const auto before = [&](const Cell& cell) { return across(cell) < x; };
    const auto start = std::partition_point(cells.begin(), cells.end(), before) - cells.begin();

    double least = infinity;
    int nearest = 0;
    double leastOutside = infinity;
    int innermost = -1;
    // Rows are in order, so the search can stop once they are further off than the best so far.
    for (const int step : {1, -1}) {
        for (auto i = start + std::min(step, 0); i >= 0 && i < std::ssize(cells); i += step) {
            if (std::abs(across(cells[i]) - x) > least + lattice.pitch.x()) {
                break;
            }

            const Vec3 offset = point - cells[i].anchor;
            const double distance = offset.head<2>().norm();
            if (distance < least) {
                least = distance;
                nearest = static_cast<int>(i);
            }

            if (cellsStand || distance > lattice.pitch.norm()) {
                continue;
            }
            // Cavities widen upward and overlap, so a higher point is judged at the anchor's level.
            const Vec3 lowered = offset.cwiseMin(Vec3(infinity, infinity, 0));
            const double outside = distanceOutside(shapes[cavities[i].shape].region, lowered);
            if (outside < leastOutside) {
                leastOutside = outside;
                innermost = static_cast<int>(i);
            }
        }
    }
    return innermost >= 0 ? innermost : nearest;
}

CavityShape makeShape(const Region& region, Angle turn, double depth, double rise, double span) {
    const Box limits(Vec3(-span, -span, -2 * depth), Vec3(span, span, rise));
    CavityShape shape{.region = region, .solid = Polyhedron(limits), .turn = turn};
    for (Plane& plane : shape.region) {
        plane.normal = rotation(Vec3::UnitZ(), turn) * plane.normal;
    }
    shape.solid.clip(shape.region);
    return shape;
}

} // namespace facetcam
