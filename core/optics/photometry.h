#pragma once
#include "core/optics/tracer.h"

namespace facetcam {

/// One of the geometries in which a regulation measures a reflector.
struct TestPoint {
    /// Between the source and the detector, as seen from the part.
    Angle observation;
    /// Where the source stands, from the mounted part's axis.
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
