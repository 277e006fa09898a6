#include "cam/processes/array/playback/cell_steps.h"

namespace facetcam {

std::int64_t moveIntoNextCell(const Setup& setup, const Timeline& timeline, std::int64_t from,
                              int direction) {
    const auto tipAfter = [&](std::int64_t move) {
        return setup.toolToWork(timeline[move].to, timeline.cutterAt(move)).shift;
    };
    const int cell = setup.design.nearestCell(tipAfter(from));

    for (std::int64_t move = from + direction; move >= 0 && move < timeline.size();
         move += direction) {
        const Vec3 tip = tipAfter(move);
        const bool belowTop = tip.z() < setup.design.stock.height(tip.x(), tip.y());
        if (belowTop && setup.design.nearestCell(tip) != cell) {
            return move;
        }
    }
    return direction > 0 ? timeline.size() - 1 : 0;
}

} // namespace facetcam
