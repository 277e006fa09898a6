#include "cam/machine/chain.h"

namespace facetcam {

Chain::Chain(Machine machine) : machine_(std::move(machine)) {
    std::vector<int> order;
    for (const char letter : machine_.settings.text(keys::machine::slideOrder)) {
        order.push_back(machine_.axisOf(letter));
    }
    for (int i = 0; i < machine_.rotaryCount(); ++i) {
        order.push_back(3 + i);
    }

    for (const int link : order) {
        if (const Axis& axis = machine_.axes[link]; axis.moves() || link >= 3) {
            (axis.carriesWork ? toWork_ : toTool_).push_back(link);
        }
    }
}

std::span<const int> Chain::pathTo(int link) const {
    for (const std::vector<int>* links : {&toWork_, &toTool_}) {
        if (const auto found = std::ranges::find(*links, link); found != links->end()) {
            return {links->begin(), found + 1};
        }
    }
    return {};
}

int Chain::parentOf(int link) const {
    const std::span<const int> path = pathTo(link);
    return path.size() < 2 ? bedLink : path[path.size() - 2];
}

Placement Chain::placement(int link, const Axes& axes) const {
    Placement all;
    for (const int joint : pathTo(link)) {
        const Axis& axis = machine_.axes[joint];
        if (joint < 3) {
            all.shift[joint] = axis.carriesWork ? -axes[joint] : axes[joint];
        } else {
            all = all * axis.turnedBy(axes[joint]);
        }
    }
    return all;
}

} // namespace facetcam
