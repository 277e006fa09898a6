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
    std::string incidence;
    std::string azimuth;
    std::string sweptKey;
    std::string sweptValues;
};

struct StudyResult {
    std::optional<Chart> chart;
    Rows rows;
    std::string note;
    /// Shown in 3D when there is no chart.
    std::pair<Mesh, Mesh> meshes;
};

struct Study {
    enum class Asks { Nothing, Direction, Directions, Sweep };
    const char* label;
    Asks asks;
    StudyResult (*run)(const StudyInput& input, const Progress& progress);
};

} // namespace facetcam
