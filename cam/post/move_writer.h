#pragma once
#include "machine/machine_move.h"
#include "post/dialect.h"
#include "post/nc_text.h"

namespace facetcam {

/// Writes moves in a dialect's language, and repeats no modal word that the control already has.
class MoveWriter {
public:
    MoveWriter(const Dialect& dialect, const Machine& machine, NcText& text);

    void write(const MachineMove& move, unsigned namedAxes);
    /// A feed move to `offset` from the point that three variables hold.
    void writeRelative(const std::array<std::string, 3>& variables, const Vec3& offset, double feed);
    /// After a jump, the modes that the control has are no longer known.
    void forgetModes();

    /// After a tool change, the next move that names a rotary must write it.
    void forgetRotaries() { rotariesKnown_ = false; }

    /// Tells where a subprogram left the tool.
    void setPosition(const Axes& position) { position_ = position; }

private:
    void startMove(const MachineMove& move);
    void startPmacMove(const MachineMove& move);
    void endMove(const MachineMove& move);
    void addRotaryWord(int axis, double angle);

    const Dialect& dialect_;
    const Machine& machine_;
    NcText& text_;
    int decimals_;
    double feedTimeMs_;
    bool timesInSeconds_;
    Axes position_ = Axes::Zero();
    bool rotariesKnown_ = false;
    std::optional<Motion> motion_;
    double rate_ = 0;
    double rampMs_ = 0;
    std::optional<bool> inverseTime_ = false;
    bool blending_ = false;
};

} // namespace facetcam
