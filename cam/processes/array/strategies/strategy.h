#pragma once
#include "cam/cutting/toolpath.h"

namespace facetcam {

/// The material that one stage of a job removes from a cavity, and its feed. It is what lies within
/// `bounds` in the cavity moved by `lift`, less what earlier stages take. Both are in the
/// structure's own frame, about the anchor.
struct StageZone {
    /// Untranslated, such as "the roughing feed".
    const char* feedName;
    /// In mm/min.
    double feed;
    Vec3 lift = Vec3::Zero();
    Region bounds = {};
};

/// One value of `process.strategy` for arrays.
struct Strategy {
    std::string name;
    const char* label;
    /// The values of `structure.kind` and `tool.kind` that it needs.
    std::string structure;
    std::string tool;
    /// The presets that can run it, the usual one first.
    std::vector<std::string> machines;
    Schema parameters;

    /// The first pose, in the structure's own frame. A machine with no rotaries
    /// holds it with a fixture.
    Pose (*firstPose)(const Settings& job);
    /// Adds what keeps the job's tool from cutting the structure.
    void (*checkTool)(const Settings& job, std::vector<Problem>& problems);
    /// Throws InputError for a design or for depths that it cannot cut.
    Toolpath (*plan)(const Settings& job, const Design& design);
    /// The thickest chip that it means to take.
    double (*thickestChip)(const Settings& job);
    /// In cutting order. The last takes all that the others leave.
    std::vector<StageZone> (*stages)(const Settings& job, const Design& design);

    /// Whether it cuts with the faces that are otherwise the tool's flanks.
    bool cutsBackward = false;
    /// Values, besides its own parameters' defaults, that make a new job work.
    std::vector<std::pair<std::string, Value>> startingValues = {};

    bool runsOnThreeAxes() const {
        return std::find(machines.begin(), machines.end(), "xyz") != machines.end();
    }
};

/// A structure's first strategy here is the one that a job gets when it changes to that structure.
const std::vector<Strategy>& strategies();

Strategy unidirectionalStrategy();
Strategy bidirectionalStrategy();
Strategy shiftingStrategy();
Strategy chisellingStrategy();
Strategy groovingStrategy();

} // namespace facetcam
