#include "core/cad/cad_top.h"

namespace facetcam {
namespace {

/// A wall has no height to give. A triangle steeper than 89.9° counts as one.
bool standsUpright(const Vec3& normal) {
    constexpr double leastCosine = 2e-3;
    return !(std::abs(normal.z()) > leastCosine * normal.norm());
}

/// Three places in each span, and enough round a surface of revolution.
std::vector<double> placesAmong(const std::vector<double>& knots) {
    constexpr int fewest = 8;
    constexpr int most = 900;
    const int spans = static_cast<int>(knots.size()) - 1;
    const int count = std::clamp(3 * spans, fewest, std::max(most, spans));

    std::vector<double> places;
    for (int i = 0; i < count; ++i) {
        const double along = static_cast<double>(i) * spans / count;
        const int span = static_cast<int>(along);
        places.push_back(std::lerp(knots[span], knots[span + 1], along - span));
    }
    return places;
}

/// At most a share of the region's diagonal apart, on the stretch of a line that lies in it.
std::vector<Vec2> placesAlong(const Vec2& from, const Vec2& to, const Eigen::AlignedBox2d& region,
                              double share) {
    const Vec2 along = to - from;
    double first = 0;
    double last = 1;
    for (const int axis : {0, 1}) {
        if (along[axis] != 0) {
            const double low = (region.min()[axis] - from[axis]) / along[axis];
            const double high = (region.max()[axis] - from[axis]) / along[axis];
            first = std::max(first, std::min(low, high));
            last = std::min(last, std::max(low, high));
        }
    }

    std::vector<Vec2> places;
    const double pieces =
        std::ceil((last - first) * along.norm() / (share * region.diagonal().norm()));
    places.reserve(pieces > 0 ? static_cast<std::size_t>(pieces) : 0);
    for (int piece = 0; piece < pieces; ++piece) {
        places.emplace_back(from + along * std::lerp(first, last, (piece + 0.5) / pieces));
    }
    return places;
}

} // namespace

CadTop::CadTop(CadFaces faces, const Placement& placement)
    : faces_(std::move(faces)), placement_(placement) {
    for (int index = 0; index < std::ssize(faces_); ++index) {
        CadFace& face = faces_[index];
        slack_ = std::max(slack_, face.slack);
        std::vector<Vec2>& speeds = speeds_.emplace_back();
        for (CadFace::Node& node : face.nodes) {
            speeds.emplace_back(face.evaluate(node.parameters).tangents.colwise().norm());
            node.point = placement(node.point);
        }
        for (const auto& triangle : face.triangles) {
            addFacet(index, triangle);
        }
    }
    listFacets();
}

void CadTop::addFacet(int face, std::array<int, 3> nodes) {
    const CadFace& owner = faces_[face];
    const Vec3 normal = owner.areaNormal(nodes);
    if (standsUpright(normal)) {
        return;
    }
    if (normal.z() < 0) {
        std::swap(nodes[1], nodes[2]);
    }

    Facet facet{.face = face, .nodes = nodes};
    for (int corner = 0; corner < 3; ++corner) {
        const Vec2 from = owner.nodes[nodes[corner]].point.head<2>();
        const Vec2 along = owner.nodes[nodes[(corner + 1) % 3]].point.head<2>() - from;
        const Vec2 outward = Vec2(along.y(), -along.x()).normalized();
        facet.edges[corner] << outward, -outward.dot(from);
        facet.bounds.extend(from + Vec2::Constant(owner.slack));
        facet.bounds.extend(from - Vec2::Constant(owner.slack));
    }
    bounds_.extend(facet.bounds);
    facets_.push_back(facet);
}

void CadTop::listFacets() {
    constexpr double mostSquaresASide = 256;
    squaresASide_ = static_cast<int>(std::clamp(std::sqrt(facets_.size()), 1.0, mostSquaresASide));
    squares_.resize(static_cast<std::size_t>(squaresASide_) * squaresASide_);
    const Vec2 size = bounds_.sizes() / squaresASide_;

    for (int index = 0; index < std::ssize(facets_); ++index) {
        const Facet& facet = facets_[index];
        const Eigen::Array2i first = squareOf(facet.bounds.min());
        const Eigen::Array2i last = squareOf(facet.bounds.max());
        for (int i = first.x(); i <= last.x(); ++i) {
            for (int j = first.y(); j <= last.y(); ++j) {
                // A long sliver misses most of the squares of its box.
                const Vec2 middle = bounds_.min() + size.cwiseProduct(Vec2(i + 0.5, j + 0.5));
                const auto reaches = [&](const Vec3& edge) {
                    return edge.dot(middle.homogeneous()) <= size.norm() / 2 + slack_;
                };
                if (std::ranges::all_of(facet.edges, reaches)) {
                    squares_[i * squaresASide_ + j].push_back(index);
                }
            }
        }
    }
}

Eigen::Array2i CadTop::squareOf(const Vec2& at) const {
    const Eigen::Array2d share = (at - bounds_.min()).array() / bounds_.sizes().array();
    return (share * squaresASide_).cast<int>().max(0).min(squaresASide_ - 1);
}

CadFace::Node CadTop::nodeOn(const Facet& facet, const Vec3& beyond) const {
    const CadFace& face = faces_[facet.face];
    CadFace::Node mean{.point = Vec3::Zero(), .parameters = Vec2::Zero()};
    double total = 0;
    Vec2 totals = Vec2::Zero();
    for (int edge = 0; edge < 3; ++edge) {
        // A corner weighs as much as the area between the place and the edge opposite.
        const Vec3 along =
            face.nodes[facet.nodes[(edge + 1) % 3]].point - face.nodes[facet.nodes[edge]].point;
        const double weight = std::max(-beyond[edge], 0.0) * along.head<2>().norm();
        const int corner = facet.nodes[(edge + 2) % 3];
        mean.point += weight * face.nodes[corner].point;
        total += weight;

        // At a pole, the parameter that runs round it means nothing.
        constexpr double leastSpeed = 1e-30;
        const Vec2 weights = weight * speeds_[facet.face][corner].cwiseMax(leastSpeed);
        const bool isPole = weights.minCoeff() < 1e-6 * weights.maxCoeff();
        const Vec2 shares =
            isPole ? Vec2(weight * weights / weights.maxCoeff()) : Vec2(weight, weight);
        mean.parameters += shares.cwiseProduct(face.nodes[corner].parameters);
        totals += shares;
    }
    return {.point = mean.point / total, .parameters = mean.parameters.cwiseQuotient(totals)};
}

CadTop::Candidates CadTop::candidatesAt(const Vec2& at) const {
    Candidates candidates;
    if (!bounds_.contains(at)) {
        return candidates;
    }

    const Eigen::Array2i square = squareOf(at);
    for (const int index : squares_[square.x() * squaresASide_ + square.y()]) {
        const Facet& facet = facets_[index];
        if (!facet.bounds.contains(at)) {
            continue;
        }
        const CadFace& face = faces_[facet.face];
        const Vec3 beyond(facet.edges[0].dot(at.homogeneous()),
                          facet.edges[1].dot(at.homogeneous()),
                          facet.edges[2].dot(at.homogeneous()));
        if (beyond.maxCoeff() > face.slack) {
            continue;
        }

        const CadFace::Node mean = nodeOn(facet, beyond);
        // Beyond a sliver's sharp tip its edges pass close by places that it is far from.
        const double outside =
            beyond.maxCoeff() <= 0 ? beyond.maxCoeff() : (mean.point.head<2>() - at).norm();
        candidates.push_back({.face = facet.face, .outside = outside, .node = mean});
    }
    return candidates;
}

std::optional<CadTop::Point> CadTop::solve(const Candidate& start, const Vec2& at) const {
    constexpr double settled = 1e-11;
    constexpr double nearEnough = 1e-7;
    constexpr int mostRounds = 60;
    const auto jetAt = [&](const Vec2& parameters) {
        const CadFace::Jet own = faces_[start.face].evaluate(parameters);
        return CadFace::Jet{.point = placement_(own.point),
                            .tangents = placement_.turn * own.tangents};
    };
    const auto missOf = [&](const CadFace::Jet& jet) -> Vec2 { return at - jet.point.head<2>(); };

    Vec2 parameters = start.node.parameters;
    CadFace::Jet jet = jetAt(parameters);
    double damping = 1;
    for (int round = 0; round < mostRounds && missOf(jet).norm() > settled; ++round) {
        const Vec2 step = jet.tangents.topRows<2>().inverse() * missOf(jet);
        if (!step.allFinite()) {
            break;
        }

        // Near a pole a whole step may overshoot, even onto a cone's other half.
        const CadFace::Jet next = jetAt(parameters + damping * step);
        const bool turnsOver =
            next.tangents.topRows<2>().determinant() * jet.tangents.topRows<2>().determinant() < 0;
        if (!turnsOver && missOf(next).norm() < missOf(jet).norm()) {
            parameters += damping * step;
            jet = next;
            damping = std::min(1.0, 2 * damping);
        } else {
            damping /= 4;
        }
    }

    if (!(missOf(jet).norm() <= nearEnough)) {
        return std::nullopt;
    }
    const Vec3 normal = jet.tangents.col(0).cross(jet.tangents.col(1));
    return Point{.z = jet.point.z(), .slopes = -normal.head<2>() / normal.z(), .face = start.face};
}

std::optional<CadTop::Point> CadTop::find(const Vec2& at, const Vec2& chosenAt) const {
    Candidates candidates = candidatesAt(chosenAt);
    std::ranges::sort(candidates, {}, &Candidate::outside);

    // Faces that meet in an edge stand about this near to each other within their slack of it.
    const double sameSheet = 20 * slack_;
    // The triangles stand off their surfaces by far less than this.
    const double surelyLower = bounds_.diagonal().norm() / 100 + sameSheet;
    double highestFacet = -infinity;
    for (const Candidate& candidate : candidates) {
        if (candidate.outside <= 0) {
            highestFacet = std::max(highestFacet, candidate.node.point.z());
        }
    }

    // A face that only comes near the place wins if those that cover it lie well below.
    std::optional<Point> best;
    for (const Candidate& candidate : candidates) {
        const bool covers = candidate.outside <= 0;
        const bool isSettled = !covers && best && best->face == candidate.face &&
                               std::abs(candidate.node.point.z() - best->z) < surelyLower;
        if (isSettled || !(candidate.outside <= 2 * slack_) ||
            candidate.node.point.z() < highestFacet - surelyLower) {
            continue;
        }

        const std::optional<Point> point = solve(candidate, at);
        // A face whose height cannot be found must not let the one below it stand in.
        if (!point && candidate.outside < -slack_ && candidate.node.point.z() == highestFacet) {
            return std::nullopt;
        }
        if (point && (!best || point->z > best->z + (covers ? 0 : sameSheet))) {
            best = point;
        }
    }
    return best;
}

std::optional<double> CadTop::underside(const Vec2& at, double below) const {
    std::optional<double> next;
    for (const Candidate& candidate : candidatesAt(at)) {
        if (const double z = candidate.node.point.z(); candidate.outside <= 0 && z < below) {
            next = std::max(next.value_or(z), z);
        }
    }
    return next;
}

std::vector<Vec2> CadTop::witnesses(const Eigen::AlignedBox2d& region) const {
    std::vector<Vec2> places;
    for (const Facet& facet : facets_) {
        const auto corner = [&](int i) -> Vec2 {
            return faces_[facet.face].nodes[facet.nodes[i]].point.template head<2>();
        };
        std::ranges::copy(placesAlong(corner(0), (corner(1) + corner(2)) / 2, region, 1.0 / 8),
                          std::back_inserter(places));
    }

    for (const CadFace& face : faces_) {
        for (const CadFace::Node& node : face.nodes) {
            places.emplace_back(node.point.head<2>());
        }
        for (const auto& [from, to] : borderOf({&face, 1})) {
            std::ranges::copy(placesAlong(from.head<2>(), to.head<2>(), region, 1.0 / 200),
                              std::back_inserter(places));
        }
        if (face.isFlat || face.triangles.empty()) {
            continue;
        }
        const std::vector<double> alongV = placesAmong(face.knots[1]);
        for (const double u : placesAmong(face.knots[0])) {
            for (const double v : alongV) {
                places.emplace_back(placement_(face.evaluate({u, v}).point).head<2>());
            }
        }
    }

    std::erase_if(places,
                  [&](const Vec2& place) { return !place.allFinite() || !region.contains(place); });
    return places;
}

std::vector<double> CadTop::areasSeen() const {
    std::vector<double> areas(faces_.size());
    for (const Facet& facet : facets_) {
        const CadFace& face = faces_[facet.face];
        Vec3 middle = Vec3::Zero();
        for (const int node : facet.nodes) {
            middle += face.nodes[node].point / 3;
        }

        const auto top = find(middle.head<2>());
        if (top && top->face == facet.face) {
            areas[facet.face] += face.areaNormal(facet.nodes).z() / 2;
        }
    }
    return areas;
}

std::optional<CadTop::Break>
CadTop::highestBreak(const Eigen::AlignedBox2d& region,
                     const std::function<bool(const Vec2&)>& counts) const {
    // Each edge is looked at from both sides, clear of its slack. What their slopes do not explain
    // is a step.
    const double aside = 4 * slack_;
    constexpr double steepest = 10;

    std::optional<Break> highest;
    for (const CadFace& face : faces_) {
        for (const auto& [from, to] : borderOf({&face, 1})) {
            const Vec2 along = (to - from).head<2>();
            const Vec2 across = aside * Vec2(along.y(), -along.x()).normalized();
            for (const Vec2& place : placesAlong(from.head<2>(), to.head<2>(), region, 1.0 / 200)) {
                if (!counts(place + across) || !counts(place - across)) {
                    continue;
                }

                const auto left = find(place + across);
                const auto right = find(place - across);
                const double height = left && right ? std::abs(left->z - right->z) : infinity;
                const double slope =
                    left && right ? std::fmax(left->slopes.norm(), right->slopes.norm()) : 0;
                if (height > 2 * aside * std::fmin(slope + 0.5, steepest) &&
                    (!highest || height > highest->height)) {
                    highest = {.place = place, .height = height};
                }
            }
        }
    }
    return highest;
}

CadFaces facesOver(const CadFaces& faces, const Placement& placement,
                   const std::function<bool(const Eigen::AlignedBox2d&)>& meets) {
    CadFaces found;
    for (const CadFace& face : faces) {
        const auto isOver = [&](const std::array<int, 3>& triangle) {
            Eigen::AlignedBox2d box;
            for (const int node : triangle) {
                const Vec2 corner = placement(face.nodes[node].point).head<2>();
                box.extend(corner + Vec2::Constant(face.slack));
                box.extend(corner - Vec2::Constant(face.slack));
            }
            return meets(box) && !standsUpright(placement.turn * face.areaNormal(triangle));
        };
        if (std::ranges::any_of(face.triangles, isOver)) {
            found.push_back(face);
        }
    }
    return found;
}

} // namespace facetcam
