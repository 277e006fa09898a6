#include "cam/nc/dialects/gcode/gcode_words.h"

namespace facetcam {

std::vector<CodeWord> commonCodesAnd(const std::vector<CodeWord>& own) {
    // A code's number is in tenths, so 10 is G1.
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

std::vector<CodeWord> standardCodesAnd(std::vector<CodeWord> own) {
    const std::vector<CodeWord> standard{
        {'G', 100, Group::OneShot, Effect::SetWorkOffset},
        {'G', 200, Group::Units, Effect::Inches},
        {'G', 210, Group::Units, Effect::Millimetres},
        {'G', 280, Group::OneShot, Effect::Home},
        {'G', 300, Group::OneShot, Effect::Home},
        {'G', 430, Group::LengthOffset, Effect::LengthOffsetListed},
        {'G', 490, Group::LengthOffset, Effect::LengthOffsetOff},
        {'G', 950, Group::FeedMode, Effect::PerTurn},
        {'G', 960, Group::SpindleMode, Effect::ConstantSurfaceSpeed},
    };

    own.insert(own.end(), standard.begin(), standard.end());
    return commonCodesAnd(own);
}

} // namespace facetcam
