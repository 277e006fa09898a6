#pragma once
#include "toolpath/toolpath.h"

namespace facetcam {

/// One value of `process.strategy` for arrays.
struct Strategy {
    std::string name;
    const char* label;
    std::string structure;
    std::string tool;
    /// The presets that can run it, the usual one first.
    std::vector<std::string> machines;
    Schema parameters;
    /// The first pose, in the structure's own frame. A machine with no rotaries holds it with a fixture.
    Pose (*firstPose)(const Settings& job);
    /// Adds what keeps the job's tool from cutting the structure.
    void (*checkTool)(const Settings& job, std::vector<Problem>& problems);
    Toolpath (*plan)(const Settings& job, const Design& design);
    /// The thickest chip that it means to take.
    double (*thickestChip)(const Settings& job);
    /// Whether it cuts with the faces that are otherwise the tool's flanks.
    bool cutsBackward = false;
    /// Values, besides its own parameters' defaults, that make a new job work.
    std::vector<std::pair<std::string, Value>> startingValues = {};
};

const std::vector<Strategy>& strategies();
Strategy unidirectionalStrategy();
Strategy bidirectionalStrategy();
Strategy shiftingStrategy();
Strategy chisellingStrategy();
Strategy groovingStrategy();

/// Depths and feeds for roughing and finishing, with the strategy's defaults.
Schema cuttingParameters(double roughDepth, double roughFeed, double finishDepth, double finishFeed);
Parameter finishCutsParameter(double byDefault);
Parameter orderParameter();
Order orderOf(const Settings& job);
/// The larger of the roughing and finishing depths.
double thickerLayer(const Settings& job);
/// The allowance left after each layer of nested cuts, from the whole of `total` down to none.
std::vector<std::pair<double, Operation>> nestedAllowances(const Settings& job, double total);
int roughLayerCount(const std::vector<std::pair<double, Operation>>& allowances);
Figure roughLayersFigure(int count);
/// Refuses a tool whose `clearance + wedge` does not fit a corner.
void checkWedge(const Settings& job, Angle corner, std::vector<Problem>& problems);

void checkSharperThan(const Settings& job, const std::string& key, Angle limit, std::vector<Problem>& problems);
/// Where an angle of the tool is copied into the part: refuses any other tool, and says which is needed.
void checkFormingAngle(const Settings& job, const std::string& key, Angle needed, std::vector<Problem>& problems);

} // namespace facetcam
