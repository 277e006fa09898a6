#pragma once

#include "cam/nc/dialects/gcode/gcode_block.h"
#include "cam/nc/dialects/gcode/spindle.h"
#include "cam/nc/dialects/gcode/work_offsets.h"

namespace facetcam {

/// The modal state of a G-code control, and what it makes of a block's axis words and feed.
/// Asking for a mode that nothing has set raises a doubt, and gives the likeliest value.
class GCodeModes {
public:
    GCodeModes(Source& source, Control& control, WorkOffsets& offsets);

    /// Does nothing for a code that is not modal.
    void set(const CodeWord& word, const GCodeBlock& block);
    /// Keeps the block's F, if it has one, with the unit that is in force.
    void takeFeed(const GCodeBlock& block);
    /// Leaves only the modes that the machine file declares, as a tool change does.
    void forget();

    /// Millimetres a unit.
    double scale();
    bool incremental();
    /// The block's axis words in mm and degrees.
    AxisWords lengthsOf(const GCodeBlock& block);
    /// The block's I, J, K or R in mm, or 0.
    double lengthOf(const GCodeBlock& block, char letter);

    /// The time of a dwell that X or U gives, in seconds.
    double dwellSecondsOf(const GCodeBlock& block);

    /// Whether the block has an H without G43, which picks another offset while G43 is in force.
    bool takesLoneH(const GCodeBlock& block) const {
        return known_.lengthOffsetIsOn && block.word('H') &&
               block.code(Group::LengthOffset) == nullptr;
    }

    /// Whether G2 or G3 is in force.
    bool makesArcs() const {
        return known_.motion == Effect::Clockwise || known_.motion == Effect::CounterClockwise;
    }

    bool turnsClockwise() const { return known_.motion == Effect::Clockwise; }

    ArcPlane plane();
    bool centresAreAbsolute();

    Spindle& spindle() { return spindle_; }

    /// The tool that G43 with no H takes the offset of.
    void setLoadedTool(int number) { loadedTool_ = number; }

    /// Lists what the whole program needs of the control, where the machine file gives no limit.
    void listAssumedLimits();

    /// How the block's axis words are to be taken: offset, kind of move, blend and rate. It leaves
    /// the arc to the caller.
    MoveRequest requestFor(const GCodeBlock& block);
    /// LinuxCNC takes a bare G1 for a move of no length, which still needs its feed.
    void checkEmptyMove(const GCodeBlock& block);

private:
    /// A mode is empty until the program or the machine file sets it.
    struct Known {
        std::optional<Effect> motion;
        std::optional<ArcPlane> plane;
        std::optional<bool> centresAreAbsolute;
        /// Millimetres a unit.
        std::optional<double> scale;
        std::optional<bool> incremental;
        std::optional<Effect> feedMode;
        /// Holds no blend under an exact stop.
        std::optional<std::optional<Blend>> path;
        std::optional<bool> compensationIsOff;
        /// Only on a control whose H is modal.
        bool lengthOffsetIsOn = false;
        /// F, and the millimetres a unit when it was read.
        std::optional<double> feed;
        std::optional<double> feedScale;
    };

    void takeStartModes();
    /// What a length or an angle with no point counts, in the program's units.
    double pointlessUnit(bool isLength);
    void setUnits(double scale);
    void setFeedMode(Effect mode);
    void setLengthOffset(const CodeWord& word, const GCodeBlock& block);
    void setSurfaceSpeed(const GCodeBlock& block);

    Effect feedMode();
    /// How a move runs into the next; empty if it stops.
    std::optional<Blend> pathMode();
    /// What G64 means with the block's P and Q.
    Blend blendOf(const GCodeBlock& block);
    /// Sets the request's motion and rate for a move at feed.
    void timeMove(const GCodeBlock& block, MoveRequest& request);
    /// The same under G93, where F gives the move's time and not its speed.
    void takeInverseTime(const GCodeBlock& block, double feed, MoveRequest& request);
    /// G53, whose move no offset applies to.
    void takeMachineFrame(MoveRequest& request);

    Source& source_;
    Control& control_;
    const ControlRules& rules_;
    const Settings& machine_;
    WorkOffsets& offsets_;
    Spindle spindle_;
    /// Whether F under G93 is seconds a line, and not lines a minute.
    bool timesInSeconds_;
    /// The dialect's codes for millimetres and for an exact stop, which doubts name.
    std::string metricCode_;
    std::string stopCode_;
    Known known_;
    /// The likeliest values of two modes that a tool change has made unknown.
    std::optional<Effect> motionBeforeToolChange_;
    double feedBeforeToolChange_ = 0;
    int loadedTool_ = unknownTool;
    bool xIsDiameter_;
    /// The largest F under G93 that the control takes, and that the program has used.
    double allowedInverseFeed_;
    double largestInverseFeed_ = 0;
    /// These spare every later line the cost of wording an assumption again.
    bool stopIsNoted_ = false;
    bool radiusModeIsNoted_ = false;
    bool timeUnitIsNoted_ = false;
};

} // namespace facetcam
