#pragma once
#include "analysis/optical_studies.h"
#include "drawing/chart.h"
#include "program/plan.h"
#include "scenes/mesh.h"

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

/// Those that suit the job.
std::vector<Study> studiesFor(const Settings& job);

} // namespace facetcam
