#pragma once
#include "cam/nc/reader/reading.h"

#include <deque>

namespace facetcam {

/// A program's moves with their times, for playing it back.
class Timeline {
public:
    /// Kept small, since a program may have many millions of moves.
    struct Entry {
        Axes to;
        /// Seconds from the program's start to this move's end.
        double end;
        std::uint32_t line;
        /// In mm/min, along X, Y and Z; negative for a rapid.
        float feed;
    };

    /// A moment of the program: a move, and the share of it that is done.
    struct Moment {
        std::int64_t move = 0;
        double share = 0;
    };

    void add(const NcMove& move, int cutter);

    /// Tells that the moves from here on come from the next file.
    void startFile(TextFile file) { files_.emplace_back(size(), std::move(file)); }

    std::int64_t size() const { return static_cast<std::int64_t>(entries_.size()); }

    const Entry& operator[](std::int64_t move) const { return entries_[move]; }

    double duration() const { return entries_.empty() ? 0 : entries_.back().end; }

    /// A time outside the program gives its nearer end.
    Moment momentAt(double seconds) const;
    double timeOf(const Moment& moment) const;
    Axes axesAt(const Moment& moment) const;
    int cutterAt(std::int64_t move) const;

    /// Each with the number of its first move.
    const std::vector<std::pair<std::int64_t, TextFile>>& files() const { return files_; }

    int fileOf(std::int64_t move) const;
    /// The move that a file's line makes: in a loop, the first from `near` on. A line that makes
    /// none gives the move of the next line that does.
    std::int64_t moveOfLine(int file, long line, std::int64_t near) const;

private:
    Axes start_ = Axes::Zero();
    std::deque<Entry> entries_;
    std::vector<std::pair<std::int64_t, int>> toolChanges_;
    std::vector<std::pair<std::int64_t, TextFile>> files_;
};

} // namespace facetcam
