#include "reader/work_offsets.h"

#include "base/message.h"

namespace facetcam {

WorkOffsets::WorkOffsets(Source& source, const Control& control) : source_(source), control_(control) {
    const Settings& machine = control.machine().settings;
    for (int i = 1; i < std::ssize(offsets_); ++i) {
        if (const std::string key = fmt::format("work_offset.G{}", 54 + i); machine.has(key)) {
            offsets_[i] = axesOf(machine.vec3(key), Turns::Zero());
        }
    }
}

void WorkOffsets::select(int index) {
    if (!offsets_[index]) {
        if (control_.moveCount() > 0) {
            source_.fail(say("the machine file does not say where G{} lies; add it under [work_offset]", 54 + index));
        }
        source_.warn(say("G{} is taken to lie at the machine frame's zero", 54 + index));
        offsets_[index] = Axes::Zero();
    }
    selected_ = index;
}

bool WorkOffsets::setFrom(const GCodeBlock& block, bool incremental) {
    const auto copyWords = [&](Axes& into, const Axes& values) {
        for (int i = 0; i < 5; ++i) {
            if (block.axes.has(i)) {
                into[i] = values[i];
            }
        }
    };
    if (block.has(520)) {
        copyWords(shift_, block.axes.values);
    } else if (block.has(920)) {
        if (control_.moveCount() == 0) {
            source_.fail(say("G92 at an unknown position leaves the program's zero unknown"));
        }
        copyWords(shift_, control_.position() - *offsets_[selected_] - block.axes.values);
    } else if (block.has(100)) {
        if (block.l != 2.0 || !block.p || *block.p < 1 || *block.p > 6 || incremental) {
            source_.failAtUnknown("G10");
        }
        auto& offset = offsets_[static_cast<int>(*block.p) - 1];
        if (!offset) {
            offset = Axes::Zero();
        }
        copyWords(*offset, block.axes.values);
    } else {
        return false;
    }
    return true;
}

} // namespace facetcam
