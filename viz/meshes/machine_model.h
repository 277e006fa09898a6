#pragma once
#include "cam/cutting/rig.h"
#include "cam/machine/chain.h"
#include "viz/meshes/notes.h"

namespace facetcam {

/// A machine with a job's tools and workholding on it, as parts that move with its links.
/// A link has the body that its machine file gives, or else a stand-in.
class MachineModel {
public:
    enum class PartKind { Link, Table, Fixture, Stock, Holder, Shank, Diamond };

    struct Part {
        PartKind kind;
        /// The same in every language, and for both tools.
        std::string id;
        /// Translated.
        std::string name;
        int link;
        /// The tool that it belongs to, or -1.
        int cutter = -1;
        /// In the machine frame, with all axes at zero.
        Mesh mesh;
        Box bounds;
        bool isStandIn = false;
    };

    /// Throws InputError if a body cannot be read.
    MachineModel(Machine machine, Rig rig);

    const Machine& machine() const { return chain_.machine(); }

    const Chain& chain() const { return chain_; }

    const Rig& rig() const { return rig_; }

    /// The stock among them is uncut.
    const std::vector<Part>& parts() const { return parts_; }

    /// In the bed's frame: each axis's arrow, and what a view of the whole machine takes in.
    Notes axisArrows(const Axes& axes) const;
    std::vector<Vec3> extent() const;
    /// The axes that point right, away and up for one who stands in front of the machine.
    Mat3 stance() const;

    Placement workToBed(const Axes& axes) const;
    Placement toolToBed(const Axes& axes, int cutter) const;

    Placement toolToWork(const Axes& axes, int cutter) const {
        return workToBed(axes).inverse() * toolToBed(axes, cutter);
    }

    /// From the bed's frame to that of a close view. That is the work frame, but it does not spin
    /// with a lathe's spindle.
    Placement bedToCloseView(Axes axes) const;

private:
    void addLinks();
    void addRig();
    void add(Part part);

    Chain chain_;
    Rig rig_;
    std::vector<Part> parts_;
    std::map<int, Note> arrows_;
};

/// Marks for the work origin and the machine's zero, in the machine frame with all axes at zero.
Notes originNotes(const Rig& rig);

namespace colours {
constexpr Rgb diamond{255, 222, 90};
constexpr Rgb cuttingEdge{25, 25, 30};
constexpr Rgb steel{150, 157, 168};
constexpr Rgb fixture{186, 160, 118};
} // namespace colours

} // namespace facetcam
