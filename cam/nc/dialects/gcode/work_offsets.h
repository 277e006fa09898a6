#pragma once

#include "cam/nc/reader/control.h"

namespace facetcam {

/// Where a G-code program's zero lies in the machine frame, in mm and degrees. It is the sum of a
/// work offset (G54 to G59), a shift (G52 or G92) and the tool's length offset (G43).
class WorkOffsets {
public:
    /// The work offsets are G54 and the five codes after it.
    static constexpr int firstCode = 54;
    static constexpr int codeCount = 6;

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
    /// LinuxCNC's G43.1.
    void setLengthOffset(const AxisWords& words);

    /// G43: takes that number's offset from the machine file. Returns whether it may be a change.
    bool takeLengthOffset(int number);
    /// G49. Returns whether that is a change.
    bool clearLengthOffset();

    /// On a control where a change of length offset goes into each axis's next move, even a step,
    /// adds it there.
    void addLengthChange(AxisWords& words, MoveRequest& request);

    /// Makes unknown whatever a tool change may have altered, since it runs the builder's routine.
    void forget();

    bool isShifted() const { return !shift_.values.isZero(0); }

    /// The zero. Raises a doubt for each part of it that is unknown along `axes`, which are bits.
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

        /// Takes the values of `from` along the axes that the words name, which are then known.
        void take(const AxisWords& words, const Axes& from);
    };

    enum class ShiftCode : std::uint8_t { None, G52, G92 };

    Offset& selected();
    void noteShiftCode(ShiftCode code);
    /// For the selected offset, where the machine file does not give it.
    void guessWorkOffset(Offset& work);
    /// Lists where the selected offset is taken to lie.
    void noteWorkOffset();

    Source& source_;
    Control& control_;
    std::array<Offset, codeCount> offsets_;
    std::optional<int> selected_;
    Offset shift_;
    ShiftCode shiftCode_ = ShiftCode::None;
    /// Whether it has yet to be listed that the shift starts at zero only by assumption.
    bool shiftAssumed_ = true;
    Offset length_;
    /// The length offset with which each axis last moved.
    Offset movedLength_;
    /// Whether the program has used each work offset.
    std::array<bool, codeCount> noted_{};
};

} // namespace facetcam
