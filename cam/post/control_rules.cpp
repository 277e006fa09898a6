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
        {'G', 20, Group::Motion, Effect::Arc},
        {'G', 30, Group::Motion, Effect::Arc},
        {'G', 40, Group::OneShot, Effect::Dwell},
        {'G', 170, Group::Plane, Effect::Passive},
        {'G', 180, Group::Plane, Effect::Passive},
        {'G', 190, Group::Plane, Effect::Passive},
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
        {'G', 970, Group::SpindleMode, Effect::Passive},
        {'M', 0, Group::Stop, Effect::Passive},
        {'M', 10, Group::Stop, Effect::Passive},
        {'M', 20, Group::Stop, Effect::End},
        {'M', 300, Group::Stop, Effect::End},
        {'M', 50, Group::Spindle, Effect::Passive},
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
            .codes = commonCodesAnd({
                {'G', 80, Group::Diameter, Effect::RadiusMode},
                {'G', 100, Group::OneShot, Effect::SetWorkOffset},
                {'G', 200, Group::Units, Effect::Inches},
                {'G', 210, Group::Units, Effect::Millimetres},
                {'G', 431, Group::LengthOffset, Effect::LengthOffsetGiven},
                {'G', 490, Group::LengthOffset, Effect::LengthOffsetOff},
                {'G', 611, Group::PathMode, Effect::ExactStop},
                // It passes through every point, stopping where it must.
                {'G', 610, Group::PathMode, Effect::ExactStop},
                {'G', 800, Group::Motion, Effect::NoMotion},
                {'G', 901, Group::ArcDistance, Effect::Passive},
                {'G', 911, Group::ArcDistance, Effect::Passive},
                {'G', 921, Group::OneShot, Effect::ClearShift},
                {'G', 922, Group::OneShot, Effect::ClearShift},
                {'G', 980, Group::CycleReturn, Effect::Passive},
                {'G', 990, Group::CycleReturn, Effect::Passive},
                {'M', 480, Group::Overrides, Effect::Passive},
                {'M', 490, Group::Overrides, Effect::Passive},
            }),
            .assumptions = {phrase("No code that the program uses is remapped, and no work offset is rotated.")},
            .longestLineBytes = 253,
            .errorsAreKnown = true,
            .deepestCall = 9,
            .toolWord = ToolWord::Prepares,
            .feedPrecedesUnits = true,
            .feedModeClearsFeed = true,
            .blendTakesTolerance = true,
            .shiftsAreOne = true};
}

ControlRules isoRules() {
    return {.grammar = Grammar::Macros,
            .codes = commonCodesAnd({
                {'G', 90, Group::OneShot, Effect::StopOnce},
                {'G', 100, Group::OneShot, Effect::SetWorkOffset},
                {'G', 200, Group::Units, Effect::Inches},
                {'G', 210, Group::Units, Effect::Millimetres},
                {'G', 490, Group::LengthOffset, Effect::LengthOffsetOff},
                {'G', 610, Group::PathMode, Effect::ExactStop},
                {'G', 800, Group::Cycle, Effect::Passive},
                {'G', 150, Group::Polar, Effect::Passive},
                {'G', 690, Group::Rotation, Effect::Passive},
                // Its twin G99 is left out, since on many lathes that is feed a turn.
                {'G', 980, Group::CycleReturn, Effect::Passive},
            }),
            .assumptions = {phrase("The control takes every digit of each word, and each feed as it is written."),
                            phrase("The control does not use lathe G-code system A, and no scaling, mirror or "
                                   "rotation is on.")},
            .deepestCall = 4,
            .mayCountIncrements = true,
            .dwellTakesX = true,
            .dwellSecondsPerP = 0.001,
            .machineMovesAreRapid = true,
            .variablesHaveGaps = true};
}

ControlRules nanotechRules() {
    return {.grammar = Grammar::Macros,
            .codes = commonCodesAnd({
                {'G', 610, Group::PathMode, Effect::ExactStop},
                {'G', 700, Group::Units, Effect::Inches},
                {'G', 710, Group::Units, Effect::Millimetres},
                {'G', 921, Group::OneShot, Effect::ClearShift},
                {'G', 630, Group::None, Effect::Unexplained},
                {'G', 1030, Group::None, Effect::Unexplained},
                {'M', 261, Group::None, Effect::Unexplained},
                {'M', 290, Group::None, Effect::Unexplained},
                {'M', 780, Group::None, Effect::Unexplained},
            }),
            .assumptions = {phrase("G0, G61, G64, M6 and formulas mean what they do on an ISO control. No manual "
                                   "confirms that for a Nanotech.")},
            .deepestCall = 4,
            .toolWord = ToolWord::AppliesOffsets,
            .inverseTimeIsModal = true,
            .startsLinear = true,
            .dwellTakesX = true,
            .bareShiftClears = true,
            .callsFiles = true};
}

ControlRules pmacRules(Grammar grammar) {
    return {.grammar = grammar,
            .assumptions = {phrase("The axes are defined in millimetres and degrees of the machine frame, with no "
                                   "offset or transformation left from an earlier program."),
                            phrase("The program fits the control's memory, or is fed through a rotary buffer.")},
            .signIsPosition = true};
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
