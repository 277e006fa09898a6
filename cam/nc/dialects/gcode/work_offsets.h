#pragma once

#include "cam/nc/reader/control.h"

namespace facetcam {

/// Where a G-code program's zero lies: G54 to G59, shifted by G52 or G92 and by the tool's length
/// offset.
class WorkOffsets {
public:
    WorkOffsets(Source& source, Control& control);

    /// 0 is G54.
    void select(int index) { selected_ = index; }

    /// G10 L2. 0 is G54, and -1 is the one selected.
    void set(int index, const AxisWords& words);
    /// G52.
    void shiftBy(const AxisWords& words);
    /// G92: shifts the zero so that the tool stands at the words.
    void preset(const AxisWords& words);
    void clearShift();
    void setLengthOffset(const AxisWords& words);

    /// G43: takes the offset with that number from the machine file. Returns whether that may be a
    /// change.
    bool takeLengthOffset(int number);
    /// Returns whether that is a change.
    bool clearLengthOffset();

    /// On a control where a change of length offset goes into each axis's next move, even a step,
    /// adds it there.
    void addLengthChange(AxisWords& words, MoveRequest& request);

    /// After the builder's routine has run.
    void forget();

    bool isShifted() const { return !shift_.values.isZero(0); }

    /// The zero, with a doubt for whatever part of it is unknown along the axes that are named, as
    /// bits.
    Axes zero(unsigned axes);

    /// The axes, as bits, along which the last zero is a guess.
    unsigned guessed() const {
        return offsets_[selected_.value_or(0)].guessed | shift_.guessed | length_.guessed;
    }

private:
    struct Offset {
        /// A guess along the axes that are unknown.
        Axes values = Axes::Zero();
        unsigned unknown = 0;
        /// The axes that stay unknown once that has been doubted.
        unsigned guessed = 0;

        void take(const AxisWords& words, const Axes& from);
    };

    enum class ShiftCode : std::uint8_t { None, G52, G92 };

    Offset& selected();
    void noteShiftCode(ShiftCode code);

    Source& source_;
    Control& control_;
    std::array<Offset, 6> offsets_;
    std::optional<int> selected_;
    Offset shift_;
    ShiftCode shiftCode_ = ShiftCode::None;
    /// Whether it has yet to be listed that the shift starts at zero only by assumption.
    bool shiftAssumed_ = true;
    Offset length_;
    /// The length offset with which each axis last moved.
    Offset movedLength_;
    std::array<bool, 6> noted_{};
};

} // namespace facetcam
