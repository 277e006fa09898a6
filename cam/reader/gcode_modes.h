#pragma once

#include "reader/gcode_block.h"
#include "reader/work_offsets.h"

namespace facetcam {

/// The modal state of a G-code control, and what it makes of a block's axis words and feed.
class GCodeModes {
public:
    GCodeModes(Source& source, Control& control, WorkOffsets& offsets);

    /// Does nothing for a code that is not modal.
    void set(const CodeWord& word, const GCodeBlock& block);
    void takeFeed(const GCodeBlock& block);
    /// Leaves only the modes that the machine file declares, as a tool change does.
    void forget();

    /// Millimetres a unit.
    double scale();
    bool incremental();
    /// The block's axis words in mm and degrees.
    AxisWords lengthsOf(const GCodeBlock& block);
    MoveRequest requestFor(const GCodeBlock& block);
    /// LinuxCNC takes a bare G1 for a move of no length, which still needs its feed.
    void checkEmptyMove(const GCodeBlock& block);

private:
    /// A mode is empty until the program or the machine file sets it.
    struct Known {
        std::optional<Motion> motion;
        /// Millimetres a unit.
        std::optional<double> scale;
        std::optional<bool> incremental;
        std::optional<bool> inverseTime;
        /// Holds no blend under an exact stop.
        std::optional<std::optional<Blend>> path;
        std::optional<bool> compensationIsOff;
        /// F, and the millimetres a unit when it was read.
        std::optional<double> feed;
        std::optional<double> feedScale;
    };

    void takeStartModes();
    void takePointless(AxisWords& words, unsigned axes);
    void setUnits(double scale);
    void setFeedMode(bool inverseTime);
    Blend blendOf(const GCodeBlock& block);
    /// Sets the request's motion and rate for a G1.
    void timeMove(const GCodeBlock& block, MoveRequest& request);

    Source& source_;
    Control& control_;
    const ControlRules& rules_;
    const Settings& machine_;
    WorkOffsets& offsets_;
    bool timesInSeconds_;
    std::string metricCode_;
    std::string stopCode_;
    Known known_;
    /// The likeliest values of two modes that a tool change has made unknown.
    std::optional<Motion> motionBeforeToolChange_;
    double feedBeforeToolChange_ = 0;
    bool radiusModeIsNoted_ = false;
    bool timeUnitIsNoted_ = false;
};

} // namespace facetcam
