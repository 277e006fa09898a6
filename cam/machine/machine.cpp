#include "cam/machine/machine.h"

#include "core/base/message.h"

namespace facetcam {
namespace {

Axis readAxis(const Settings& values, const AxisKeys& table, char letter,
              std::vector<Problem>& problems) {
    Axis axis{.letter = letter};
    if (values.find(table.travel) != nullptr) {
        axis.travel = values.vec2(table.travel);
    }
    if (axis.travel[0] > axis.travel[1]) {
        problems.push_back(values.located({table.travel, say("the lower limit must come first")}));
    }
    if (axis.travel[0] == axis.travel[1] && !values.text(table.body).empty()) {
        problems.push_back(values.located(
            {table.body,
             say("this axis has no travel; add its body to the one that it stands on")}));
    }

    axis.carriesWork = values.text(table.carries) == "work";
    axis.speed = values.number(table.speed);
    axis.acceleration = values.number(table.acceleration);
    return axis;
}

/// Takes what only a rotary has, apart from its wrap rule, which depends on the control.
void readRotaryGeometry(const Settings& values, const AxisKeys& table, Axis& axis,
                        std::vector<Problem>& problems) {
    axis.point = values.vec3(table.point);

    // Ours: enough for a direction that was typed with few decimals.
    constexpr double lengthSlack = 0.01;
    const Vec3 direction = values.vec3(table.direction);
    axis.direction = direction.normalized();
    if (std::abs(direction.norm() - 1) > lengthSlack) {
        problems.push_back(
            values.located({table.direction, say("must be a unit vector, but its length is {:.4g}",
                                                 direction.norm())}));
    }
}

Wrap wrapOf(const Settings& values, const AxisKeys& table, const MotionRules& rules) {
    if (!values.has(table.wrap)) {
        const bool isEndlessC = values.text(table.axis) == "C" && !values.has(table.travel);
        return isEndlessC && rules.spindleWraps ? Wrap::Shortest : Wrap::None;
    }

    const std::map<std::string, Wrap> wraps{{"none", Wrap::None},
                                            {"shortest", Wrap::Shortest},
                                            {"sign", rules.signRule},
                                            {"sign-magnitude", Wrap::SignAndMagnitude},
                                            {"sign-position", Wrap::SignedPosition}};
    return wraps.at(values.text(table.wrap));
}

bool lacksWrapRule(const MotionRules& control, Wrap wrap) {
    if (wrap == Wrap::Shortest) {
        return control.lacksShortestWrap;
    }
    return wrap != Wrap::None && control.signRuleIsCertain && wrap != control.signRule;
}

} // namespace

Machine::Machine(const Settings& values, const MotionRules& control)
    : settings(values), toolMount(rotation(Vec3::UnitZ(), values.angle(keys::machine::toolTurn))) {
    std::vector<Problem> problems;
    for (const int i : {0, 1, 2}) {
        axes.push_back(readAxis(values, keys::linearAxis[i], "XYZ"[i], problems));
    }

    for (const AxisKeys& table : keys::rotary) {
        const std::string& name = values.text(table.axis);
        if (name == "none") {
            continue;
        }

        Axis axis = readAxis(values, table, name[0], problems);
        readRotaryGeometry(values, table, axis, problems);
        if (axisOf(axis.letter) >= 0) {
            problems.push_back(
                values.located({table.axis, say("two rotaries are both named {}", name)}));
        }
        if (values.text(table.wrap) != "none" && values.has(table.travel)) {
            problems.push_back(values.located(
                {table.wrap,
                 say("an axis that wraps has no travel limits; remove one of the two")}));
        }
        axes.push_back(axis);
    }
    throwIfAny(problems);

    servoSeconds = values.number(keys::machine::servoPeriod);
    if (values.has(keys::machine::segmentTime)) {
        segmentSeconds = values.number(keys::machine::segmentTime);
    }
    takeControl(control);
}

void Machine::takeControl(const MotionRules& control) {
    timing = control.timing;
    for (int i = 3; i < std::ssize(axes); ++i) {
        const AxisKeys& table = keysOfAxis(*this, i);
        Axis& axis = axes[i];
        axis.wrap = wrapOf(settings, table, control);
        axis.signRuleIsAssumed = settings.text(table.wrap) == "sign" && !control.signRuleIsCertain;
        axis.controlLacksWrap = lacksWrapRule(control, axis.wrap);
    }
}

Machine Machine::under(const MotionRules& control) const {
    Machine other = *this;
    other.takeControl(control);
    return other;
}

int Machine::axisOf(char letter) const {
    const auto found = std::find_if(axes.begin(), axes.end(),
                                    [&](const Axis& axis) { return axis.letter == letter; });
    return found == axes.end() ? -1 : static_cast<int>(found - axes.begin());
}

Placement Machine::chain(const Turns& turns, bool work) const {
    Placement all;
    for (int i = 0; i < rotaryCount(); ++i) {
        if (const Axis& axis = rotary(i); axis.carriesWork == work) {
            all = all * axis.turnedBy(turns[i]);
        }
    }
    return all;
}

const AxisKeys& keysOfAxis(const Machine& machine, int axis) {
    if (axis < 3) {
        return keys::linearAxis[axis];
    }

    // A file may describe its only rotary as the second.
    const bool isFirst =
        machine.settings.text(keys::rotary[0].axis)[0] == machine.axes[axis].letter;
    return keys::rotary[isFirst ? 0 : 1];
}

} // namespace facetcam
