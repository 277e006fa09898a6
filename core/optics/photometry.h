#pragma once
#include "core/optics/tracer.h"

namespace facetcam {

struct TestPoint {
    Angle observation;
    Angle vertical;
    Angle horizontal;
    /// The coefficient of luminous intensity in mcd/lx: the least allowed, and as traced.
    double least;
    Estimate traced;
};

/// Traces the job's table of test points, with the detector above the source. Throws InputError.
std::vector<TestPoint> measureIntensity(const Settings& job, const OpticalPart& part,
                                        const Progress& progress = {});
/// What the prediction leaves out.
std::string photometryCaveats(const OpticalPart& part);

} // namespace facetcam
