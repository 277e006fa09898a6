#include "core/design/cavity_layout.h"

#include "core/base/message.h"
#include "core/design/design_keys.h"
#include "core/tables/table_file.h"

#include <map>
#include <ranges>

namespace facetcam {
namespace {

/// Gives each cell its turn, and each distinct turn a shape.
class CellTurns {
public:
    CellTurns(const Settings& job, Polygon aperture)
        : aperture_(std::move(aperture)),
          rowTurn_(job.angleOr(keys::layout::rowTurn, {}).degrees()) {
        if (job.has(keys::layout::turns)) {
            regions_ = job.rows(keys::layout::turns);
        }
    }

    /// In degrees. Where regions overlap, the last one listed wins.
    double at(int row, const Vec3& site) const {
        // A region is x and y of two opposite corners, in either order, and then its turn.
        for (const Numbers& region : std::views::reverse(regions_)) {
            const auto between = [&](int axis) {
                return (site[axis] - region[axis]) * (site[axis] - region[axis + 2]) <= 0;
            };
            if (between(0) && between(1)) {
                return region[4];
            }
        }
        return row % 2 == 1 ? rowTurn_ : 0;
    }

    const Polygon& aperture(double turn) {
        const auto [entry, isNew] = apertures_.try_emplace(turn, aperture_);
        if (isNew) {
            for (Vec3& corner : entry->second) {
                corner = rotation(Vec3::UnitZ(), degrees(turn)) * corner;
            }
        }
        return entry->second;
    }

    int shapeOf(double turn) {
        const auto found = std::find(used.begin(), used.end(), turn) - used.begin();
        if (found == std::ssize(used)) {
            used.push_back(turn);
        }
        return static_cast<int>(found);
    }

    /// The turn of each shape, in the order in which shapeOf() first met them.
    std::vector<double> used;

private:
    Polygon aperture_;
    double rowTurn_;
    std::vector<Numbers> regions_;
    std::map<double, Polygon> apertures_;
};

/// In the area's frame, with a row for each X.
std::vector<Cell> listedSites(const Settings& job) {
    NumberTable table = underKey(keys::layout::file, [&] {
        return loadTable(job.path(keys::layout::file),
                         {{{"x"}, Dimension::Length}, {{"y"}, Dimension::Length}});
    });

    checkCellCount(static_cast<double>(table.size()));
    std::sort(table.begin(), table.end());
    if (const auto twin = std::adjacent_find(table.begin(), table.end()); twin != table.end()) {
        throw InputError(keys::layout::file,
                         say("the position {}, {} is listed twice", (*twin)[0], (*twin)[1]));
    }

    std::vector<Cell> sites;
    for (const auto& position : table) {
        Cell site{.anchor = {position[0], position[1], 0}, .row = 0, .column = 0};
        if (!sites.empty()) {
            const Cell& previous = sites.back();
            if (previous.anchor.x() == position[0]) {
                site.row = previous.row;
                site.column = previous.column + 1;
            } else {
                site.row = previous.row + 1;
            }
        }
        sites.push_back(site);
    }
    return sites;
}

/// In the area's frame. Some at the ends of shifted rows may not fit.
std::vector<Cell> latticeSites(const Lattice& lattice, const LayoutArea& area,
                               const Eigen::Vector2i& counts) {
    const Vec3 first = area.toWork().inverse()(lattice.toWork.shift);
    std::vector<Cell> sites;
    for (int row = 0; row < counts.x(); ++row) {
        for (int column = 0; column < counts.y(); ++column) {
            sites.push_back(
                {.anchor = first + lattice.site(row, column), .row = row, .column = column});
        }
    }
    return sites;
}

/// Rise over run of the shallowest edge that leads up from a cavity's bottom.
double shallowestEdgeSlope(const CavityShape& shape, double depth) {
    const auto atBottom = [&](const Vec3& vertex) { return vertex.z() < -depth + onPlane; };
    double shallowest = infinity;
    for (const Vec3& corner : shape.solid.vertices()) {
        if (atBottom(corner)) {
            continue;
        }
        double run = infinity;
        for (const Vec3& foot : shape.solid.vertices()) {
            if (atBottom(foot)) {
                run = std::min(run, (corner - foot).head<2>().norm());
            }
        }
        shallowest = std::min(shallowest, depth / run);
    }
    return shallowest;
}

/// Where the base is as steep as a cavity's shallowest edge, the cavity never comes out of the
/// material. Such cells are refused, with a margin of our own.
void checkSlopes(const Design& design, const CavityShape& shape) {
    const Angle margin = degrees(5);
    const Angle limit =
        Angle::fromRadians(std::atan(shallowestEdgeSlope(shape, design.depth))) - margin;

    const Stock& stock = design.stock;
    const double step = design.depth / 2;
    std::vector<int> steep;
    for (int i = 0; i < std::ssize(design.cells); ++i) {
        const double x = design.cells[i].anchor.x();
        const double y = design.cells[i].anchor.y();
        const Vec2 climb(stock.height(x + step, y) - stock.height(x - step, y),
                         stock.height(x, y + step) - stock.height(x, y - step));
        if (climb.norm() > 2 * step * limit.tan()) {
            steep.push_back(i);
        }
    }

    if (!steep.empty()) {
        throw InputError(keys::base::kind,
                         say("the base is steeper than {:.1f}° under {}, so a facet or the tool "
                             "would run along it; leave those cells out, or use a gentler base",
                             limit.degrees(), cellList(steep)));
    }
}

/// Raising the cavities' tops widens them, which may bring them under higher ground, so this
/// repeats until it settles.
void addShapes(Design& design, const Region& cavity, const std::vector<double>& turns,
               Angle arrayTurn) {
    // Ours: each round overshoots a little so as to settle, and a rise of many depths is a runaway.
    constexpr int mostRounds = 100;
    const double overshoot = 0.01 * design.depth;
    const double mostRise = 10 * design.depth;
    // Far enough out that the cavity's own planes bound its solid.
    const double span = 40 * boundsOf(design.aperture).sizes().norm();

    for (int round = 0; round < mostRounds; ++round) {
        design.shapes.clear();
        std::vector<Box> footprints;
        for (const double turn : turns) {
            design.shapes.push_back(
                makeShape(cavity, arrayTurn + degrees(turn), design.depth, design.rise, span));
            footprints.push_back(design.shapes.back().solid.bounds());
        }
        if (design.stock.flat()) {
            return;
        }
        if (round == 0) {
            checkSlopes(design, design.shapes[0]);
        }

        double rise = 0;
        for (const Cavity& each : design.cavities) {
            const Box footprint = footprints[each.shape].translated(each.anchor);
            rise = std::max(rise, design.stock.highest(footprint) - each.anchor.z());
        }
        if (rise <= design.rise) {
            return;
        }
        design.rise = rise + overshoot;
        if (design.rise > mostRise) {
            break;
        }
    }
    throw InputError(keys::base::kind,
                     say("the base is too steep for cells of this shape; use a gentler base"));
}

} // namespace

Schema spacingParameters() {
    return {
        Parameter::fineLength(keys::layout::gap, phrase("Gap"), 0, 1000,
                              phrase("Added between rows (X) and between the cells of a row (Y)."))
            .byDefault(Numbers{0, 0}),
        Parameter::choice(keys::layout::firstRow, phrase("First row"),
                          {{"full", phrase("Full")}, {"shifted", phrase("Shifted")}},
                          phrase("The kind of row at the lowest X.")),
    };
}

Schema cellTurnParameters() {
    using P = Parameter;
    return {
        P::angle(keys::layout::rowTurn, phrase("Row turn"), -360, 360,
                 phrase("Turns the cells of every second row about Z."))
            .byDefault(0.0),
        P::quantity(keys::layout::turns, phrase("Turned regions"), Dimension::None, -1000, 1000,
                    phrase("Rectangles whose cells are turned: x and y of two opposite corners in "
                           "mm from the layout's centre, then the angle."))
            .byDefault(Numbers{})
            .rowsOf(5),
    };
}

Design layOutCavities(const Settings& job, const Packing& packing, const Region& cavity,
                      double depth) {
    Packing spaced = packing;
    spaced.pitch += job.vec2(keys::layout::gap);
    const LayoutArea area(job);
    Design design = startDesign(job, area, spaced, depth);
    const int shiftedParity = job.text(keys::layout::firstRow) == "full" ? 1 : 0;
    design.lattice.shifts[shiftedParity] = spaced.shift * spaced.pitch.y();

    const bool listed = job.text(keys::layout::outline) == "list";
    CellTurns turns(job, packing.aperture);
    const std::vector<Cell> sites =
        listed ? listedSites(job) : latticeSites(design.lattice, area, fitCounts(area, spaced));
    for (const Cell& site : sites) {
        const double turn = turns.at(site.row, site.anchor);
        const Polygon& aperture = turns.aperture(turn);
        if (!area.fits(aperture, site.anchor)) {
            // A lattice may overhang the area, but a listed cell was asked for by name.
            if (listed) {
                throw InputError(keys::layout::file,
                                 say("the cell at {}, {} does not fit in the layout's area",
                                     site.anchor.x(), site.anchor.y()));
            }
        } else if (area.inOutline(aperture, site.anchor) && addCell(design, area, site)) {
            design.cavities.push_back(
                {.anchor = design.cells.back().anchor, .shape = turns.shapeOf(turn)});
        }
    }

    const bool isPicture = job.text(keys::layout::outline) == "picture";
    if (isPicture && !sites.empty() && design.cells.empty() && design.cellsOff.empty()) {
        throw InputError(keys::layout::file, say("no whole cell fits on the artwork; make the "
                                                 "picture larger or the cells smaller"));
    }
    checkAgainstStock(design);
    addShapes(design, cavity, turns.used, job.angle(keys::layout::rotation));
    return design;
}

} // namespace facetcam
