#include "viz/processes/array/array_playback.h"

#include "cam/process/workpiece.h"
#include "cam/processes/array/playback/cell_steps.h"
#include "core/base/message.h"
#include "viz/processes/array/part_meshes.h"
#include "viz/processes/array/part_picture.h"
#include "viz/processes/array/section_chart.h"

namespace facetcam {
namespace {

MachineModel::Parts machinePartsOf(const Setup& setup) {
    MachineModel::Parts parts{.mounting = setup.mounting};
    for (const Cutter& cutter : setup.cutters) {
        parts.diamonds.emplace_back().addSolid(cutter.diamond, colours::diamond);
        parts.holders.emplace_back().addSolid(cutter.shank, colours::steel);
        parts.holders.back().addSolid(cutter.holder, colours::steel);
        parts.offsets.push_back(cutter.offset);
    }

    // The table is the last obstacle, so its bounds are the ones that stay.
    for (const Obstacle& obstacle : setup.obstacles) {
        const Polyhedron solid = obstacle.solid.placed(setup.mounting);
        const bool isTable = obstacle.kind == Obstacle::Kind::Table;
        parts.carried.addSolid(solid, isTable ? colours::steel : colours::fixture);
        parts.table = solid.bounds();
    }
    return parts;
}

class ArrayPlayback : public Playback {
public:
    explicit ArrayPlayback(const Verification& verification)
        : verification_(verification), setup_(*asOwn<ArrayRun>(*verification.record).setup),
          stock_(verification), model_(setup_.machine, machinePartsOf(setup_)) {}

    Frame frame(const Request& request) override {
        stock_.seek(request.moment);

        constexpr double cellsInDetail = mostCellsDrawn / 1.5;
        const std::optional<Box> window =
            windowAround(setup_.design, request.detail, cellsInDetail);
        std::optional<double> tolerance;
        if (request.colourByDeviation) {
            tolerance = verification_.tolerance;
        }

        const int cell = cellAt(request.section);
        const Vec3& anchor = setup_.design.cells[cell].anchor;
        Frame frame{.stock = cutStockMesh(stock_, window, tolerance),
                    .section = sectionChart(stock_, anchor, request.sectionAlong)};
        frame.section.title = say("Section through cell {}", cell + 1);
        return frame;
    }

    std::vector<Patch> surfaceAt(const Timeline::Moment& moment,
                                 const Progress& progress) override {
        stock_.seek(moment);
        return stock_.surface({}, progress);
    }

    const MachineModel& machine() const override { return model_; }

    Box stockBounds() const override { return setup_.design.stock.bounds(); }

    double detailSize() const override { return 4 * setup_.design.depth; }

    int cellAt(const Vec3& point) const override { return setup_.design.nearestCell(point); }

    std::int64_t largeStep(std::int64_t from, int direction) const override {
        return moveIntoNextCell(setup_, *verification_.timeline, from, direction);
    }

private:
    Verification verification_;
    const Setup& setup_;
    CutStock stock_;
    MachineModel model_;
};

} // namespace

std::unique_ptr<Playback> arrayPlayback(const Verification& verification) {
    return std::make_unique<ArrayPlayback>(verification);
}

} // namespace facetcam
