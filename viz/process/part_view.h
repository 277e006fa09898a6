#pragma once
#include "cam/process/plan.h"
#include "viz/meshes/mesh.h"

namespace facetcam {

/// A place for the camera to go to.
struct CloseUp {
    Vec3 focus;
    /// Half of the view's height, in mm.
    double halfHeight;
};

/// A new value for one key of the job.
struct KeyEdit {
    std::string key;
    Value value;
};

/// Two opposite corners of a rectangle in the work frame's XY plane.
using Footprint = std::pair<Vec3, Vec3>;

/// A workpiece as the Design step shows it, in the work frame. Any thread may call it.
/// Throughout, `chosen` is the point that the user picked last.
class PartView {
public:
    virtual ~PartView() = default;

    /// Of a part too large to draw whole, the footprint round a point that is drawn in detail.
    virtual std::optional<Box> windowAt(const Vec3&) const { return std::nullopt; }

    /// `window` is what windowAt() gave.
    virtual Mesh mesh(const std::optional<Box>& window, const Progress& progress) const = 0;
    /// What the camera takes in, given that mesh.
    virtual Box extent(const Mesh& mesh) const = 0;
    virtual CloseUp closeUp(const std::optional<Vec3>& chosen) const = 0;
    /// A sample of the tool's way; empty if the job cannot be cut.
    virtual Mesh path(const std::optional<Vec3>& chosen) const = 0;

    // The rest are for a part whose cells can be chosen one by one.

    /// What is chosen until the user picks; nothing if it has no such cells.
    virtual std::optional<Vec3> firstChoice() const { return std::nullopt; }

    virtual std::optional<int> cellAt(const Vec3&) const { return std::nullopt; }

    /// What the window lists about a cell.
    virtual Rows describe(int) const { return {}; }

    /// Adds a cell's outline to the mesh.
    virtual void outline(int, Mesh&) const {}

    /// Adds the outlines of the cells that the job switches off.
    virtual void outlineCellsOff(const Settings&, Mesh&) const {}

    virtual bool hasCellsUnder(const Footprint&) const { return false; }

    /// Switches the cells there off, or on if none is.
    virtual std::optional<KeyEdit> switchCells(const Settings&, const Footprint&) const {
        return std::nullopt;
    }

    /// The edit that turns the cells there by the angle.
    virtual std::optional<KeyEdit> turnCells(const Settings&, const Footprint&, Angle) const {
        return std::nullopt;
    }
};

} // namespace facetcam
