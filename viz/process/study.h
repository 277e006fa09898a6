#pragma once
#include "cam/job/analysis/optical_studies.h"
#include "cam/process/plan.h"
#include "viz/drawing/chart.h"
#include "viz/meshes/mesh.h"

namespace facetcam {

/// What the Analysis step's fields say, as typed.
struct StudyInput {
    Job job;
    /// Null if the job cannot be cut.
    std::shared_ptr<const Plan> plan;
    Traced traced;
    /// The light's direction in degrees, or a list of them for a study that asks for several.
    std::string incidence;
    std::string azimuth;
    /// The key of the job that a sweep varies, and the values that it takes.
    std::string sweptKey;
    std::string sweptValues;
};

struct StudyResult {
    std::optional<Chart> chart;
    Rows rows;
    std::string note;
    /// The surface and the rays, shown in 3D when there is no chart.
    std::pair<Mesh, Mesh> meshes;
};

/// One entry in the Analysis step's list.
struct Study {
    /// Which of the input's fields it reads, and so which the form shows.
    enum class Asks { Nothing, Direction, Directions, Sweep };

    /// Not yet translated.
    const char* label;
    Asks asks;
    /// Called off the UI thread. Throws InputError.
    StudyResult (*run)(const StudyInput& input, const Progress& progress);
};

} // namespace facetcam
