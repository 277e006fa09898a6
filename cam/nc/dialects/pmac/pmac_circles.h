#pragma once
#include "cam/nc/reader/control.h"
#include "cam/nc/reader/expression.h"

namespace facetcam {

/// A PMAC's circle modes, and the centre words of the line being read.
class PmacCircles {
public:
    PmacCircles(Source& source, Control& control, Expressions& expressions)
        : source_(source), control_(control), expressions_(expressions) {}

    /// CIRCLE1 or CIRCLE2. Returns whether one came next.
    bool acceptMode();
    /// NORMAL and its vector, ABS(R) or INC(R). Returns whether one came next.
    bool acceptSetting();
    /// I, J, K or R, whose letter has been passed.
    void readWord(char letter);

    /// LINEAR or RAPID.
    void leaveMode() { clockwise_.reset(); }

    /// After a tool change.
    void forgetModes();

    /// Whether the line has I, J, K or R so far.
    bool hasWords() const { return radius_ || centre_[0] || centre_[1] || centre_[2]; }

    /// The line's arc; nothing if its move is straight. Clears the line's words.
    std::optional<ArcRequest> takeArc();

private:
    /// A PMAC runs a circle as a straight move unless segmentation is on.
    bool runsStraight();
    void readNormal();

    Source& source_;
    Control& control_;
    Expressions& expressions_;
    /// Empty outside CIRCLE1 and CIRCLE2.
    std::optional<bool> clockwise_;
    std::optional<ArcPlane> plane_;
    /// Whether the normal points along its axis, so that the two modes change places.
    bool isMirrored_ = false;
    std::optional<bool> centresAreAbsolute_;
    std::array<std::optional<double>, 3> centre_;
    std::optional<double> radius_;
};

} // namespace facetcam
