#include "cam/nc/reader/variables.h"

#include "core/base/message.h"
#include "core/base/text.h"

namespace facetcam {
namespace {

constexpr int argumentCount = 30;

std::string keyOf(const Variables::Name& name) {
    return name.letter +
           (name.letter == '<' || name.letter == '$' ? name.text : std::to_string(name.number));
}

/// The names that LinuxCNC keeps for its own state.
bool isPredefined(const std::string& name) {
    constexpr std::string_view names =
        " _X _Y _Z _A _B _C _U _V _W _ABS_X _ABS_Y _ABS_Z _ABS_A _ABS_B _ABS_C _VMAJOR _VMINOR "
        "_LINE _MOTION_MODE "
        "_PLANE _CCOMP _METRIC _IMPERIAL _METRIC_MACHINE _ABSOLUTE _INCREMENTAL _INVERSE_TIME "
        "_UNITS_PER_MINUTE "
        "_UNITS_PER_REV _COORD_SYSTEM _TOOL_OFFSET _RETRACT_R_PLANE _RETRACT_OLD_Z "
        "_SPINDLE_RPM_MODE "
        "_SPINDLE_CSS_MODE _IJK_ABSOLUTE_MODE _LATHE_DIAMETER_MODE _LATHE_RADIUS_MODE _SPINDLE_ON "
        "_SPINDLE_CW _MIST "
        "_FLOOD _SPEED_OVERRIDE _FEED_OVERRIDE _ADAPTIVE_FEED _FEED_HOLD _FEED _RPM _CURRENT_TOOL "
        "_CURRENT_POCKET "
        "_SELECTED_TOOL _SELECTED_POCKET _VALUE _VALUE_RETURNED _TASK _CALL_LEVEL _REMAP_LEVEL ";
    return name.starts_with('_') && (names.find(" " + name + " ") != std::string_view::npos ||
                                     name.find('[') != std::string::npos);
}

/// The linear axis whose present position a LinuxCNC variable holds, or -1.
int axisIn(const Variables::Name& name) {
    constexpr int presentX = 5420;
    if (name.letter == '#') {
        return name.number >= presentX && name.number < presentX + 3 ? name.number - presentX : -1;
    }
    return name.text == "_X" || name.text == "_Y" || name.text == "_Z" ? name.text[1] - 'X' : -1;
}

} // namespace

std::string Variables::Name::shown() const {
    return letter == '<' ? "#<" + printableAscii(lowerCase(text)) + ">" : keyOf(*this);
}

void Variables::checkIsUsers(const Name& name) const {
    const int n = name.number;
    bool isUsers = false;
    switch (source_.rules().grammar) {
    case Grammar::OWords:
        isUsers = name.letter == '<' ? !isPredefined(name.text) : n >= 1 && n <= 5000;
        break;
    case Grammar::Macros:
        isUsers =
            n >= 1 && n <= 999 &&
            (!source_.rules().variablesHaveGaps || n <= 33 || (n >= 100 && n <= 199) || n >= 500);
        break;
    case Grammar::TurboPmac:
        isUsers = n < 8192;
        break;
    case Grammar::PowerPmac:
        isUsers = n < (name.letter == 'P' ? 65536 : name.letter == 'D' ? 55 : 8192);
        break;
    case Grammar::AeroScript:
        if (!declared_.contains(name.text)) {
            source_.fail(say("{} is not declared in this program", name.shown()));
        }
        return;
    }
    if (!isUsers) {
        source_.fail(
            say("{} is the control's own variable or none at all, and may change the motion",
                name.shown()));
    }
}

Variables::Store& Variables::storeOf(const Name& name) {
    if (name.letter == 'L' || (name.letter == '<' && !name.text.starts_with('_'))) {
        return scopes_.back().own;
    }
    const bool isArgument = name.letter == '#' && name.number <= argumentCount &&
                            source_.rules().grammar == Grammar::OWords;
    return isArgument ? scopes_[scopes_.back().arguments].own : shared_;
}

double Variables::value(const Name& name) {
    if (const int axis = source_.rules().grammar == Grammar::OWords ? axisIn(name) : -1;
        axis >= 0) {
        const std::optional<double> position = positionOf(axis);
        if (!position) {
            source_.giveUp(say("{} is a position that is not known here; command that axis first",
                               name.shown()));
        }
        return *position;
    }
    checkIsUsers(name);

    Store& store = storeOf(name);
    const auto held = store.find(keyOf(name));
    if (held == store.end() && name.letter == '<' && &store != &shared_) {
        source_.fail(say(
            "{} is not set in this scope; only a name that starts with _ reaches into a subroutine",
            name.shown()));
    }
    if (held == store.end() && source_.lists() && name.letter == '#' &&
        source_.rules().grammar == Grammar::OWords) {
        source_.assume(say("{} is 0, since the program does not set it.", name.shown()));
        store[keyOf(name)] = {0};
        return 0;
    }
    if (held == store.end() || (held->second.outlivedToolChange && !isCompactProgramsOwn(name))) {
        source_.giveUp(say(
            "{} holds whatever an earlier program or a tool change left; set it before this line",
            name.shown()));
    }
    if (std::exchange(held->second.outlivedToolChange, false)) {
        source_.assume(say("A tool change leaves the variables of a compact program alone."));
    }
    return held->second.value;
}

bool Variables::exists(const Name& name) {
    const Store& store = storeOf(name);
    const bool isSet = store.contains(keyOf(name));
    if (!isSet && &store == &shared_) {
        value(name);
    }
    return isSet || &store == &shared_;
}

void Variables::assign(const Name& name, double value) {
    checkIsUsers(name);
    if (name.letter == '$' && declared_[name.text] && value != std::floor(value)) {
        source_.giveUp(say("{} holds whole numbers, and it is not known how this one is rounded",
                           name.shown()));
    }
    const auto [held, isNew] = storeOf(name).try_emplace(keyOf(name), Held{value});
    changes_ += isNew || held->second.value != value ? 1 : 0;
    held->second = {value};
}

void Variables::declare(const Name& name, bool isWhole) {
    declared_[name.text] = isWhole;
    shared_.erase(keyOf(name));
}

void Variables::enterCall(const std::optional<std::vector<double>>& arguments) {
    scopes_.push_back({.arguments = arguments ? scopes_.size() : scopes_.back().arguments});
    if (!arguments) {
        return;
    }
    if (arguments->size() > argumentCount) {
        source_.fail(say("a subroutine takes at most {} arguments", argumentCount));
    }
    for (int i = 0; i < argumentCount; ++i) {
        scopes_.back().own[keyOf({'#', i + 1})] = {i < std::ssize(*arguments) ? (*arguments)[i]
                                                                              : 0};
    }
}

void Variables::leaveCall() {
    scopes_.pop_back();
}

bool Variables::isCompactProgramsOwn(const Name& name) const {
    const Dialect& dialect = source_.dialect();
    const int place = name.number - dialect.firstVariable;
    return name.letter == dialect.variable[0] && place >= 0 && place < compactVariables;
}

void Variables::noteToolChange() {
    const auto mark = [](Store& store) {
        for (auto& entry : store) {
            entry.second.outlivedToolChange = true;
        }
    };
    mark(shared_);
    for (Scope& scope : scopes_) {
        mark(scope.own);
    }
}

} // namespace facetcam
