#pragma once
#include "viz/meshes/machine_model.h"
#include "viz/scenes/scene.h"

#include <set>

namespace facetcam {

/// How the machine is shown at one moment.
struct MachineShot {
    Axes axes;
    /// The index of the tool in use.
    int cutter = 0;
    /// Whether only the work and the tool are shown, in the frame of a close view.
    bool isClose = false;
    /// The ids of the parts that the user has hidden.
    std::set<std::string> hidden = {};
    /// Besides the tool's tip, a point of the work frame that nothing may hide.
    Vec3 subject = Vec3::Zero();
    /// In the work frame: planes at which the workholding is cut open, as the stock is.
    Region cuts = {};
    /// Whether the diamond is barely tinted, so that the colours behind it stay true.
    bool fadesDiamond = false;
};

/// From the front right and a little above, which shows every axis.
Camera machineCamera(const MachineModel& model);

/// A machine model's parts as layers of a scene. Any thread may make one.
class MachineScene {
public:
    /// The model must outlive it.
    explicit MachineScene(const MachineModel& model);

    /// Replaces all that the scene holds.
    void addTo(Scene& scene);
    /// Shows this, which is in the work frame, in place of the uncut stock.
    void setStock(Scene& scene, const SceneMesh& stock);
    /// From the work frame to the scene's.
    Placement workToView(const MachineShot& shot) const;

    /// Moves the parts, and makes glass of those that stand between the viewer and the subject.
    /// Returns the cutting edges, and in a view of the whole machine the axes' arrows.
    Notes pose(Scene& scene, const MachineShot& shot, const Camera& camera);

    /// The id by which the axes' arrows are hidden.
    static constexpr const char* arrowsId = "arrows";

private:
    Placement bedToView(const MachineShot& shot) const;
    void cutWorkholding(Scene& scene, const Region& cuts);

    const MachineModel& model_;
    std::vector<SceneMesh> meshes_;
    bool hasOwnStock_ = false;
    bool isCutOpen_ = false;
};

} // namespace facetcam
