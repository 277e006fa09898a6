#include "viz/processes/array/array_playback.h"

#include "cam/cutting/job_keys.h"
#include "cam/process/workpiece.h"
#include "cam/processes/array/plan/array_rig.h"
#include "cam/processes/array/playback/cell_steps.h"
#include "core/base/message.h"
#include "viz/processes/array/part_meshes.h"
#include "viz/processes/array/part_picture.h"
#include "viz/processes/array/section_chart.h"

namespace facetcam {
namespace {

/// For each cell, its row, counted from 0 over the rows that have cells.
std::vector<int> rowsOfCells(const Design& design) {
    std::vector<int> rows(design.cells.size());
    for (std::size_t i = 1; i < rows.size(); ++i) {
        rows[i] = rows[i - 1] + (design.cells[i].row != design.cells[i - 1].row ? 1 : 0);
    }
    return rows;
}

class ArrayPlayback : public Playback {
public:
    explicit ArrayPlayback(const Verification& verification)
        : verification_(verification), setup_(*asOwn<ArrayRun>(*verification.record).setup),
          stock_(verification), model_(setup_.machine, rigOf(setup_)),
          rows_(rowsOfCells(setup_.design)),
          linkFeed_(setup_.job.values.number(keys::process::rapidFeed) / feedAllowance) {}

    Frame frame(const Request& request) override {
        stock_.seek(request.moment);

        constexpr double mostCellsInDetail = mostCellsDrawn / 1.5;
        const bool cellsShow = setup_.design.lattice.pitch.maxCoeff() > request.pixel;
        const double cellsInView =
            !cellsShow ? 0 : std::pow(2 * request.reach, 2) / setup_.design.lattice.pitch.prod();
        const std::optional<Box> window = windowAround(
            setup_.design, request.detail, std::clamp(cellsInView, 16.0, mostCellsInDetail));
        std::optional<double> tolerance;
        if (request.colourByDeviation) {
            tolerance = verification_.tolerance;
        }

        const Timeline& timeline = *verification_.timeline;
        const int cutter = timeline.cutterAt(request.moment.move);
        const Polyhedron diamond = setup_.cutters[cutter].diamond.placed(
            setup_.toolToWork(timeline.axesAt(request.moment), cutter));

        const Box inside = grownBox(stockBounds(), -micrometre);
        const Vec3 onStock = request.section.cwiseMax(inside.min()).cwiseMin(inside.max());
        const int cell = cellAt(onStock);
        const SectionPlace place{.through = onStock,
                                 .middle = setup_.design.cells[cell].anchor,
                                 .alongRow = request.sectionAlong};
        Section section = sectionAt(stock_, place, diamond);
        section.chart.title = say("Section through cell {}", cell + 1);
        return {.stock = cutStockMesh(stock_, window, tolerance),
                .section = std::move(section.chart),
                .profile = std::move(section.profile)};
    }

    std::vector<Patch> surfaceAt(const Timeline::Moment& moment,
                                 const Progress& progress) override {
        stock_.seek(moment);
        return stock_.surface({}, progress);
    }

    const MachineModel& machine() const override { return model_; }

    Box stockBounds() const override { return setup_.design.stock.bounds(); }

    double detailSize() const override {
        return std::max(4 * setup_.design.depth, 2.5 * setup_.design.lattice.pitch.maxCoeff());
    }

    Bearings bearingsAt(const Vec3&) const override {
        const Mat3& lattice = setup_.design.lattice.toWork.turn;
        return {.outward = Vec3::UnitZ(),
                .sideways = lattice.col(0),
                .oblique = lattice * Camera().toViewer()};
    }

    Site siteOf(std::int64_t move) const override {
        const Timeline& timeline = *verification_.timeline;
        if (timeline[move].feed <= 0 || timeline[move].feed >= linkFeed_) {
            return {};
        }

        const Axes& end = timeline[move].to;
        const Placement tool = setup_.toolToWork(end, timeline.cutterAt(move));
        const Vec3& to = tool.shift;
        const Design& design = setup_.design;
        if (to.z() >= design.stock.height(to.x(), to.y())) {
            return {};
        }

        // A groove, or a stroke along a whole row, belongs to no one cell.
        const double length = (end - timeline.axesAt({move, 0})).head<3>().norm();
        const bool isLocal =
            !design.cellsStand && length < design.lattice.pitch.norm() + design.depth;
        const int cell = isLocal ? cavityHolding(to) : -1;
        return {.cuts = true, .row = cell >= 0 ? rows_[cell] : -1, .cell = cell};
    }

    int trailLength() const override { return 16; }

    int cellAt(const Vec3& point) const override { return setup_.design.nearestCell(point); }

    std::int64_t largeStep(std::int64_t from, int direction) const override {
        return moveIntoNextCell(setup_, *verification_.timeline, from, direction);
    }

private:
    /// As Design::nearestCell() for a point in a cavity, but quick enough to ask of every move.
    int cavityHolding(const Vec3& point) const {
        const Design& design = setup_.design;
        int holder = -1;
        double least = 0.05 * design.lattice.pitch.minCoeff();
        for (const int number : stock_.grid().cavitiesOf(stock_.grid().tileAt(point))) {
            const Cavity& cavity = design.cavities[number];
            const double outside =
                distanceOutside(design.shapes[cavity.shape].region, point - cavity.anchor);
            if (outside < least) {
                least = outside;
                holder = number;
            }
        }
        return holder;
    }

    Verification verification_;
    const Setup& setup_;
    CutStock stock_;
    MachineModel model_;
    std::vector<int> rows_;
    /// In mm/min. From this feed on, a move is a link wherever it goes.
    double linkFeed_;
};

} // namespace

std::unique_ptr<Playback> arrayPlayback(const Verification& verification) {
    return std::make_unique<ArrayPlayback>(verification);
}

} // namespace facetcam
