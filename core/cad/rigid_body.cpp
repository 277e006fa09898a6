#include "core/cad/rigid_body.h"

#include <fcl/geometry/bvh/BVH_model.h>
#include <fcl/math/bv/RSS.h>
#include <fcl/narrowphase/distance.h>

#include <mutex>

namespace facetcam {

struct RigidBody::Model {
    Triangles triangles;
    Box bounds;

    /// Built when it is first needed, since a body that is only drawn does without.
    const fcl::BVHModel<fcl::RSSd>& tree() const {
        std::call_once(built_, [this] {
            const auto count = static_cast<int>(triangles.size());
            tree_.beginModel(count, 3 * count);
            for (const Triangle& triangle : triangles) {
                tree_.addTriangle(triangle[0], triangle[1], triangle[2]);
            }
            tree_.endModel();
        });
        return tree_;
    }

private:
    mutable std::once_flag built_;
    mutable fcl::BVHModel<fcl::RSSd> tree_;
};

RigidBody::RigidBody(Triangles triangles) {
    const auto model = std::make_shared<Model>();
    model->triangles = std::move(triangles);
    for (const Triangle& triangle : model->triangles) {
        model->bounds.extend(boundsOf(triangle));
    }
    model_ = model;
}

const Triangles& RigidBody::triangles() const {
    return model_->triangles;
}

const Box& RigidBody::bounds() const {
    return model_->bounds;
}

bool RigidBody::contains(const Vec3& point) const {
    if (!bounds().contains(point)) {
        return false;
    }

    // Each triangle's solid angle, by Van Oosterom and Strackee (1983). From inside they sum to 4π.
    double angle = 0;
    for (const Triangle& triangle : triangles()) {
        const Vec3 a = (triangle[0] - point).normalized();
        const Vec3 b = (triangle[1] - point).normalized();
        const Vec3 c = (triangle[2] - point).normalized();
        angle += 2 * std::atan2(a.dot(b.cross(c)), 1 + a.dot(b) + b.dot(c) + c.dot(a));
    }
    return std::abs(angle) > 3 * std::numbers::pi;
}

std::optional<Vec3> RigidBody::pointNear(const RigidBody& other, const Placement& otherPlace,
                                         double reach) const {
    fcl::Transform3d place = fcl::Transform3d::Identity();
    place.linear() = otherPlace.turn;
    place.translation() = otherPlace.shift;

    // Starting from `reach` spares the search all that lies further apart.
    fcl::DistanceResultd result(reach);
    fcl::distance(&model_->tree(), fcl::Transform3d::Identity(), &other.model_->tree(), place,
                  fcl::DistanceRequestd(true), result);
    if (result.min_distance >= reach) {
        return std::nullopt;
    }
    return result.nearest_points[0];
}

} // namespace facetcam
