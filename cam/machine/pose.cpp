#include "cam/machine/pose.h"

#include <Eigen/Cholesky>

namespace facetcam {
namespace {

using Residual = std::function<Vec3(const Turns&)>;

/// Gauss-Newton over the free rotaries.
Turns minimise(const Residual& residual, Turns turns, const std::array<bool, 2>& isFree) {
    constexpr int mostRounds = 30;
    // In degrees: the step of the central differences, and a step too small to go on for.
    constexpr double nudge = 1e-3;
    constexpr double settled = 1e-11;
    // A rotary that is not free has no slope, which would make the equations singular.
    constexpr double damping = 1e-14;

    for (int round = 0; round < mostRounds; ++round) {
        Eigen::Matrix<double, 3, 2> slope = Eigen::Matrix<double, 3, 2>::Zero();
        for (const int i : {0, 1}) {
            if (isFree[i]) {
                const Vec3 ahead = residual(turns + nudge * Turns::Unit(i));
                const Vec3 behind = residual(turns - nudge * Turns::Unit(i));
                slope.col(i) = (ahead - behind) / (2 * nudge);
            }
        }

        const Turns step = (slope.transpose() * slope + damping * Eigen::Matrix2d::Identity())
                               .ldlt()
                               .solve(slope.transpose() * residual(turns));
        turns -= step;
        if (step.norm() < settled) {
            break;
        }
    }
    return turns;
}

/// The machine as designed: a rotary that is within 2° of X, Y or Z lies exactly along it.
Machine idealised(Machine machine) {
    for (Axis& axis : machine.axes) {
        int nearest = 0;
        if (axis.direction.cwiseAbs().maxCoeff(&nearest) > degrees(2).cos()) {
            axis.direction = Vec3::Unit(nearest) * std::copysign(1.0, axis.direction[nearest]);
        }
    }
    return machine;
}

/// The same angle, from -1° upward where the travel allows, else as near to the travel as can be.
double withinTravel(const Axis& axis, double angle) {
    const double plain = angle - 360 * std::floor((angle + 1) / 360);
    const auto excess = [&](double a) {
        return std::max({axis.travel[0] - a, a - axis.travel[1], 0.0});
    };
    return std::min({plain, plain - 360, plain + 360},
                    [&](double a, double b) { return excess(a) < excess(b) - 1e-9; });
}

/// The free rotaries' angles, on a coarse grid, that leave the least residual.
Turns coarseStart(const Residual& residual, const std::array<bool, 2>& isFree) {
    constexpr int gridDegrees = 45;
    Turns best = Turns::Zero();
    for (int first = 0; first < 360; first += gridDegrees) {
        for (int second = 0; second < 360; second += gridDegrees) {
            const Turns trial(isFree[0] ? first : 0, isFree[1] ? second : 0);
            if (residual(trial).norm() < residual(best).norm()) {
                best = trial;
            }
        }
    }
    return best;
}

} // namespace

Pose Pose::onTable(Angle tilt, Angle turn, const Vec3& edge) {
    const Mat3 table = rotation(Vec3::UnitX(), tilt) * rotation(Vec3::UnitZ(), turn);
    return {.toolAxes = table.transpose(), .edge = edge};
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
    Turns turns = minimise(wholeTurn, coarseStart(wholeTurn, isFree), isFree);
    constexpr double reachedRadians = 1e-7;
    if (wholeTurn(turns).norm() > reachedRadians) {
        return std::nullopt;
    }

    // A rotary along the edge cannot align it, and stays at its nominal angle.
    const auto edgeError = [&](const Machine& m, const Turns& at) -> Vec3 {
        return error(m, at) * pose.edge - pose.edge;
    };
    constexpr double leastLeverage = 0.1;
    for (int i = 0; i < machine.rotaryCount(); ++i) {
        const double swingInOneDegree = edgeError(ideal, turns + Turns::Unit(i)).norm();
        isFree[i] = swingInOneDegree > leastLeverage * degrees(1).radians();
    }
    turns = minimise([&](const Turns& at) { return edgeError(machine, at); }, turns, isFree);

    for (int i = 0; i < machine.rotaryCount(); ++i) {
        // Adding zero turns -0 into 0, since a sign may mean a direction.
        turns[i] = machine.rounded(withinTravel(machine.rotary(i), turns[i])) + 0.0;
    }
    const Angle misalignment = angleBetween(error(machine, turns) * pose.edge, pose.edge);
    return SolvedPose{.turns = turns, .misalignment = misalignment};
}

} // namespace facetcam
