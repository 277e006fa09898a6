#include "cam/machine/pose.h"

#include <Eigen/Cholesky>

namespace facetcam {
namespace {

using Residual = std::function<Vec3(const Turns&)>;

/// Gauss-Newton over the free rotaries.
Turns minimise(const Residual& residual, Turns turns, const std::array<bool, 2>& isFree) {
    for (int round = 0; round < 30; ++round) {
        Eigen::Matrix<double, 3, 2> slope = Eigen::Matrix<double, 3, 2>::Zero();
        constexpr double nudge = 1e-3;
        for (const int i : {0, 1}) {
            if (isFree[i]) {
                slope.col(i) = (residual(turns + nudge * Turns::Unit(i)) -
                                residual(turns - nudge * Turns::Unit(i))) /
                               (2 * nudge);
            }
        }
        const Turns step = (slope.transpose() * slope + 1e-14 * Eigen::Matrix2d::Identity())
                               .ldlt()
                               .solve(slope.transpose() * residual(turns));
        turns -= step;
        if (step.norm() < 1e-11) {
            break;
        }
    }
    return turns;
}

/// The machine as it was meant to be built: each rotary along the principal axis that it is within
/// 2° of.
Machine idealised(Machine machine) {
    for (Axis& axis : machine.axes) {
        int nearest = 0;
        if (axis.direction.cwiseAbs().maxCoeff(&nearest) > degrees(2).cos()) {
            axis.direction = Vec3::Unit(nearest) * std::copysign(1.0, axis.direction[nearest]);
        }
    }
    return machine;
}

/// The same angle, from just under 0 upward where the travel allows, else as near to the travel as
/// can be.
double withinTravel(const Axis& axis, double angle) {
    const double plain = angle - 360 * std::floor((angle + 1) / 360);
    const auto excess = [&](double a) {
        return std::max({axis.travel[0] - a, a - axis.travel[1], 0.0});
    };
    return std::min({plain, plain - 360, plain + 360},
                    [&](double a, double b) { return excess(a) < excess(b) - 1e-9; });
}

} // namespace

Pose Pose::onTable(Angle tilt, Angle turn, const Vec3& edge) {
    return {(rotation(Vec3::UnitX(), tilt) * rotation(Vec3::UnitZ(), turn)).transpose(), edge};
}

std::optional<SolvedPose> solvePose(const Machine& machine, const Mat3& fixture, const Pose& pose) {
    // From the tool as it stands to the tool as it should stand.
    const auto error = [&](const Machine& m, const Turns& turns) -> Mat3 {
        return (m.head(turns).turn * m.toolMount).transpose() * m.table(turns).turn * fixture *
               pose.toolAxes;
    };
    const Machine ideal = idealised(machine);
    const Residual wholeTurn = [&](const Turns& turns) -> Vec3 {
        const Eigen::AngleAxisd turn(error(ideal, turns));
        return turn.axis() * turn.angle();
    };
    std::array<bool, 2> isFree{machine.rotaryCount() > 0, machine.rotaryCount() > 1};
    Turns turns = Turns::Zero();
    for (int first = 0; first < 360; first += 45) {
        for (int second = 0; second < 360; second += 45) {
            if (const Turns trial(isFree[0] ? first : 0, isFree[1] ? second : 0);
                wholeTurn(trial).norm() < wholeTurn(turns).norm()) {
                turns = trial;
            }
        }
    }
    turns = minimise(wholeTurn, turns, isFree);
    if (wholeTurn(turns).norm() > 1e-7) {
        return std::nullopt;
    }

    // A rotary along the edge cannot align it, and stays at its nominal angle.
    const auto edgeError = [&](const Machine& m, const Turns& at) -> Vec3 {
        return error(m, at) * pose.edge - pose.edge;
    };
    for (int i = 0; i < machine.rotaryCount(); ++i) {
        isFree[i] = edgeError(ideal, turns + Turns::Unit(i)).norm() > 0.1 * degrees(1).radians();
    }
    turns = minimise([&](const Turns& at) { return edgeError(machine, at); }, turns, isFree);
    for (int i = 0; i < machine.rotaryCount(); ++i) {
        turns[i] = machine.rounded(withinTravel(machine.rotary(i), turns[i])) + 0.0;
    }
    return SolvedPose{turns, angleBetween(error(machine, turns) * pose.edge, pose.edge)};
}

} // namespace facetcam
