#include "design/design.h"

namespace facetcam {

int Design::nearestCell(const Vec3& point) const {
    const Placement toLattice = lattice.toWork.inverse();
    const auto across = [&](const Cell& cell) { return toLattice(cell.anchor).x(); };
    const double x = toLattice(point).x();
    const auto start =
        std::partition_point(cells.begin(), cells.end(), [&](const Cell& cell) { return across(cell) < x; }) -
        cells.begin();
    double least = infinity;
    int nearest = 0;
    // Rows are in order, so the search can stop once they are further off than the best so far.
    for (const int step : {1, -1}) {
        for (auto i = start + std::min(step, 0); i >= 0 && i < std::ssize(cells); i += step) {
            if (std::abs(across(cells[i]) - x) > least + lattice.pitch.x()) {
                break;
            }
            if (const double distance = (cells[i].anchor - point).head<2>().norm(); distance < least) {
                least = distance;
                nearest = static_cast<int>(i);
            }
        }
    }
    return nearest;
}

CavityShape makeShape(const Region& region, Angle turn, double depth, double rise, double span) {
    CavityShape shape{region, Polyhedron(Box(Vec3(-span, -span, -2 * depth), Vec3(span, span, rise))), turn};
    for (Plane& plane : shape.region) {
        plane.normal = rotation(Vec3::UnitZ(), turn) * plane.normal;
    }
    shape.solid.clip(shape.region);
    return shape;
}

} // namespace facetcam
