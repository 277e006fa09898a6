#include "viz/processes/array/array_playback.h"

#include "cam/process/workpiece.h"
#include "cam/processes/array/playback/cell_steps.h"
#include "core/base/message.h"
#include "viz/process/playback.h"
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
    for (const Obstacle& obstacle : setup.obstacles) {
        const Polyhedron solid = obstacle.solid.placed(setup.mounting);
        parts.carried.addSolid(solid, obstacle.kind == Obstacle::Kind::Table ? colours::steel
                                                                             : colours::fixture);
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
        const int cell = cellAt(request.section);
        Frame frame{cutStockMesh(stock_,
                                 windowAround(setup_.design, request.detail, mostCellsDrawn / 1.5),
                                 request.colourByDeviation ? std::optional(verification_.tolerance)
                                                           : std::nullopt),
                    sectionChart(stock_, setup_.design.cells[cell].anchor, request.sectionAlong)};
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
