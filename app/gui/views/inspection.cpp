#include "views/inspection.h"

#include "base/message.h"
#include "units/quantity.h"

namespace facetcam {
namespace {

std::string pointText(const Vec3& point) {
    return fmt::format("{:.4f}", fmt::join(Vec3((point * 1e4).array().round() / 1e4 + 0.0), ", "));
}

std::string angleText(Angle angle) {
    return fmt::format("{:.4f}°", angle.degrees() + 0.0);
}

} // namespace

Rows describeCell(const Design& design, int cell) {
    int row = 1;
    for (int i = 1; i <= cell; ++i) {
        row += design.cells[i].row != design.cells[i - 1].row ? 1 : 0;
    }
    return {{say("Cell"), std::to_string(cell + 1)},
            {design.cellsStand ? say("Row of cells") : say("Row"), std::to_string(row)},
            {say("Centre, mm"), pointText(design.cells[cell].anchor)}};
}

Rows describeFace(const Mesh::Hit& hit) {
    Rows rows{{say("Point, mm"), pointText(hit.point)},
              {say("Facet slope"), angleText(angleBetween(hit.normal, Vec3::UnitZ()))}};
    if (hit.normal.head<2>().norm() > 1e-9) {
        rows.emplace_back(say("Facet azimuth"),
                          angleText(Angle::fromRadians(std::atan2(hit.normal.y(), hit.normal.x()))));
    }
    return rows;
}

Rows describeMeasurement(const Mesh::Hit& first, const Mesh::Hit& second) {
    const Angle between = angleBetween(first.normal, second.normal);
    return {
        {say("Distance"), lengthText((second.point - first.point).norm())},
        {say("Along X, Y, Z, mm"), pointText(second.point - first.point)},
        {say("Angle between facets"), between.radians() < 1e-9 ? say("parallel") : angleText(degrees(180) - between)}};
}

} // namespace facetcam
