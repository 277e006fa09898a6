#include "cam/cutting/pair_clearance.h"

namespace facetcam {
namespace {

constexpr double fullTurn = 360;
/// What two bodies' triangles may miss of their curved faces.
constexpr double meshError = 2 * bodyDeflection;
/// A sweep and a cell's middle lie up to a radius apart, and the bodies as much again.
constexpr double leastCellRadius = (bodyGap - meshError) / 2;

/// Narrows a stretch of the sweep to where one axis lies between two positions.
Vec2 sharesWithin(const Sweep& sweep, const Vec2& shares, Eigen::Index axis, double low,
                  double high) {
    const double toLow = low - sweep.slack[axis] - sweep.from[axis];
    const double toHigh = high + sweep.slack[axis] - sweep.from[axis];
    const double step = sweep.to[axis] - sweep.from[axis];
    if (step == 0) {
        return toLow <= 0 && toHigh >= 0 ? shares : Vec2(1, 0);
    }
    return {std::max(shares[0], std::min(toLow / step, toHigh / step)),
            std::min(shares[1], std::max(toLow / step, toHigh / step))};
}

} // namespace

PairClearance::PairClearance(const Chain& chain, CarriedBody first, CarriedBody second)
    : chain_(chain), first_(std::move(first)), second_(std::move(second)) {
    addLevers(first_, second_.link);
    addLevers(second_, first_.link);

    for (int axis = 0; axis < std::ssize(chain.machine().axes); ++axis) {
        Vec2 range = chain.machine().axes[axis].travel;
        if (axis >= 3 && range[1] - range[0] >= fullTurn) {
            range = {0, fullTurn};
        }
        if (levers_[axis] > 0) {
            whole_.min()[axis] = range[0];
            whole_.max()[axis] = range[1];
        }
    }
}

void PairClearance::addLevers(const CarriedBody& carried, int other) {
    const std::span<const int> path = chain_.pathTo(carried.link);
    const std::span<const int> shared = chain_.pathTo(other);
    for (const int joint : path) {
        if (std::ranges::count(shared, joint) > 0) {
            continue;
        }
        if (joint < 3) {
            levers_[joint] = 1;
            continue;
        }

        // A further rotary may swing the body anywhere about its own pivot.
        const Axis& axis = chain_.machine().axes[joint];
        const Axis& last = chain_.machine().axes[path.back()];
        const auto fromAxis = [&](const Vec3& point) {
            return (point - axis.point).cross(axis.direction).norm();
        };
        double lever = 0;
        for (const Triangle& triangle : carried.body.triangles()) {
            for (const Vec3& corner : triangle) {
                const double swung = fromAxis(last.point) + (corner - last.point).norm();
                lever = std::max(lever, joint == path.back() ? fromAxis(corner) : swung);
            }
        }
        levers_[joint] = lever * degrees(1).radians();
    }
}

std::optional<Vec3> PairClearance::pointNear(const Axes& axes, double reach) const {
    const Placement place = chain_.placement(first_.link, axes);
    const std::optional<Vec3> point = first_.body.pointNear(
        second_.body, place.inverse() * chain_.placement(second_.link, axes), reach);
    return point ? std::optional(place(*point)) : std::nullopt;
}

std::optional<Vec3> PairClearance::pointInside(const Axes& axes) const {
    for (const auto& [inner, outer] : {std::pair{&first_, &second_}, {&second_, &first_}}) {
        Vec3 point = chain_.placement(inner->link, axes)(inner->body.triangles()[0][0]);
        if (outer->body.contains(chain_.placement(outer->link, axes).inverse()(point))) {
            return point;
        }
    }
    return std::nullopt;
}

bool PairClearance::alwaysTouch() const {
    // Ours: a bearing's gap that is narrower than this could not be proved clear in good time.
    constexpr double bearingGap = 3 * bodyGap;
    // A prime, so that the samples do not all fall on the jaws of a chuck.
    constexpr int steps = 23;
    for (int step = 0; step <= steps; ++step) {
        const Axes axes = whole_.min() + whole_.sizes() * step / steps;
        if (!pointNear(axes, bearingGap) && !pointInside(axes)) {
            return false;
        }
    }
    return true;
}

bool PairClearance::dependsOn(unsigned axes) const {
    for (int axis = 0; axis < levers_.size(); ++axis) {
        if ((axes >> axis & 1U) != 0 && levers_[axis] > 0) {
            return true;
        }
    }
    return false;
}

std::optional<PairClearance::Contact> PairClearance::firstContact(const Sweep& sweep,
                                                                  std::int64_t mostCells) {
    // This bounds memory. What is dropped is judged again when it is needed. Ours.
    constexpr std::size_t mostNodes = 8'000'000;
    if (nodes_.size() > mostNodes) {
        nodes_ = {Unjudged};
    }
    cellsLeft_ = mostCells;

    // An axis that moves both bodies alike, or neither, is left at zero.
    const Axes counts = (levers_.array() > 0).cast<double>();
    Sweep own{.from = sweep.from.cwiseProduct(counts),
              .to = sweep.to.cwiseProduct(counts),
              .slack = (levers_.array() > 0).select(sweep.slack, 0)};

    // Of each endless rotary, the first turn that the sweep enters, and how many it does.
    Vec2 firstTurns = Vec2::Zero();
    Eigen::Vector2i turnCounts(1, 1);
    for (const int axis : {3, 4}) {
        if (whole_.sizes()[axis] < fullTurn) {
            continue;
        }

        const auto [low, high] = std::minmax(own.from[axis], own.to[axis]);
        const double first = std::floor((low - own.slack[axis]) / fullTurn);
        const double count = std::floor((high + own.slack[axis]) / fullTurn) - first + 1;
        // Ours: a move of more turns than this is taken to be at every angle all the way.
        constexpr double mostTurns = 100;
        if (count > mostTurns) {
            own.from[axis] = own.to[axis] = own.slack[axis] = fullTurn / 2;
        } else {
            firstTurns[axis - 3] = first;
            turnCounts[axis - 3] = static_cast<int>(count);
        }
    }

    std::optional<Contact> earliest;
    for (int i = 0; i < turnCounts.prod(); ++i) {
        const Eigen::Vector2i turns(i % turnCounts[0], i / turnCounts[0]);
        const Axes back = axesOf(Vec3::Zero(), fullTurn * (firstTurns + turns.cast<double>()));
        const auto found =
            searchTurn({.from = own.from - back, .to = own.to - back, .slack = own.slack});
        if (found && (!earliest || found->share < earliest->share)) {
            earliest = found;
        }
    }
    return earliest;
}

std::optional<PairClearance::Contact> PairClearance::searchTurn(const Sweep& sweep) {
    if (lastClear_.contains(Cell(sweep.from.cwiseMin(sweep.to) - sweep.slack,
                                 sweep.from.cwiseMax(sweep.to) + sweep.slack))) {
        return std::nullopt;
    }

    Vec2 shares(0, 1);
    for (Eigen::Index axis = 0; axis < levers_.size(); ++axis) {
        shares = sharesWithin(sweep, shares, axis, whole_.min()[axis], whole_.max()[axis]);
    }
    return search(0, whole_, sweep, shares);
}

std::optional<PairClearance::Contact>
PairClearance::search(std::size_t node, const Cell& cell, const Sweep& sweep, const Vec2& shares) {
    if (shares[0] > shares[1]) {
        return std::nullopt;
    }

    const Axes reach = cell.sizes().cwiseProduct(levers_) / 2;
    if (nodes_[node] == Unjudged) {
        if (--cellsLeft_ < 0) {
            return Contact{.share = shares[0], .axes = cell.center()};
        }

        const double radius = reach.head<3>().norm() + reach.tail<2>().sum();
        const std::optional<Vec3> near = pointNear(cell.center(), radius + meshError);
        if (!near) {
            nodes_[node] = Clear;
        } else if (radius <= leastCellRadius) {
            return Contact{.share = shares[0], .axes = cell.center(), .point = near};
        } else {
            nodes_[node] = static_cast<std::int32_t>(nodes_.size());
            nodes_.resize(nodes_.size() + 2, Unjudged);
        }
    }
    if (nodes_[node] == Clear) {
        lastClear_ = cell;
        return std::nullopt;
    }

    // The half that the sweep enters first comes first, so that the contact found is the earliest.
    Eigen::Index axis = 0;
    reach.maxCoeff(&axis);
    const bool falls = sweep.to[axis] < sweep.from[axis];
    for (const bool upper : {falls, !falls}) {
        Cell half = cell;
        (upper ? half.min() : half.max())[axis] = cell.center()[axis];
        const Vec2 within = sharesWithin(sweep, shares, axis, half.min()[axis], half.max()[axis]);
        if (auto found = search(nodes_[node] + (upper ? 1 : 0), half, sweep, within)) {
            return found;
        }
    }
    return std::nullopt;
}

} // namespace facetcam
