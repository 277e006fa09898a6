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
        : aperture_(std::move(aperture)), rowTurn_(job.numberOr(keys::layout::rowTurn, 0)) {
        if (job.has(keys::layout::turns)) {
            regions_ = job.rows(keys::layout::turns);
        }
    }

    double at(int row, const Vec3& site) const {
        for (const auto& r : std::views::reverse(regions_)) {
            if ((site.x() - r[0]) * (site.x() - r[2]) <= 0 &&
                (site.y() - r[1]) * (site.y() - r[3]) <= 0) {
                return r[4];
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

    std::vector<double> used;

private:
    Polygon aperture_;
    double rowTurn_;
    std::vector<Numbers> regions_;
    std::map<double, Polygon> apertures_;
};

/// In the area's frame, with a row for each X.
std::vector<Cell> listedSites(const Settings& job) {
    NumberTable table;
    try {
        table = loadTable(job.path(keys::layout::file),
                          {{{"x"}, Dimension::Length}, {{"y"}, Dimension::Length}});
    } catch (const InputError& error) {
        throw InputError(keys::layout::file, error.what());
    }
    checkCellCount(static_cast<double>(table.size()));
    std::sort(table.begin(), table.end());
    if (const auto twin = std::adjacent_find(table.begin(), table.end()); twin != table.end()) {
        throw InputError(keys::layout::file,
                         say("the position {}, {} is listed twice", (*twin)[0], (*twin)[1]));
    }
    std::vector<Cell> sites;
    for (const auto& row : table) {
        const bool sameRow = !sites.empty() && sites.back().anchor.x() == row[0];
        sites.push_back({{row[0], row[1], 0},
                         sites.empty() ? 0 : sites.back().row + (sameRow ? 0 : 1),
                         sameRow ? sites.back().column + 1 : 0});
    }
    return sites;
}

std::vector<Cell> latticeSites(const Lattice& lattice, const LayoutArea& area,
                               const Eigen::Vector2i& counts) {
    const Vec3 first = area.toWork().inverse()(lattice.toWork.shift);
    std::vector<Cell> sites;
    for (int row = 0; row < counts.x(); ++row) {
        for (int column = 0; column < counts.y(); ++column) {
            sites.push_back({first + lattice.site(row, column), row, column});
        }
    }
    return sites;
}

/// Where the base is as steep as a cavity's shallowest edge, the cavity never comes out of the
/// material.
void checkSlopes(const Design& design, const CavityShape& shape) {
    double steepest = infinity;
    for (const Vec3& corner : shape.solid.vertices()) {
        if (corner.z() < -design.depth + onPlane) {
            continue;
        }
        double run = infinity;
        for (const Vec3& foot : shape.solid.vertices()) {
            if (foot.z() < -design.depth + onPlane) {
                run = std::min(run, (corner - foot).head<2>().norm());
            }
        }
        steepest = std::min(steepest, design.depth / run);
    }
    const Angle limit = Angle::fromRadians(std::atan(steepest)) - degrees(5);
    std::vector<int> steep;
    const double step = design.depth / 2;
    for (int i = 0; i < std::ssize(design.cells); ++i) {
        const Vec3& at = design.cells[i].anchor;
        const Vec2 slope(design.stock.height(at.x() + step, at.y()) -
                             design.stock.height(at.x() - step, at.y()),
                         design.stock.height(at.x(), at.y() + step) -
                             design.stock.height(at.x(), at.y() - step));
        if (slope.norm() > 2 * step * limit.tan()) {
            steep.push_back(i);
        }
    }
    if (!steep.empty()) {
        throw InputError(
            keys::base::kind,
            say("the base is steeper than {:.1f}° under {}, so a facet or the tool would run "
                "along it; leave those cells out, or use a gentler base",
                limit.degrees(), cellList(steep)));
    }
}

/// Raising the cavities' tops widens them, which may bring them under higher ground, so this
/// repeats until it settles.
void addShapes(Design& design, const Region& cavity, const std::vector<double>& turns,
               Angle arrayTurn) {
    for (int round = 0; round < 100; ++round) {
        design.shapes.clear();
        std::vector<Box> footprints;
        for (const double turn : turns) {
            design.shapes.push_back(makeShape(cavity, arrayTurn + degrees(turn), design.depth,
                                              design.rise,
                                              40 * boundsOf(design.aperture).sizes().norm()));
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
            rise = std::max(rise,
                            design.stock.highest(footprints[each.shape].translated(each.anchor)) -
                                each.anchor.z());
        }
        if (rise <= design.rise) {
            return;
        }
        design.rise = rise + 0.01 * design.depth;
        if (design.rise > 10 * design.depth) {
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
                           "mm from the layout's "
                           "centre, then the angle."))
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
    design.lattice.shifts[job.text(keys::layout::firstRow) == "full" ? 1 : 0] =
        spaced.shift * spaced.pitch.y();
    const bool listed = job.text(keys::layout::outline) == "list";
    CellTurns turns(job, packing.aperture);
    for (const Cell& site :
         listed ? listedSites(job) : latticeSites(design.lattice, area, fitCounts(area, spaced))) {
        const double turn = turns.at(site.row, site.anchor);
        const Polygon& aperture = turns.aperture(turn);
        if (!area.fits(aperture, site.anchor)) {
            if (listed) {
                throw InputError(keys::layout::file,
                                 say("the cell at {}, {} does not fit in the layout's area",
                                     site.anchor.x(), site.anchor.y()));
            }
        } else if (area.inOutline(aperture, site.anchor) && addCell(design, area, site)) {
            design.cavities.push_back({design.cells.back().anchor, turns.shapeOf(turn)});
        }
    }
    checkAgainstStock(design);
    addShapes(design, cavity, turns.used, job.angle(keys::layout::rotation));
    return design;
}

} // namespace facetcam
