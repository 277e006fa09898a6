#include "app/gui/views/inspection.h"

#include "core/base/message.h"
#include "core/geometry/point_text.h"
#include "core/units/quantity.h"

namespace facetcam {
namespace {

std::string angleText(Angle angle) {
    return fmt::format("{:.4f}°", angle.degrees() + 0.0);
}

} // namespace

Rows describeFace(const Mesh::Hit& hit) {
    Rows rows{{say("Point, mm"), pointText(hit.point)},
              {say("Facet slope"), angleText(angleBetween(hit.normal, Vec3::UnitZ()))}};
    if (hit.normal.head<2>().norm() > 1e-9) {
        rows.emplace_back(say("Facet azimuth"), angleText(Angle::fromRadians(
                                                    std::atan2(hit.normal.y(), hit.normal.x()))));
    }
    return rows;
}

Rows describeMeasurement(const Mesh::Hit& first, const Mesh::Hit& second) {
    const Angle between = angleBetween(first.normal, second.normal);
    return {{say("Distance"), lengthText((second.point - first.point).norm())},
            {say("Along X, Y, Z, mm"), pointText(second.point - first.point)},
            {say("Angle between facets"),
             between.radians() < 1e-9 ? say("parallel") : angleText(degrees(180) - between)}};
}

} // namespace facetcam
