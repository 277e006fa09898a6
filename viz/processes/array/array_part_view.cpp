#include "viz/processes/array/array_part_view.h"

#include "cam/processes/array/plan/array_workpiece.h"
#include "cam/processes/array/strategies/runs.h"
#include "core/design/design_keys.h"
#include "core/geometry/point_text.h"
#include "viz/processes/array/cell_edits.h"
#include "viz/processes/array/part_meshes.h"
#include "viz/processes/array/part_picture.h"

namespace facetcam {
namespace {

Rows describeCell(const Design& design, int cell) {
    // Users count only the rows that have cells, and from 1.
    int row = 1;
    for (int i = 1; i <= cell; ++i) {
        if (design.cells[i].row != design.cells[i - 1].row) {
            ++row;
        }
    }

    return {{say("Cell"), std::to_string(cell + 1)},
            {design.cellsStand ? say("Row of cells") : say("Row"), std::to_string(row)},
            {say("Site, as in Cells off"),
             say("row {}, column {}", design.cells[cell].row + 1, design.cells[cell].column + 1)},
            {say("Centre, mm"), pointText(design.cells[cell].anchor)}};
}

class ArrayPartView : public PartView {
public:
    ArrayPartView(std::shared_ptr<const Workpiece> workpiece, std::shared_ptr<const Plan> plan)
        : workpiece_(std::move(workpiece)), plan_(std::move(plan)),
          design_(asOwn<ArrayWorkpiece>(*workpiece_).design()) {}

    std::optional<Box> windowAt(const Vec3& centre) const override {
        return windowAround(design_, centre, mostCellsDrawn);
    }

    Mesh mesh(const std::optional<Box>& window, const Progress& progress) const override {
        return designMesh(design_, window, progress);
    }

    Box extent(const Mesh&) const override { return design_.stock.bounds(); }

    CloseUp closeUp(const std::optional<Vec3>& chosen) const override {
        return {.focus = design_.cells[chosenCell(chosen)].anchor,
                .halfHeight = 1.2 * design_.lattice.pitch.maxCoeff()};
    }

    Mesh path(const std::optional<Vec3>& chosen) const override {
        if (!plan_) {
            return {};
        }
        return pathMesh(pathOfCell(plan_->program->toolpath(), design_, chosenCell(chosen)));
    }

    std::optional<Vec3> firstChoice() const override { return meanOf(design_.area); }

    std::optional<int> cellAt(const Vec3& point) const override {
        return design_.nearestCell(point);
    }

    Rows describe(int cell) const override { return describeCell(design_, cell); }

    void outline(int cell, Mesh& marks) const override {
        // Cells that stand have no cavity of their own, and cannot be turned.
        const Angle turn =
            design_.cellsStand ? Angle() : design_.shapes[design_.cavities[cell].shape].turn;
        addCellOutline(marks, design_, design_.cells[cell], turn, colours::mark);
    }

    void outlineCellsOff(const Settings& job, Mesh& marks) const override {
        for (const Cell& site : design_.cellsOff) {
            addCellOutline(marks, design_, site, job.angle(keys::layout::rotation), colours::stock);
        }
    }

    bool hasCellsUnder(const Footprint& area) const override { return !sitesIn(area).empty(); }

    std::optional<KeyEdit> switchCells(const Settings& job, const Footprint& area) const override {
        return KeyEdit{.key = keys::layout::off,
                       .value = offListAfterSwitching(job, sitesIn(area))};
    }

    std::optional<KeyEdit> turnCells(const Settings& job, const Footprint& area,
                                     Angle turn) const override {
        return KeyEdit{.key = keys::layout::turns,
                       .value = turnListAfterTurning(job, design_, sitesIn(area), turn)};
    }

private:
    /// The one in the middle until the user has chosen.
    int chosenCell(const std::optional<Vec3>& chosen) const {
        return design_.nearestCell(chosen.value_or(meanOf(design_.area)));
    }

    Sites sitesIn(const Footprint& area) const {
        return sitesUnder(design_, area.first, area.second);
    }

    std::shared_ptr<const Workpiece> workpiece_;
    std::shared_ptr<const Plan> plan_;
    /// Kept alive by `workpiece_`.
    const Design& design_;
};

} // namespace

std::shared_ptr<const PartView> arrayPartView(std::shared_ptr<const Workpiece> workpiece,
                                              std::shared_ptr<const Plan> plan) {
    return std::make_shared<const ArrayPartView>(std::move(workpiece), std::move(plan));
}

} // namespace facetcam
