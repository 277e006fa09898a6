#include "cam/nc/reader/variables.h"

#include "core/base/message.h"
#include "core/base/text.h"

namespace facetcam {
namespace {

/// LinuxCNC passes a subroutine's arguments in #1 to #30.
constexpr int argumentCount = 30;

std::string keyOf(const Variables::Name& name) {
    const bool isNamed = name.letter == '<' || name.letter == '$';
    return name.letter + (isNamed ? name.text : std::to_string(name.number));
}

/// The names that LinuxCNC keeps for its own state.
bool isPredefined(const std::string& name) {
    constexpr std::string_view names =
        " _X _Y _Z _A _B _C _U _V _W _ABS_X _ABS_Y _ABS_Z _ABS_A _ABS_B _ABS_C _VMAJOR _VMINOR "
        "_LINE _MOTION_MODE _PLANE _CCOMP _METRIC _IMPERIAL _METRIC_MACHINE _ABSOLUTE _INCREMENTAL "
        "_INVERSE_TIME _UNITS_PER_MINUTE _UNITS_PER_REV _COORD_SYSTEM _TOOL_OFFSET "
        "_RETRACT_R_PLANE _RETRACT_OLD_Z _SPINDLE_RPM_MODE _SPINDLE_CSS_MODE _IJK_ABSOLUTE_MODE "
        "_LATHE_DIAMETER_MODE _LATHE_RADIUS_MODE _SPINDLE_ON _SPINDLE_CW _MIST _FLOOD "
        "_SPEED_OVERRIDE _FEED_OVERRIDE _ADAPTIVE_FEED _FEED_HOLD _FEED _RPM _CURRENT_TOOL "
        "_CURRENT_POCKET _SELECTED_TOOL _SELECTED_POCKET _VALUE _VALUE_RETURNED _TASK _CALL_LEVEL "
        "_REMAP_LEVEL ";
    if (!name.starts_with('_')) {
        return false;
    }

    const bool isListed = names.find(" " + name + " ") != std::string_view::npos;
    return isListed || name.find('[') != std::string::npos;
}

/// The linear axis whose present position a LinuxCNC variable holds, or -1.
int axisIn(const Variables::Name& name) {
    constexpr int presentX = 5420;
    if (name.letter == '#') {
        const bool isPosition = name.number >= presentX && name.number < presentX + 3;
        return isPosition ? name.number - presentX : -1;
    }

    const bool isPosition = name.text == "_X" || name.text == "_Y" || name.text == "_Z";
    return isPosition ? name.text[1] - 'X' : -1;
}

/// How many variables a Power PMAC has under a letter.
int powerPmacVariables(char letter) {
    switch (letter) {
    case 'P':
        return 65536;
    case 'D':
        return 55;
    default:
        return 8192;
    }
}

bool isUsersMacroVariable(int number, const ControlRules& rules) {
    const bool isInGap = (number > 33 && number < 100) || (number > 199 && number < 500);
    return number >= 1 && number <= 999 && !(rules.variablesHaveGaps && isInGap);
}

} // namespace

std::string Variables::Name::shown() const {
    if (letter == '<') {
        return "#<" + printableAscii(lowerCase(text)) + ">";
    }
    return keyOf(*this);
}

void Variables::checkIsUsers(const Name& name) const {
    // Past #5000, LinuxCNC keeps its own state.
    constexpr int lastLinuxCncUsers = 5000;
    constexpr int turboPmacVariables = 8192;

    const int n = name.number;
    bool isUsers = false;
    switch (source_.rules().grammar) {
    case Grammar::OWords:
        isUsers = name.letter == '<' ? !isPredefined(name.text) : n >= 1 && n <= lastLinuxCncUsers;
        break;
    case Grammar::Macros:
        isUsers = isUsersMacroVariable(n, source_.rules());
        break;
    case Grammar::TurboPmac:
        isUsers = n < turboPmacVariables;
        break;
    case Grammar::PowerPmac:
        isUsers = n < powerPmacVariables(name.letter);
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
    // A Power PMAC's L variables belong to their call, as do LinuxCNC's names without a `_`.
    if (name.letter == 'L' || (name.letter == '<' && !name.text.starts_with('_'))) {
        return scopes_.back().own;
    }

    const bool isArgument = name.letter == '#' && name.number <= argumentCount &&
                            source_.rules().grammar == Grammar::OWords;
    return isArgument ? scopes_[scopes_.back().arguments].own : shared_;
}

double Variables::value(const Name& name) {
    const bool oWords = source_.rules().grammar == Grammar::OWords;
    if (const int axis = oWords ? axisIn(name) : -1; axis >= 0) {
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
    const bool isUnset = held == store.end();
    if (isUnset && name.letter == '<' && &store != &shared_) {
        source_.fail(say(
            "{} is not set in this scope; only a name that starts with _ reaches into a subroutine",
            name.shown()));
    }
    if (isUnset && source_.lists() && name.letter == '#' && oWords) {
        source_.assume(say("{} is 0, since the program does not set it.", name.shown()));
        store[keyOf(name)] = {.value = 0};
        return 0;
    }

    if (isUnset || (held->second.outlivedToolChange && !isCompactProgramsOwn(name))) {
        source_.giveUp(say(
            "{} holds whatever an earlier program or a tool change left; set it before this line",
            name.shown()));
    }
    if (held->second.outlivedToolChange) {
        held->second.outlivedToolChange = false;
        source_.assume(say("A tool change leaves the variables of a compact program alone."));
    }
    return held->second.value;
}

bool Variables::exists(const Name& name) {
    const Store& store = storeOf(name);
    const bool isSet = store.contains(keyOf(name));
    // An earlier program may have set a shared one, and reading it raises that doubt.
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

    const auto [held, isNew] = storeOf(name).try_emplace(keyOf(name), Held{.value = value});
    if (isNew || held->second.value != value) {
        ++changes_;
    }
    held->second = {.value = value};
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
        const double given = i < std::ssize(*arguments) ? (*arguments)[i] : 0;
        scopes_.back().own[keyOf({.letter = '#', .number = i + 1})] = {.value = given};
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
