#pragma once
#include "cam/machine/machine_move.h"
#include "cam/nc/rules/dialect.h"
#include "cam/nc/writer/nc_text.h"

namespace facetcam {

/// A writer keeps these references, so what they name must outlive it.
struct WriterSetup {
    const Dialect& dialect;
    /// Under that dialect.
    const Machine& machine;
    NcText& text;
    /// The longest that a change of speed between two blended moves may take, in seconds.
    double longestBlend = infinity;
};

/// Writes moves, and repeats no modal word that the control already has. This class writes the axis
/// words, and each dialect's own writes what stands round them.
class MoveWriter {
public:
    explicit MoveWriter(const WriterSetup& setup);
    virtual ~MoveWriter() = default;

    /// `namedAxes` are the axes, as bits, that the move commands.
    void write(const MachineMove& move, unsigned namedAxes);
    /// A feed move to `offset` from the point that three variables hold.
    /// With no `step`, its ramp has been set.
    void writeRelative(const std::array<std::string, 3>& variables, const Vec3& offset, double feed,
                       const std::optional<Vec3>& step);

    /// After a jump, the modes that the control has are no longer known.
    virtual void forgetModes() = 0;

    /// After a tool change, the next move that names an axis must write it.
    void forgetPosition() { known_ = 0; }

    /// Tells where a subprogram left the tool.
    void setPosition(const Axes& position) { position_ = position; }

    const Axes& position() const { return position_; }

    /// For a control whose programs set the ramp.
    /// Sets it to a number of ms, or to a bracketed variable.
    virtual void setRamp(const std::string&) {}

    /// For a control on which a subprogram's moves take their kind from its caller.
    virtual void enterLinearMode() {}

    /// A number for a variable or a feed, with as many of its decimals as the control's words hold.
    void addFitted(double value, int decimals);

protected:
    /// Enough for six significant digits.
    static int decimalsOfSpeed(double speed);

    struct Move {
        Motion motion;
        /// As in MachineMove.
        double rate;
        /// The axes, as bits, that may get a word.
        unsigned named;
        /// Empty where the start is not known.
        std::optional<Axes> step;
    };

    /// Feeds and times keep six decimals whatever positions have.
    static constexpr int rateDecimals = 6;

    /// Writes what comes before the axis words. It may take axes out of those that are named.
    virtual void startMove(Move& move) = 0;
    /// Writes what comes after them, and ends the line.
    virtual void endMove(const Move& move) = 0;

    /// Makes a feed move as fast as the rapid would be,
    /// for a control on which a rapid's speed or meaning is not known.
    void turnIntoFeed(Move& rapid) const;
    /// Switches between stopping and blending, where the move needs the other.
    void setPathMode(const Move& move);

    const Dialect& dialect;
    const Machine& machine;
    NcText& text;
    bool rotariesComeFirst = false;
    /// Whether a step is the one between the written words, and not between the exact positions.
    bool stepsAreRounded = false;

private:
    void addAxisWords(const Axes& to, unsigned named);
    void addRotaryWord(int axis, double angle);

    int decimals_;
    /// How many digits a word holds; 0 for no limit.
    int digits_;
    Axes position_ = Axes::Zero();
    /// The axes, as bits, for which `position_` holds.
    unsigned known_ = 0;
    /// With those that were known before a tool change, which has likely left them where they were.
    unsigned placed_ = 0;
    bool blending_ = false;
};

/// For Dialect::makeWriter.
template <class Writer>
std::unique_ptr<MoveWriter> makeWriterOf(const WriterSetup& setup) {
    return std::make_unique<Writer>(setup);
}

/// How many digits stand before the point of a number that is written with so many decimals.
int wholeDigits(double value, int decimals);

} // namespace facetcam
