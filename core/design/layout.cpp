#include "design/layout.h"

#include "base/message.h"

namespace facetcam {

Schema layoutParameters() {
    using P = Parameter;
    return {
        P::length("stock.size", phrase("Size"), 0.001, 2000, phrase("The blank along X and Y, and its thickness."))
            .needed(Numbers{14, 14, 4}),
        P::length("layout.size", phrase("Size"), 0.001, 2000,
                  phrase("The area for the array along X and Y. The whole top face if left out."))
            .listOf(2),
        P::length("layout.center", phrase("Centre"), -1000, 1000,
                  phrase("The centre of that area, from the centre of the stock."))
            .byDefault(Numbers{0, 0}),
        P::length("layout.offset", phrase("Offset"), 0, 1000,
                  phrase("The margin kept free on each side, along X and Y."))
            .byDefault(Numbers{0, 0}),
    };
}

Schema spacingParameters() {
    return {
        Parameter::fineLength("layout.gap", phrase("Gap"), 0, 1000,
                              phrase("Added between rows (X) and between the cells of a row (Y)."))
            .byDefault(Numbers{0, 0}),
        Parameter::choice("layout.first_row", phrase("First row"),
                          {{"full", phrase("Full")}, {"shifted", phrase("Shifted")}},
                          phrase("The kind of row at the lowest X.")),
    };
}

LayoutArea::LayoutArea(const Settings& job) {
    const Vec2 gross = job.has("layout.size") ? job.vec2("layout.size") : job.vec3("stock.size").head<2>();
    size_ = gross - 2 * job.vec2("layout.offset");
    if (size_.minCoeff() <= 0) {
        throw InputError("layout.offset", say("the margins leave no area; make them smaller or the layout larger"));
    }
    grossArea_ = gross.prod();
    toWork_.shift.head<2>() = job.vec2("layout.center");
}

bool LayoutArea::holds(const Polygon& aperture, const Vec3& site) const {
    return std::all_of(aperture.begin(), aperture.end(), [&](const Vec3& corner) {
        return ((site + corner).head<2>().cwiseAbs() - size_ / 2).maxCoeff() <= nanometre;
    });
}

Eigen::Vector2i fitCounts(const LayoutArea& area, const Packing& packing) {
    const Vec2 spare = area.size() - boundsOf(packing.aperture).sizes().head<2>() + Vec2::Constant(nanometre);
    const Vec2 counts = ((spare.array() / packing.pitch.array()).floor() + 1).max(0);
    if (counts.prod() > mostCells) {
        throw InputError(
            "layout.size",
            say("this would be {:.0f} cells; the limit is {:.0f}. Make the area smaller or the cells larger",
                counts.prod(), mostCells));
    }
    return counts.cast<int>();
}

Design startDesign(const Settings& job, const LayoutArea& area, const Packing& packing, double depth) {
    Design design{Stock(job.vec3("stock.size"))};
    const Vec2 first = -(fitCounts(area, packing).cast<double>().array() - 1) * packing.pitch.array() / 2;
    design.lattice.toWork = area.toWork() * Placement{Mat3::Identity(), Vec3(first.x(), first.y(), 0)};
    design.lattice.pitch = packing.pitch;
    design.aperture = packing.aperture;
    design.depth = depth;
    design.layoutArea = area.grossArea();
    return design;
}

void checkAgainstStock(const Design& design) {
    if (design.cells.empty()) {
        throw InputError("layout.size",
                         say("no whole cell fits in the layout; make the area larger or the cells smaller"));
    }
    const Box& stock = design.stock.bounds();
    Box outline;
    for (const Vec3& corner : design.aperture) {
        outline.extend(design.lattice.toWork.turn * corner);
    }
    Box anchors;
    for (const Cell& cell : design.cells) {
        anchors.extend(cell.anchor);
    }
    const Box spread = design.cellsStand ? anchors : Box(anchors.min() + outline.min(), anchors.max() + outline.max());
    const double beyond = (stock.min() - spread.min()).cwiseMax(spread.max() - stock.max()).head<2>().maxCoeff();
    if (beyond > 2 * nanometre) {
        throw InputError("layout.size", say("the array reaches {} beyond the edge of the stock; make the layout "
                                            "smaller, move its centre, or use a larger stock",
                                            lengthText(beyond)));
    }
    if (const double bottom = anchors.min().z() - design.depth; bottom < stock.min().z() + nanometre) {
        throw InputError("stock.size", say("the cavities reach {} deep and break through the stock, which is {} thick; "
                                           "use a thicker stock or smaller cells",
                                           lengthText(-bottom), lengthText(-stock.min().z())));
    }
}

Design layOutCavities(const Settings& job, const Packing& packing, const Region& cavity, double depth) {
    Packing spaced = packing;
    spaced.pitch += job.vec2("layout.gap");
    const LayoutArea area(job);
    Design design = startDesign(job, area, spaced, depth);
    design.lattice.shifts[job.text("layout.first_row") == "full" ? 1 : 0] = spaced.shift * spaced.pitch.y();
    const Placement toArea = area.toWork().inverse();
    const Eigen::Vector2i counts = fitCounts(area, spaced);
    for (int row = 0; row < counts.x(); ++row) {
        for (int column = 0; column < counts.y(); ++column) {
            const Vec3 anchor = design.lattice.toWork(design.lattice.site(row, column));
            if (area.holds(packing.aperture, toArea(anchor))) {
                design.cells.push_back({anchor, row, column});
                design.cavities.push_back({anchor, 0});
            }
        }
    }
    design.shapes.push_back(makeShape(cavity, {}, depth, 0, 4 * packing.pitch.norm()));
    checkAgainstStock(design);
    return design;
}

} // namespace facetcam
