#include "viz/processes/array/part_picture.h"

#include "core/structures/structure.h"

namespace facetcam {

std::optional<Box> windowAround(const Design& design, const Vec3& centre, double cells) {
    if (static_cast<double>(design.cells.size()) <= cells) {
        return std::nullopt;
    }

    // A square of that many cells, moved as far as it must be to lie on the stock.
    const Box& stock = design.stock.bounds();
    const Vec3 half = Vec3::Constant(std::sqrt(cells * design.lattice.pitch.prod()) / 2)
                          .cwiseMin(stock.sizes() / 2);
    const Vec3 middle = centre.cwiseMax(stock.min() + half).cwiseMin(stock.max() - half);
    return Box(Vec3(middle.x() - half.x(), middle.y() - half.y(), stock.min().z()),
               Vec3(middle.x() + half.x(), middle.y() + half.y(), stock.max().z()));
}

Drawing arrayPicture(const Settings& job) {
    constexpr double cellsShown = 2500;
    const Design design = buildDesign(job);
    const Vec3& middle = design.cells[design.nearestCell(meanOf(design.area))].anchor;
    const auto window = windowAround(design, middle, cellsShown);

    // The drawing is copied about, so its copies share the patches.
    const auto patches =
        std::make_shared<std::vector<Patch>>(designSurface(TileGrid(design), {}, window));
    return [patches, extent = window.value_or(design.stock.bounds())](
               QPainter& painter, const QRectF& area, const Ink&) {
        painter.save();
        const Placer place = fitted({extent.min().head<2>(), extent.max().head<2>()}, area);
        const Vec3 light = Vec3(-0.45, 0.6, 0.66).normalized();

        // Seen from above no face hides another, so the order of painting does not matter.
        for (const Patch& patch : *patches) {
            const bool facesAway = patch.plane.normal.z() < 0.01;
            if (facesAway) {
                continue;
            }

            QPolygonF corners;
            for (const Vec3& corner : patch.polygon) {
                corners << place(corner.head<2>());
            }

            // The stock's own faces are a light grey, and the facets blue.
            const double lit = std::max(0.0, patch.plane.normal.dot(light));
            const auto shade = static_cast<float>(0.3 + 0.62 * lit);
            const QColor colour = patch.cavity < 0 ? QColor::fromHslF(0.58F, 0.1F, shade + 0.08F)
                                                   : QColor::fromHslF(0.57F, 0.55F, shade - 0.08F);
            painter.setPen(Qt::NoPen);
            painter.setBrush(colour);
            painter.drawPolygon(corners);
        }
        painter.restore();
    };
}

} // namespace facetcam
