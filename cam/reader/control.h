#pragma once
#include "reader/nc_reader.h"
#include "reader/source.h"

namespace facetcam {

/// The axis words of one block, with lengths in mm.
struct AxisWords {
    Axes values = Axes::Zero();
    unsigned named = 0;

    bool has(int axis) const { return (named >> axis & 1U) != 0; }
};

/// What every control does with a block once it is parsed: offsets, increments, wrap rules, and the move.
class Control {
public:
    Control(const Machine& machine, Source& source, const MoveListener& listener);

    const Machine& machine() const { return machine_; }

    /// Refuses an axis that the machine lacks, or that the block has named already.
    void addWord(AxisWords& words, char letter, double value) const;
    /// `offset` is where the program's zero lies.
    void move(const AxisWords& words, bool incremental, const Axes& offset, Motion motion, double rate);
    void dwell(double seconds);

    /// Tells that the last move ended at a standstill.
    void stop() { moving_ = false; }

    void selectTool(int number) { tool_ = number; }

    /// Whether the machine file vouches for a code such as `M78`.
    bool isPassive(char letter, double number) const;

    const Axes& position() const { return position_; }

    std::int64_t moveCount() const { return moves_; }

private:
    double wrapped(int axis, double word, double offset) const;
    const Machine& machine_;
    Source& source_;
    const MoveListener& listener_;
    std::set<std::pair<char, double>> passive_;
    Axes position_ = Axes::Zero();
    unsigned known_ = 0;
    int tool_ = 0;
    std::int64_t moves_ = 0;
    bool moving_ = false;
    bool warnedOfBlending_ = false;
};

} // namespace facetcam
