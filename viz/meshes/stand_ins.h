#pragma once
#include "cam/cutting/rig.h"
#include "cam/machine/chain.h"
#include "viz/meshes/notes.h"

namespace facetcam {

/// Plain shapes for a machine's links, made up from its chain and its travels. They move as the
/// links do, but their sizes are ours and stand for no real machine.
struct StandIns {
    /// By link, in the machine frame with all axes at zero.
    std::array<Mesh, linkCount> meshes;
    /// By axis: an arrow for its direction and travel, fixed to the link that it stands on.
    std::map<int, Note> arrows;
};

StandIns standInsFor(const Chain& chain, const Rig& rig);

/// The machine's axes that point right, away and up for one who stands in front of it.
Mat3 stanceOf(const Rig& rig);

Rgb linkColour(int link);

} // namespace facetcam
