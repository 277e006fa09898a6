#pragma once
// A machine's axes and its forward kinematics. docs/machines.md describes the frames.

#include "cam/machine/machine_keys.h"
#include "core/settings/settings.h"

#include <array>

namespace facetcam {

/// X, Y and Z in mm, then the machine's rotaries in degrees, in the order of its file.
using Axes = Eigen::Matrix<double, 5, 1>;
/// The rotaries' angles in degrees.
using Turns = Vec2;

inline Axes axesOf(const Vec3& linear, const Turns& turns) {
    return {linear.x(), linear.y(), linear.z(), turns[0], turns[1]};
}

/// Which axes a move names, as bits.
constexpr unsigned xyAxes = 0b00011;
constexpr unsigned zAxis = 0b00100;
constexpr unsigned linearAxes = 0b00111;
constexpr unsigned rotaryAxes = 0b11000;

/// How a control reads a rotary's position word.
enum class Wrap {
    /// The angle counts on past a full turn.
    None,
    /// The word is an angle within one turn, and the control chooses the way.
    Shortest,
    /// The sign is the direction and the magnitude is the angle, so that -90 goes backward to 90°.
    SignAndMagnitude,
    /// The sign is the direction and part of the angle, so that -90 goes backward to 270°.
    SignedPosition,
};

/// Whose rule a control times its moves by.
enum class Timing : std::uint8_t { Plain, LinuxCnc, TurboPmac, PowerPmac };
constexpr int timingCount = 4;

inline bool isPmac(Timing timing) {
    return timing == Timing::TurboPmac || timing == Timing::PowerPmac;
}

/// How one kind of control drives the axes, whatever language it reads.
struct MotionRules {
    Timing timing = Timing::Plain;
    /// What `wrap = "sign"` means, and whether it does so on every model.
    Wrap signRule = Wrap::SignAndMagnitude;
    bool signRuleIsCertain = false;
    /// Whether it has no setting by which a rotary goes the shortest way.
    bool lacksShortestWrap = false;
    /// Whether an unlimited C goes the shortest way unless the machine file says otherwise.
    bool spindleWraps = false;
};

/// The shortest turn, in degrees, to the same angle as `to`. Half a turn goes forward.
inline double shortestTurn(double from, double to) {
    return to - from - 360 * std::ceil((to - from - 180 - 1e-9) / 360);
}

/// A slide, in mm, or a rotary, in degrees.
struct Axis {
    char letter = 0;
    Vec2 travel{-infinity, infinity};
    /// The highest: units a minute, and units a second squared.
    double speed = 0;
    double acceleration = 0;
    bool carriesWork = true;

    /// The rest are for rotaries, taken with all of them at zero.
    Vec3 direction = Vec3::UnitZ();
    Vec3 point = Vec3::Zero();
    Wrap wrap = Wrap::None;
    /// Whether the file says only "by sign", and the control may mean either rule by that.
    bool signRuleIsAssumed = false;
    /// Whether the file names a wrap rule that the control is known not to have.
    bool controlLacksWrap = false;

    /// False for an axis that the machine lacks, such as a lathe's Y.
    bool moves() const { return travel[1] > travel[0]; }

    /// What a rotary does at an angle in degrees: it turns about its own point, not the origin.
    Placement turnedBy(double angle) const {
        const Mat3 turn = rotation(direction, degrees(angle));
        return {turn, point - turn * point};
    }
};

/// What a machine file describes, under one control.
struct Machine {
    /// Throws InputError. machineOf() gives a machine the control that its file names.
    Machine(const Settings& values, const MotionRules& control);

    /// The same machine with another control, which may wrap and time its moves differently.
    Machine under(const MotionRules& control) const;

    /// Everything that the file says, including what only posts and readers need.
    Settings settings;
    /// Three linear axes, then up to two rotaries from the bed outward.
    std::vector<Axis> axes;
    /// How the tool is mounted, about Z.
    Mat3 toolMount;

    Timing timing = Timing::Plain;
    /// LinuxCNC's servo period.
    double servoSeconds = 0;
    /// A PMAC's segmentation time, where the file gives it.
    std::optional<double> segmentSeconds;
    /// False for the stand-in that a program is read on when no machine is given.
    bool isDescribed = true;

    int rotaryCount() const { return static_cast<int>(axes.size()) - 3; }

    const Axis& rotary(int index) const { return axes[3 + index]; }

    /// Whether its one rotary carries the work about Z.
    bool isLathe() const {
        return rotaryCount() == 1 && rotary(0).carriesWork &&
               rotary(0).direction.head<2>().norm() < 1e-9;
    }

    /// Whether its file gives the true shape of any link.
    bool hasBodies() const { return !settings.fileKeys().empty(); }

    /// The axis with that letter, or -1.
    int axisOf(char letter) const;

    /// The smallest step that a program can write.
    double resolution() const { return std::pow(10.0, -settings.integer(keys::machine::decimals)); }

    /// A position as a program writes it.
    double rounded(double position) const {
        return std::round(position * stepsAUnit_) / stepsAUnit_;
    }

    /// What the rotaries do to the work, and to the tool before the linear axes move it.
    Placement table(const Turns& turns) const { return chain(turns, true); }

    Placement head(const Turns& turns) const { return chain(turns, false); }

    /// From the frame of a tool with a measured offset to the machine frame.
    Placement tool(const Axes& at, const Vec3& offset) const {
        const Placement slides{Mat3::Identity(), at.head<3>()};
        return slides * head(at.tail<2>()) * Placement{toolMount, offset};
    }

private:
    void takeControl(const MotionRules& control);
    /// The rotaries that carry the work, or else those that carry the tool, as one placement.
    Placement chain(const Turns& turns, bool work) const;

    double stepsAUnit_ = std::round(1 / resolution());
};

/// The keys of an axis's table in a machine file.
const AxisKeys& keysOfAxis(const Machine& machine, int axis);

} // namespace facetcam
