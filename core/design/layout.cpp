#include "core/design/layout.h"

#include "core/base/message.h"
#include "core/design/base.h"
#include "core/design/design_keys.h"

namespace facetcam {

Schema layoutParameters() {
    using P = Parameter;
    Schema schema{P::length(keys::stock::size, phrase("Stock size"), 0.001, 2000,
                            phrase("The blank along X and Y, and its thickness at the centre."))
                      .needed(Numbers{14, 14, 4})};
    append(schema, baseParameters());

    const Schema area{
        P::length(keys::layout::size, phrase("Array size"), 0.001, 2000,
                  phrase("The area for the array along X and Y. The whole top face if left out."))
            .listOf(2),
        P::length(keys::layout::center, phrase("Centre"), -1000, 1000,
                  phrase("The centre of that area, from the centre of the stock."))
            .byDefault(Numbers{0, 0}),
        P::length(keys::layout::offset, phrase("Offset"), 0, 1000,
                  phrase("The margin kept free on each side, along X and Y."))
            .byDefault(Numbers{0, 0}),
        P::angle(keys::layout::rotation, phrase("Rotation"), -360, 360,
                 phrase("Turns the area and all its cells about its centre."))
            .byDefault(0.0),
    };
    append(schema, area);

    append(schema, outlineParameters());
    schema.push_back(
        P::integer(keys::layout::off, phrase("Cells off"), -1e7, 1e7,
                   phrase("Lattice sites that get no cell, by row and column. A file counts them "
                          "from 0, and the window from 1, where Switch cells edits this list."))
            .byDefault(Numbers{})
            .rowsOf(2)
            .withParts({phrase("row"), phrase("column")})
            .countedFromOne());
    return schema;
}

Vec2 layoutSize(const Settings& job) {
    if (job.has(keys::layout::size)) {
        return job.vec2(keys::layout::size);
    }
    return job.vec3(keys::stock::size).head<2>();
}

Vec2 usableSize(const Settings& job) {
    Vec2 size = layoutSize(job) - 2 * job.vec2(keys::layout::offset);
    if (size.minCoeff() <= 0) {
        throw InputError(keys::layout::offset,
                         say("the margins leave no area; make them smaller or the layout larger"));
    }
    return size;
}

LayoutArea::LayoutArea(const Settings& job) : gross_(layoutSize(job)), size_(usableSize(job)) {
    toWork_.turn = rotation(Vec3::UnitZ(), job.angle(keys::layout::rotation));
    toWork_.shift.head<2>() = job.vec2(keys::layout::center);
    outline_ = outlineOf(job, size_, warnings_);
    for (const auto& site : job.rows(keys::layout::off)) {
        off_.emplace(static_cast<int>(site[0]), static_cast<int>(site[1]));
    }
}

bool LayoutArea::fits(const Polygon& aperture, const Vec3& site) const {
    return std::all_of(aperture.begin(), aperture.end(), [&](const Vec3& corner) {
        const Vec2 overhang = (site + corner).head<2>().cwiseAbs() - size_ / 2;
        return overhang.maxCoeff() <= nanometre;
    });
}

bool LayoutArea::inOutline(const Polygon& aperture, const Vec3& site) const {
    return outline_(movedPolygon(aperture, site));
}

Polygon LayoutArea::grossOutline() const {
    const Vec2 half = gross_ / 2;
    return {toWork_({-half.x(), -half.y(), 0}), toWork_({half.x(), -half.y(), 0}),
            toWork_({half.x(), half.y(), 0}), toWork_({-half.x(), half.y(), 0})};
}

void checkCellCount(double count) {
    if (count > mostCells) {
        throw InputError(keys::layout::size, say("this would be {:.0f} cells; the limit is {:.0f}. "
                                                 "Make the area smaller or the cells larger",
                                                 count, mostCells));
    }
}

Eigen::Vector2i fitCounts(const LayoutArea& area, const Packing& packing) {
    // The nanometre keeps rounding from losing a cell that fits exactly.
    const Vec2 spare =
        area.size() - boundsOf(packing.aperture).sizes().head<2>() + Vec2::Constant(nanometre);
    const Vec2 counts = ((spare.array() / packing.pitch.array()).floor() + 1).max(0);
    checkCellCount(counts.prod());
    return counts.cast<int>();
}

Design startDesign(const Settings& job, const LayoutArea& area, const Packing& packing,
                   double depth) {
    Design design;
    design.warnings = area.warnings();
    design.stock = stockOf(job, design.warnings);

    // The rows, and the cells of a full row, are centred in the area.
    const Vec2 counts = fitCounts(area, packing).cast<double>();
    const Vec2 first = -(counts.array() - 1) * packing.pitch.array() / 2;
    design.lattice.toWork = area.toWork() * Placement{.shift = Vec3(first.x(), first.y(), 0)};
    design.lattice.pitch = packing.pitch;

    design.aperture = packing.aperture;
    design.depth = depth;
    design.area = area.grossOutline();
    return design;
}

bool addCell(Design& design, const LayoutArea& area, const Cell& site) {
    Vec3 anchor = area.toWork()(site.anchor);
    anchor.z() = design.stock.height(anchor.x(), anchor.y());
    const Cell cell{.anchor = anchor, .row = site.row, .column = site.column};

    if (area.switchedOff(site)) {
        design.cellsOff.push_back(cell);
        return false;
    }
    design.cells.push_back(cell);
    return true;
}

void checkAgainstStock(const Design& design) {
    if (design.cells.empty()) {
        throw InputError(
            keys::layout::size,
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

    // Of a standing cell, only the anchor has to lie on the stock.
    Box spread = anchors;
    if (!design.cellsStand) {
        spread = Box(anchors.min() + outline.min(), anchors.max() + outline.max());
    }
    const double beyond =
        (stock.min() - spread.min()).cwiseMax(spread.max() - stock.max()).head<2>().maxCoeff();
    // A cell may overhang the area by a nanometre, and the area may be the whole stock.
    if (beyond > 2 * nanometre) {
        throw InputError(keys::layout::size,
                         say("the array reaches {} beyond the edge of the stock; make the layout "
                             "smaller, move its centre, or use a larger stock",
                             lengthText(beyond)));
    }

    if (const double bottom = anchors.min().z() - design.depth;
        bottom < stock.min().z() + nanometre) {
        throw InputError(keys::stock::size,
                         say("the cavities reach {} deep and break through the stock, which is {} "
                             "thick; use a thicker stock or smaller cells",
                             lengthText(-bottom), lengthText(-stock.min().z())));
    }
}

std::string cellList(const std::vector<int>& cells) {
    constexpr std::size_t shown = 6;
    std::string numbers;
    for (std::size_t i = 0; i < std::min(cells.size(), shown); ++i) {
        numbers += fmt::format("{}{}", i > 0 ? ", " : "", cells[i] + 1);
    }
    if (cells.size() > shown) {
        numbers += ", …";
    }
    return say("{} cells ({})", cells.size(), numbers);
}

} // namespace facetcam
