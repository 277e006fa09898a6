#pragma once
#include "cam/machine/chain.h"
#include "core/cad/rigid_body.h"

namespace facetcam {

/// The true shape of a link, from a file that the machine file names.
struct LinkBody {
    int link;
    std::string path;
    /// In the machine frame, with all axes at zero.
    RigidBody body;
};

/// Reads all that the machine file gives. Throws InputError.
std::vector<LinkBody> readLinkBodies(const Machine& machine);

/// Such as "the bed", or "the body of axis A".
std::string linkName(const Machine& machine, int link);

} // namespace facetcam
