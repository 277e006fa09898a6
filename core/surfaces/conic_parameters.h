#pragma once
// The two keys of the conic that most kinds of surface start from.

#include "core/base/message.h"
#include "core/settings/parameter.h"
#include "core/surfaces/surface_keys.h"

namespace facetcam {

inline Parameter radiusParameter() {
    return Parameter::length(
        keys::surface::radius, phrase("Radius"), -1e7, 1e7,
        phrase("The radius of curvature at the vertex: positive is concave, and 0 is flat."));
}

inline Parameter conicParameter() {
    // Optimisers leave huge constants on surfaces that are nearly flat.
    return Parameter::quantity(keys::surface::conic, phrase("Conic constant"), Dimension::None,
                               -1e9, 1e9, phrase("0 for a sphere, -1 for a paraboloid."));
}

/// The keys of a base that is flat unless they are given, and then a kind's own.
inline Schema onConicBase(const Schema& own) {
    Schema schema{radiusParameter().byDefault(0.0), conicParameter().byDefault(0.0)};
    append(schema, own);
    return schema;
}

} // namespace facetcam
