#pragma once
#include "cam/nc/reader/source.h"
#include "cam/nc/reader/surface_speed.h"

#include <QString>

namespace facetcam {

/// The axis words of one block, with lengths in mm.
struct AxisWords {
    Axes values = Axes::Zero();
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
    double rate = 0;
    /// How it runs into the next move; empty if it stops.
    std::optional<Blend> blend;
    /// As in NcMove.
    double ramp = 0;
    /// What a PMAC's ramps add to a move from standstill to standstill.
    double rampSeconds = 0;
    /// The axes, as bits, along which `offset` is a guess, and those that end at a place that
    /// nothing gives.
    unsigned guessed = 0;
    unsigned lost = 0;
    std::optional<ArcRequest> arc;
    /// In place of `rate`.
    std::optional<SurfaceSpeed> surfaceSpeed;
};

/// What every control does with a block once it is parsed: offsets, increments, wrap rules, and the
/// move. It knows which axes are unknown: all at first, and again after a tool change.
class Control {
public:
    Control(const Machine& machine, const ReadOptions& options, Source& source, ReadResult& result,
            const MoveListener& listener);

    const Machine& machine() const { return machine_; }

    const ReadOptions& options() const { return options_; }

    ReadResult& result() { return result_; }

    /// Refuses an axis that the machine lacks, or that the block has named already. Returns the
    /// axis as a bit.
    unsigned addWord(AxisWords& words, char letter, double value) const;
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

    /// Whether the machine file vouches for a code such as `M78`. If so, that is listed as an
    /// assumption.
    bool passesAsPassive(char letter, double number);

    const Axes& position() const { return position_; }

    /// Takes those of the axes whose position is unknown to stand at 0.
    void takeAsZero(unsigned axes);

    /// Those of the axes, as bits, that have any travel.
    unsigned movingAxes(unsigned among) const;

    bool knows(int axis) const { return (unknown_ >> axis & 1U) == 0; }

    /// The mode's value. One that is not set is doubted, with `code` as the way to set it, and
    /// taken as `likeliest`.
    template <class Mode>
    const Mode& need(std::optional<Mode>& mode, const Mode& likeliest, const char* what,
                     std::string_view code) {
        if (!mode) {
            doubtMode(what, code);
            mode = likeliest;
        }
        return *mode;
    }

    void doubtMode(const char* what, std::string_view code);

    /// The machine file's `start_modes` in upper case. What is a mode in no dialect is doubted.
    QString startModes();
    void doubtStartMode(const std::string& word);

private:
    /// The axes, as bits, for which there is not even a likely position.
    unsigned unplaced() const { return unknown_ & ~displaced_; }

    void displace(unsigned axes);
    void takeTool(int number);
    /// The move with its ends, and with what is known of them.
    NcMove moveTo(const AxisWords& words, const MoveRequest& request);
    void bend(NcMove& move, const ArcRequest& request);
    void time(NcMove& move, const MoveRequest& request);
    void sendAsChords(NcMove move, const MoveRequest& request);
    double wrapped(int axis, double word, double offset);

    const Machine& machine_;
    const ReadOptions& options_;
    Source& source_;
    ReadResult& result_;
    const MoveListener& listener_;
    std::set<std::pair<char, double>> passive_;
    Axes position_ = Axes::Zero();
    unsigned unknown_;
    /// Those of them that were known until a tool change. Their next move is timed from where they
    /// stood.
    unsigned displaced_ = 0;
    unsigned lacking_;
    unsigned guessed_ = 0;
    int tool_ = noToolNamed;
    /// How the last move will run into the next.
    std::optional<Blend> blend_;
    bool mayHaveStopped_ = false;
    bool notedSignRule_ = false;
};

} // namespace facetcam
