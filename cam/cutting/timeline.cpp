#include "cam/cutting/timeline.h"

namespace facetcam {
namespace {

/// The entry that holds at a move, among pairs that are sorted by their first move.
template <class Changes>
auto lastChangeAt(const Changes& changes, std::int64_t move) {
    return std::prev(std::partition_point(
        changes.begin(), changes.end(), [&](const auto& change) { return change.first <= move; }));
}

} // namespace

void Timeline::add(const NcMove& move, int cutter) {
    if (entries_.empty()) {
        start_ = move.from;
    }
    if (toolChanges_.empty() || toolChanges_.back().second != cutter) {
        toolChanges_.emplace_back(size(), cutter);
    }

    const double commanded = commandedSeconds(move.from, move.move);
    double feed = -1;
    if (commanded > 0) {
        feed = 60 * (move.move.to - move.from).head<3>().norm() / commanded;
    }
    entries_.push_back({.to = move.move.to,
                        .end = duration() + move.seconds,
                        .line = static_cast<std::uint32_t>(move.line),
                        .feed = static_cast<float>(feed)});
}

Timeline::Moment Timeline::momentAt(double seconds) const {
    const auto isOver = [&](const Entry& entry) { return entry.end <= seconds; };
    const auto move =
        std::partition_point(entries_.begin(), entries_.end(), isOver) - entries_.begin();
    if (move == size()) {
        return {.move = size() - 1, .share = 1};
    }

    const double start = timeOf({.move = move, .share = 0});
    const double end = entries_[move].end;
    const double share = end > start ? std::max(0.0, (seconds - start) / (end - start)) : 0;
    return {.move = move, .share = share};
}

double Timeline::timeOf(const Moment& moment) const {
    const double start = moment.move == 0 ? 0 : entries_[moment.move - 1].end;
    return std::lerp(start, entries_[moment.move].end, moment.share);
}

Axes Timeline::axesAt(const Moment& moment) const {
    const Axes& from = moment.move == 0 ? start_ : entries_[moment.move - 1].to;
    const Axes& to = entries_[moment.move].to;
    if (moment.share >= 1) {
        return to;
    }
    return from + moment.share * (to - from);
}

int Timeline::cutterAt(std::int64_t move) const {
    return lastChangeAt(toolChanges_, move)->second;
}

int Timeline::fileOf(std::int64_t move) const {
    return static_cast<int>(lastChangeAt(files_, move) - files_.begin());
}

std::int64_t Timeline::moveOfLine(int file, long line, std::int64_t near) const {
    const std::int64_t first = std::min(files_[file].first, size() - 1);
    const std::int64_t end = file + 1 < std::ssize(files_) ? files_[file + 1].first : size();
    const std::int64_t count = std::max<std::int64_t>(1, end - first);
    const auto lines = entries_.begin() + first;

    // A flat program's lines rise, so a search by halves usually finds the move.
    const auto guess = std::partition_point(lines, lines + count,
                                            [&](const Entry& entry) { return entry.line < line; });
    const bool isFlat = entries_[first + count - 1].line >= count;
    constexpr long nearLines = 8;
    if (isFlat && guess != lines + count && guess->line - line < nearLines) {
        return guess - entries_.begin();
    }

    // Loops and calls come back to their lines, so every move is tried, from `near` round to it.
    const std::int64_t skipped = std::max(near - first, std::int64_t{0});
    std::int64_t best = first + count - 1;
    long bestGap = std::numeric_limits<long>::max();
    for (std::int64_t i = 0; i < count && bestGap > 0; ++i) {
        const std::int64_t move = first + (skipped + i) % count;
        if (const long gap = entries_[move].line - line; gap >= 0 && gap < bestGap) {
            bestGap = gap;
            best = move;
        }
    }
    return best;
}

} // namespace facetcam
