#pragma once
#include "core/cad/triangles.h"

#include <memory>
#include <optional>

namespace facetcam {

/// A body of any shape, as triangles, that can tell how near it is to another. Copies share it.
class RigidBody {
public:
    /// There must be a triangle.
    explicit RigidBody(Triangles triangles);

    const Triangles& triangles() const;
    const Box& bounds() const;
    /// By the winding number, so a small hole in the surface does not upset it.
    bool contains(const Vec3& point) const;

    /// A point of this body's surface that lies within `reach` of the other's, if there is one. The
    /// point is in this body's frame, and `otherPlace` leads from the other's frame to that.
    std::optional<Vec3> pointNear(const RigidBody& other, const Placement& otherPlace,
                                  double reach) const;

private:
    struct Model;
    std::shared_ptr<const Model> model_;
};

} // namespace facetcam
