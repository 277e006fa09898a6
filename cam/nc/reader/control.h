#pragma once
#include "cam/nc/reader/source.h"
#include "cam/nc/reader/surface_speed.h"

#include <QString>

namespace facetcam {

/// The axis words of one block, with lengths in mm.
struct AxisWords {
    Axes values = Axes::Zero();
    /// The axes, as bits, that have a word.
    unsigned named = 0;
    /// Those that are steps whatever the distance mode, as U and W are.
    unsigned steps = 0;
    /// Whether the block names a rotary that is passed over.
    bool namesIgnored = false;

    bool any() const { return named != 0 || namesIgnored; }

    bool has(int axis) const { return (named >> axis & 1U) != 0; }
};

/// How a block's axis words are to be taken.
struct MoveRequest {
    bool incremental = false;
    /// Where the program's zero lies.
    Axes offset = Axes::Zero();
    Motion motion = Motion::Rapid;
    /// As in MachineMove.
    double rate = 0;
    /// How it runs into the next move; empty if it stops.
    std::optional<Blend> blend;
    /// As in NcMove.
    double ramp = 0;
    /// What a PMAC's ramps add to a move from standstill to standstill.
    double rampSeconds = 0;
    /// The axes, as bits, along which `offset` is a guess.
    unsigned guessed = 0;
    /// Those that end at a place that nothing gives.
    unsigned lost = 0;
    std::optional<ArcRequest> arc;
    /// In place of `rate`.
    std::optional<SurfaceSpeed> surfaceSpeed;
};

/// What every control does with a block once it is parsed: offsets, increments, wrap rules, and the
/// move. It knows which axes are unknown: all at first, and again after a tool change.
class Control {
public:
    /// It keeps references to all of these.
    Control(const Machine& machine, const ReadOptions& options, Source& source, ReadResult& result,
            const MoveListener& listener);

    const Machine& machine() const { return machine_; }

    const ReadOptions& options() const { return options_; }

    ReadResult& result() { return result_; }

    /// Refuses an axis that the machine lacks, or that the block has named already.
    /// Returns the axis as a bit, or 0 for a rotary that is passed over.
    unsigned addWord(AxisWords& words, char letter, double value) const;
    /// Makes the move and hands it to the listener. Outside a listing, an arc goes as chords.
    void move(const AxisWords& words, const MoveRequest& request);
    /// It does not by itself end a blend.
    void wait(double seconds);

    /// Tells that the last move ends at a standstill.
    void stop() { blend_.reset(); }

    /// Tells that the last move may end at a standstill, or may blend into the next.
    void mayStop() { mayHaveStopped_ = true; }

    /// Doubts a tool that the job does not describe.
    void checkTool(int number);
    /// The builder's routine may leave the axes anywhere.
    void changeTool(int number);
    /// Takes a tool's offsets, which moves nothing but changes where the tool's point is.
    void applyToolOffsets(int number);

    /// Whether the machine file vouches that a code such as `M78` moves nothing.
    /// If so, that is listed as an assumption.
    bool passesAsPassive(char letter, double number);

    /// In the machine frame. It holds only for the axes that the control knows().
    const Axes& position() const { return position_; }

    /// Takes those of the axes whose position is unknown to stand at 0.
    void takeAsZero(unsigned axes);

    /// Those of the axes, as bits, that have any travel.
    unsigned movingAxes(unsigned among) const;

    bool knows(int axis) const { return (unknown_ >> axis & 1U) == 0; }

    /// The mode's value. One that is not set is taken as `likeliest` and doubted,
    /// with `code` as the way to set it.
    template <class Mode>
    const Mode& need(std::optional<Mode>& mode, const Mode& likeliest, const char* what,
                     std::string_view code) {
        if (!mode) {
            doubtMode(what, code);
            mode = likeliest;
        }
        return *mode;
    }

    /// `what` is an untranslated phrase. A listing assumes the mode, and does not doubt it.
    void doubtMode(const char* what, std::string_view code);

    /// The machine file's `start_modes` in upper case. What is a mode in no dialect is doubted.
    QString startModes();
    void doubtStartMode(const std::string& word);

private:
    /// The axes, as bits, for which there is not even a likely position.
    unsigned unplaced() const { return unknown_ & ~displaced_; }

    /// Makes the axes unknown, but keeps their last position as the likely one.
    void displace(unsigned axes);
    void takeTool(int number);
    /// The move with its ends, and with what is known of them.
    NcMove moveTo(const AxisWords& words, const MoveRequest& request);
    /// Gives the move its arc.
    void bend(NcMove& move, const ArcRequest& request);
    /// Gives the move its seconds, if its length is known.
    void time(NcMove& move, const MoveRequest& request);
    void sendAsChords(NcMove move, const MoveRequest& request);
    /// The angle, counted on past a full turn, to which a rotary's word leads by its wrap rule.
    double wrapped(int axis, double word, double offset);
    void noteWrapRule(int axis, bool backward);

    const Machine& machine_;
    const ReadOptions& options_;
    Source& source_;
    ReadResult& result_;
    const MoveListener& listener_;
    /// The G and M codes that the machine file vouches for.
    std::set<std::pair<char, double>> passive_;

    Axes position_ = Axes::Zero();
    /// The axes, as bits, whose position is unknown.
    unsigned unknown_;
    /// Those of them that were known until a tool change.
    /// Their next move is timed from where they stood.
    unsigned displaced_ = 0;
    /// The linear axes that have no travel, such as Y on a lathe.
    unsigned lacking_;
    unsigned guessed_ = 0;
    int tool_ = noToolNamed;
    /// How the last move will run into the next.
    std::optional<Blend> blend_;
    bool mayHaveStopped_ = false;
    bool notedSignRule_ = false;
};

} // namespace facetcam
