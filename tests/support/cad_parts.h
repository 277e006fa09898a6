#pragma once
// CAD files for the tests, built by OpenCASCADE from closed forms.

#include "core/geometry/algebra.h"

#include <optional>
#include <string>

namespace facetcam {

/// A corner of a profile as X and Z. With `through`, an arc by that point leads to it.
struct ProfileCorner {
    Vec2 point;
    std::optional<Vec2> through;
};

using Profile = std::vector<ProfileCorner>;

/// A disc of radius 4, with a hollow of radius 10 that is 4 across and starts at Z 0.
Profile dimpledDisc();

/// The closed profile turned about Z, and then placed. As NURBS its faces name no axis.
void writeTurnedPart(const std::string& path, const Profile& profile,
                     const Placement& placement = {}, bool asNurbs = false);
/// The closed profile drawn out along Y, that far to either side.
void writeDrawnPart(const std::string& path, const Profile& profile, double halfLength);

} // namespace facetcam
