#include "app/gui/views/inspection.h"

#include "core/base/message.h"
#include "core/geometry/point_text.h"
#include "core/units/quantity.h"

namespace facetcam {
namespace {

std::string angleText(Angle angle) {
    // Adding zero turns -0 into 0.
    return fmt::format("{:.4f}°", angle.degrees() + 0.0);
}

} // namespace

Rows describeFace(const Mesh::Hit& hit) {
    Rows rows{{say("Point, mm"), pointText(hit.point)},
              {say("Facet slope"), angleText(angleBetween(hit.normal, Vec3::UnitZ()))}};

    // A level face leans no way, so it has no azimuth.
    constexpr double leastLean = 1e-9;
    if (hit.normal.head<2>().norm() > leastLean) {
        const Angle azimuth = Angle::fromRadians(std::atan2(hit.normal.y(), hit.normal.x()));
        rows.emplace_back(say("Facet azimuth"), angleText(azimuth));
    }
    return rows;
}

Rows describeMeasurement(const Mesh::Hit& first, const Mesh::Hit& second) {
    // The angle between two faces is the supplement of that between their normals.
    constexpr double parallelRadians = 1e-9;
    const Angle between = angleBetween(first.normal, second.normal);
    const std::string angle =
        between.radians() < parallelRadians ? say("parallel") : angleText(degrees(180) - between);

    const Vec3 apart = second.point - first.point;
    return {{say("Distance"), lengthText(apart.norm())},
            {say("Along X, Y, Z, mm"), pointText(apart)},
            {say("Angle between facets"), angle}};
}

} // namespace facetcam
