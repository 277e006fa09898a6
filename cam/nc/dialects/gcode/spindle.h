#pragma once
#include "cam/nc/dialects/gcode/work_offsets.h"

namespace facetcam {

/// A spindle that turns by itself, and the feeds that depend on it. Under G97 it keeps its rpm.
/// Under G96 it keeps the speed at which the surface passes the tool, so it speeds up as the tool
/// nears the centre.
class Spindle {
public:
    Spindle(Source& source, Control& control) : source_(source), control_(control) {}

    /// M3 or M4.
    void start(const CodeWord& word);

    void stop() { turns_ = false; }

    bool turns() const { return turns_; }

    /// S: turns a minute or, under G96, metres or feet a minute.
    void setSpeed(double speed) { speed_ = speed; }

    /// The top speed under G96; 0 lifts the limit.
    void limitRpm(double rpm) { mostRpm_ = rpm > 0 ? rpm : infinity; }

    /// G96. `scale` is the millimetres a unit.
    void keepSurfaceSpeed(double scale);
    /// G97.
    void keepRpm(WorkOffsets& offsets);

    /// Sets the request's rate from a feed in mm a turn.
    void feedByTurn(double feed, MoveRequest& request);

private:
    /// The top speed under G96: the program's, or else that of a lathe's rotary.
    double topRpm();

    Source& source_;
    Control& control_;
    bool turns_ = false;
    double speed_ = 0;
    /// The S of the last G96.
    double heldSurfaceSpeed_ = 0;
    double mostRpm_ = infinity;
    /// Under G96, the millimetres that S counts; 0 under G97.
    std::optional<double> surfaceUnit_;
};

} // namespace facetcam
