#include "base/message.h"
#include "drawing/part_picture.h"
#include "drawing/section_chart.h"
#include "playback/cell_steps.h"
#include "scenes/part_meshes.h"
#include "scenes/playback.h"

namespace facetcam {
namespace {

class ArrayPlayback : public Playback {
public:
    explicit ArrayPlayback(const Verification& verification)
        : verification_(verification), setup_(*verification.array->setup), stock_(verification),
          model_(setup_.machine, MachineModel::partsOf(setup_)) {}

    Frame frame(const Request& request) override {
        stock_.seek(request.moment);
        const int cell = cellAt(request.section);
        Frame frame{cutStockMesh(stock_, windowAround(setup_.design, request.detail, mostCellsDrawn / 1.5),
                                 request.colourByDeviation ? std::optional(verification_.tolerance) : std::nullopt),
                    sectionChart(stock_, setup_.design.cells[cell].anchor, request.sectionAlong)};
        frame.section.title = say("Section through cell {}", cell + 1);
        return frame;
    }

    std::vector<Patch> surfaceAt(const Timeline::Moment& moment, const Progress& progress) override {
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

std::unique_ptr<Playback> Playback::of(const Verification& verification) {
    return verification.turning ? turningPlayback(verification) : std::make_unique<ArrayPlayback>(verification);
}

} // namespace facetcam
