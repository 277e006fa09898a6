#pragma once
#include "cam/cutting/findings.h"
#include "cam/cutting/slide_meter.h"
#include "cam/nc/reader/reading.h"

namespace facetcam {

/// Reports each axis that a move takes past its travel, its speed or its acceleration.
class AxisCheck {
public:
    explicit AxisCheck(const Machine& machine) : machine_(machine) {}

    /// Takes every move in order, since an acceleration depends on the moves before.
    void check(const NcMove& move, const Report& report);

private:
    void checkAcceleration(const NcMove& move, double seconds, const Report& report);

    const Machine& machine_;
    SlideMeter slides_;
    SlideMeter rotaries_;
};

} // namespace facetcam
