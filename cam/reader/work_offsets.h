#pragma once

#include "reader/gcode_block.h"

namespace facetcam {

/// Where a G-code program's zero lies: G54 to G59, shifted by G52 or G92.
class WorkOffsets {
public:
    WorkOffsets(Source& source, const Control& control);

    /// 0 is G54.
    void select(int index);

    void clearShift() { shift_.setZero(); }

    /// Returns whether the block's axis words set an offset, rather than a move.
    bool setFrom(const GCodeBlock& block, bool incremental);

    Axes zero() const { return *offsets_[selected_] + shift_; }

private:
    Source& source_;
    const Control& control_;
    /// Empty where neither the machine file nor the program has said.
    std::array<std::optional<Axes>, 6> offsets_{Axes::Zero()};
    int selected_ = 0;
    Axes shift_ = Axes::Zero();
};

} // namespace facetcam
