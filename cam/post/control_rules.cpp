// Each dialect's table of words, from the sources that the manual's page on dialects names.
#include "post/control_rules.h"

#include "base/message.h"

#include <algorithm>

namespace facetcam {
namespace {

/// The codes that all three G-code dialects have, then a dialect's own. The commonest come first.
std::vector<CodeWord> commonCodesAnd(const std::vector<CodeWord>& own) {
    std::vector<CodeWord> codes{
        {'G', 10, Group::Motion, Effect::Linear},
        {'G', 0, Group::Motion, Effect::Rapid},
        {'G', 20, Group::Motion, Effect::Clockwise},
        {'G', 30, Group::Motion, Effect::CounterClockwise},
        {'G', 40, Group::OneShot, Effect::Dwell},
        {'G', 170, Group::Plane, Effect::Plane},
        {'G', 180, Group::Plane, Effect::Plane},
        {'G', 190, Group::Plane, Effect::Plane},
        {'G', 400, Group::CutterCompensation, Effect::CutterCompensationOff},
        {'G', 520, Group::OneShot, Effect::Shift},
        {'G', 530, Group::OneShot, Effect::MachineFrame},
        {'G', 540, Group::WorkOffset, Effect::WorkOffset},
        {'G', 550, Group::WorkOffset, Effect::WorkOffset},
        {'G', 560, Group::WorkOffset, Effect::WorkOffset},
        {'G', 570, Group::WorkOffset, Effect::WorkOffset},
        {'G', 580, Group::WorkOffset, Effect::WorkOffset},
        {'G', 590, Group::WorkOffset, Effect::WorkOffset},
        {'G', 640, Group::PathMode, Effect::Blend},
        {'G', 900, Group::Distance, Effect::Absolute},
        {'G', 910, Group::Distance, Effect::Incremental},
        {'G', 920, Group::OneShot, Effect::Preset},
        {'G', 930, Group::FeedMode, Effect::InverseTime},
        {'G', 940, Group::FeedMode, Effect::PerMinute},
        {'G', 970, Group::SpindleMode, Effect::ConstantRpm},
        {'M', 0, Group::Stop, Effect::Passive},
        {'M', 10, Group::Stop, Effect::Passive},
        {'M', 20, Group::Stop, Effect::End},
        {'M', 300, Group::Stop, Effect::End},
        {'M', 30, Group::Spindle, Effect::SpindleOn},
        {'M', 40, Group::Spindle, Effect::SpindleOn},
        {'M', 50, Group::Spindle, Effect::SpindleOff},
        {'M', 60, Group::ToolChange, Effect::ToolChange},
        {'M', 70, Group::Coolant, Effect::Passive},
        {'M', 80, Group::Coolant, Effect::Passive},
        {'M', 90, Group::Coolant, Effect::Passive},
        {'M', 980, Group::Stop, Effect::Call},
        {'M', 990, Group::Stop, Effect::Return},
    };
    codes.insert(codes.end(), own.begin(), own.end());
    return codes;
}

/// The codes that LinuxCNC and ISO controls have beyond those, then a dialect's own.
std::vector<CodeWord> standardCodesAnd(std::vector<CodeWord> own) {
    own.insert(own.end(), {
                              {'G', 100, Group::OneShot, Effect::SetWorkOffset},
                              {'G', 200, Group::Units, Effect::Inches},
                              {'G', 210, Group::Units, Effect::Millimetres},
                              {'G', 280, Group::OneShot, Effect::Home},
                              {'G', 300, Group::OneShot, Effect::Home},
                              {'G', 430, Group::LengthOffset, Effect::LengthOffsetListed},
                              {'G', 490, Group::LengthOffset, Effect::LengthOffsetOff},
                              {'G', 950, Group::FeedMode, Effect::PerTurn},
                              {'G', 960, Group::SpindleMode, Effect::ConstantSurfaceSpeed},
                          });
    return commonCodesAnd(own);
}

} // namespace

const CodeWord* ControlRules::codeFor(Effect effect) const {
    const auto found = std::ranges::find(codes, effect, &CodeWord::effect);
    return found == codes.end() ? nullptr : &*found;
}

const CodeWord* ControlRules::code(char letter, int tenths) const {
    const auto found = std::ranges::find_if(
        codes, [&](const CodeWord& word) { return word.tenths == tenths && word.letter == letter; });
    return found == codes.end() ? nullptr : &*found;
}

ControlRules linuxCncRules() {
    return {.grammar = Grammar::OWords,
            .codes = standardCodesAnd({
                {'G', 70, Group::Diameter, Effect::DiameterMode},
                {'G', 80, Group::Diameter, Effect::RadiusMode},
                {'G', 281, Group::OneShot, Effect::StoreHome},
                {'G', 301, Group::OneShot, Effect::StoreHome},
                {'G', 431, Group::LengthOffset, Effect::LengthOffsetGiven},
                {'G', 611, Group::PathMode, Effect::ExactStop},
                // It passes through every point, stopping where it must.
                {'G', 610, Group::PathMode, Effect::ExactStop},
                {'G', 800, Group::Motion, Effect::NoMotion},
                {'G', 901, Group::ArcDistance, Effect::CentresAbsolute},
                {'G', 911, Group::ArcDistance, Effect::CentresIncremental},
                {'G', 921, Group::OneShot, Effect::ClearShift},
                {'G', 922, Group::OneShot, Effect::ClearShift},
                {'G', 980, Group::CycleReturn, Effect::Passive},
                {'G', 990, Group::CycleReturn, Effect::Passive},
                {'M', 480, Group::Overrides, Effect::Passive},
                {'M', 490, Group::Overrides, Effect::Passive},
            }),
            .assumptions = {phrase("No code that the program uses is remapped, and no work offset is rotated.")},
            .timing = Timing::LinuxCnc,
            .longestLineBytes = 253,
            .errorsAreKnown = true,
            .deepestCall = 9,
            .signRuleIsCertain = true,
            .lacksShortestWrap = true,
            .toolWord = ToolWord::Prepares,
            .feedPrecedesUnits = true,
            .feedModeClearsFeed = true,
            .blendTakesTolerance = true,
            .shiftsAreOne = true,
            .bareHomeMovesAll = true,
            .spiralsUnequalRadii = true};
}

ControlRules isoRules() {
    return {.grammar = Grammar::Macros,
            .codes = standardCodesAnd({
                {'G', 90, Group::OneShot, Effect::StopOnce},
                {'G', 610, Group::PathMode, Effect::ExactStop},
                {'G', 800, Group::Cycle, Effect::Passive},
                {'G', 150, Group::Polar, Effect::Passive},
                {'G', 690, Group::Rotation, Effect::Passive},
                // Its twin G99 is left out, since on many lathes that is feed a turn.
                {'G', 980, Group::CycleReturn, Effect::Passive},
            }),
            .assumptions = {phrase("The control does not use lathe G-code system A, and no scaling, mirror or "
                                   "rotation is on.")},
            .deepestCall = 4,
            .mayCountIncrements = true,
            .hasModelLimits = true,
            // Fanuc's roll-over. Only its option for rotary axis control reads the magnitude.
            .signRule = Wrap::SignedPosition,
            .dwellTakesX = true,
            .dwellSecondsPerP = 0.001,
            .machineMovesAreRapid = true,
            .variablesHaveGaps = true,
            .lengthOffsetMayMove = true,
            .presetCapsSpeed = true};
}

ControlRules isoLatheRules() {
    ControlRules rules = isoRules();
    // Here G90, G92 and G94 are cutting cycles, and a tool's offsets come with its T word.
    std::erase_if(rules.codes, [](const CodeWord& word) {
        return word.group == Group::Distance || word.group == Group::FeedMode || word.group == Group::CycleReturn ||
               word.group == Group::LengthOffset || word.effect == Effect::Preset;
    });
    rules.codes.insert(rules.codes.end(), {{'G', 500, Group::OneShot, Effect::Preset},
                                           {'G', 980, Group::FeedMode, Effect::PerMinute},
                                           {'G', 990, Group::FeedMode, Effect::PerTurn}});
    rules.assumptions = {phrase("No scaling, mirror or rotation is on.")};
    rules.hasStepWords = true;
    return rules;
}

ControlRules nanotechRules() {
    std::vector<CodeWord> codes = commonCodesAnd({
        {'G', 610, Group::PathMode, Effect::ExactStop},
        {'G', 700, Group::Units, Effect::Inches},
        {'G', 710, Group::Units, Effect::Millimetres},
        {'G', 921, Group::OneShot, Effect::ClearShift},
        {'M', 800, Group::Spindle, Effect::HomeSpindle},
    });
    for (CodeWord& word : codes) {
        const bool isOtherMotion = word.group == Group::Motion && word.effect != Effect::Linear;
        word.isUnconfirmed = isOtherMotion || word.group == Group::PathMode || word.group == Group::ToolChange;
    }
    for (const int tenths : {630, 1030, 1440}) {
        codes.push_back({'G', tenths, Group::None, Effect::Unexplained});
    }
    // Mist on and off, and C as an axis or not.
    for (const int tenths : {260, 261, 262, 270, 280, 290, 780, 790}) {
        codes.push_back({'M', tenths, Group::None, Effect::Unexplained});
    }
    return {.grammar = Grammar::Macros,
            .codes = codes,
            .assumptions = {phrase("Codes and formulas mean what users' programs suggest. No manual confirms that for "
                                   "a Nanotech.")},
            .deepestCall = 4,
            .spindleWraps = true,
            .toolWord = ToolWord::AppliesOffsets,
            .inverseTimeIsModal = true,
            .startsLinear = true,
            .dwellTakesX = true,
            .bareShiftClears = true,
            .callsFiles = true,
            .pathModeIsUnknown = true};
}

ControlRules pmacRules(Grammar grammar) {
    return {.grammar = grammar,
            .assumptions = {phrase("The axes are defined in millimetres and degrees of the machine frame, with no "
                                   "offset or transformation left from an earlier program."),
                            phrase("The program fits the control's memory, or is fed through a rotary buffer.")},
            .timing = grammar == Grammar::TurboPmac ? Timing::TurboPmac : Timing::PowerPmac,
            .signRule = Wrap::SignedPosition,
            .signRuleIsCertain = true,
            .spiralsUnequalRadii = true};
}

ControlRules aerotechRules() {
    return {.grammar = Grammar::AeroScript,
            .assumptions = {phrase("The primary units are millimetres and degrees of the machine frame, and no work "
                                   "offset, tool offset or transformation is on."),
                            phrase("X, Y and Z are dominant axes and the rotaries are dependent (AxisType), and the "
                                   "task's ramps keep to the axes' accelerations.")}};
}

bool commonlyGovernsMotion(char letter, double number, bool onLathe) {
    const auto whole = static_cast<int>(std::min(number, 1e4));
    if (letter == 'M') {
        return onLathe && (whole == 3 || whole == 4 || whole == 19);
    }
    // Moves, diameters, polar forms, units, homes, threads, probes, compensation, scaling, macros, cycles, feed a turn.
    constexpr std::pair<int, int> ranges[] = {{0, 3},   {6, 7},   {12, 12}, {16, 16}, {20, 21}, {27, 39}, {41, 48},
                                              {51, 53}, {65, 66}, {68, 68}, {70, 79}, {81, 89}, {91, 91}, {95, 96}};
    return std::ranges::any_of(ranges,
                               [&](const auto& range) { return whole >= range.first && whole <= range.second; });
}

} // namespace facetcam
