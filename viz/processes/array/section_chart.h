#pragma once
#include "cam/processes/array/playback/cut_stock.h"
#include "viz/drawing/chart.h"

namespace facetcam {

/// An upright plane, by points of the work frame.
struct SectionPlace {
    Vec3 through;
    /// The anchor of the cell there.
    Vec3 middle;
    bool alongRow;
};

/// The stock as it stands and the design, in that plane, with the outline of a diamond that is
/// placed in the work frame.
Chart sectionChart(CutStock& stock, const SectionPlace& place, const Polyhedron& diamond);

} // namespace facetcam
