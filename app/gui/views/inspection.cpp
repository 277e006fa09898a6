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

} // namespace

std::optional<Mesh::Hit> pickFace(View3d& view, const QPointF& pixel, const Mesh& mesh,
                                  const Placement& toView) {
    const Placement back = toView.inverse();
    auto hit = mesh.hit(back(view.pointAt(pixel)), -back.turn * view.camera().toViewer());

    constexpr double snapPixels = 8;
    if (hit && (view.pixelOf(toView(hit->corner)) - pixel).manhattanLength() >= snapPixels) {
        hit->corner = hit->point;
    }
    return hit;
}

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

Rows Measurement::add(Mesh::Hit hit) {
    if (ends_.size() == 2) {
        ends_.clear();
    }
    hit.point = hit.corner;
    ends_.push_back(hit);
    return ends_.size() == 2 ? describeMeasurement(ends_[0], ends_[1]) : describeFace(hit);
}

Notes Measurement::notes() const {
    Notes notes;
    if (ends_.size() == 2) {
        notes.push_back({.style = Note::Style::Arrow,
                         .points = {ends_[0].point, ends_[1].point},
                         .colour = colours::mark,
                         .text = lengthText((ends_[1].point - ends_[0].point).norm())});
    }
    if (!ends_.empty()) {
        notes.push_back(
            {.style = Note::Style::Datum, .points = {ends_[0].point}, .colour = colours::mark});
    }
    return notes;
}

} // namespace facetcam
