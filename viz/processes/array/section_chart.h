#pragma once
#include "cam/processes/array/playback/cut_stock.h"
#include "viz/drawing/chart.h"
#include "viz/meshes/notes.h"

namespace facetcam {

/// An upright plane, by points of the work frame.
struct SectionPlace {
    Vec3 through;
    /// The anchor of the cell there.
    Vec3 middle;
    bool alongRow;
};

struct Section {
    Chart chart;
    /// The chart's line for the design, in the work frame.
    Notes profile;
};

/// The stock as it stands and the design, in that plane, with the outline of a diamond that is
/// placed in the work frame.
Section sectionAt(CutStock& stock, const SectionPlace& place, const Polyhedron& diamond);

} // namespace facetcam
