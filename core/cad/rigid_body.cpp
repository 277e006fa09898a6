#include "core/cad/rigid_body.h"

#include <fcl/geometry/bvh/BVH_model.h>
#include <fcl/math/bv/RSS.h>
#include <fcl/narrowphase/detail/primitive_shape_algorithm/triangle_distance.h>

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
    // FCL's own search goes on to the very nearest pair, which among many equals, as on two
    // cylinders, takes a thousand times longer than finding one that is near enough.
    const auto& own = model_->tree();
    const auto& others = other.model_->tree();
    const auto gapOf = [&](const std::pair<int, int>& nodes) {
        return fcl::distance(otherPlace.turn, otherPlace.shift, own.getBV(nodes.first).bv,
                             others.getBV(nodes.second).bv);
    };

    std::vector<std::pair<int, int>> waiting{{0, 0}};
    while (!waiting.empty()) {
        const auto [first, second] = waiting.back();
        waiting.pop_back();
        const auto& a = own.getBV(first);
        const auto& b = others.getBV(second);

        if (a.isLeaf() && b.isLeaf()) {
            Vec3 here;
            Vec3 there;
            const double gap = fcl::detail::TriangleDistanced::triDistance(
                triangles()[a.primitiveId()].data(), other.triangles()[b.primitiveId()].data(),
                otherPlace.turn, otherPlace.shift, here, there);
            if (gap < reach) {
                return here;
            }
            continue;
        }

        // The larger node is opened, and its nearer half is tried first.
        std::array<std::pair<int, int>, 2> halves{
            {{first, b.leftChild()}, {first, b.rightChild()}}};
        if (b.isLeaf() || (!a.isLeaf() && a.bv.size() > b.bv.size())) {
            halves = {{{a.leftChild(), second}, {a.rightChild(), second}}};
        }
        const std::array gaps{gapOf(halves[0]), gapOf(halves[1])};
        const int further = gaps[1] > gaps[0] ? 1 : 0;
        for (const int half : {further, 1 - further}) {
            // So that a gap which is no number passes nothing over.
            if (!(gaps[half] >= reach)) {
                waiting.push_back(halves[half]);
            }
        }
    }
    return std::nullopt;
}

} // namespace facetcam
