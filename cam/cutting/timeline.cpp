#include "cam/cutting/timeline.h"

namespace facetcam {
namespace {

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
    const double feed =
        commanded > 0 ? 60 * (move.move.to - move.from).head<3>().norm() / commanded : -1;
    entries_.push_back({move.move.to, duration() + move.seconds,
                        static_cast<std::uint32_t>(move.line), static_cast<float>(feed)});
}

Timeline::Moment Timeline::momentAt(double seconds) const {
    const auto move =
        std::partition_point(entries_.begin(), entries_.end(),
                             [&](const Entry& entry) { return entry.end <= seconds; }) -
        entries_.begin();
    if (move == size()) {
        return {size() - 1, 1};
    }
    const double start = timeOf({move, 0});
    return {move, entries_[move].end > start
                      ? std::max(0.0, (seconds - start) / (entries_[move].end - start))
                      : 0};
}

double Timeline::timeOf(const Moment& moment) const {
    return std::lerp(moment.move == 0 ? 0 : entries_[moment.move - 1].end,
                     entries_[moment.move].end, moment.share);
}

Axes Timeline::axesAt(const Moment& moment) const {
    const Axes& from = moment.move == 0 ? start_ : entries_[moment.move - 1].to;
    const Axes& to = entries_[moment.move].to;
    return moment.share >= 1 ? to : Axes(from + moment.share * (to - from));
}

int Timeline::cutterAt(std::int64_t move) const {
    return lastChangeAt(toolChanges_, move)->second;
}

int Timeline::fileOf(std::int64_t move) const {
    return static_cast<int>(lastChangeAt(files_, move) - files_.begin());
}

std::int64_t Timeline::moveOfLine(int file, long line, std::int64_t near) const {
    const std::int64_t first = std::min(files_[file].first, size() - 1);
    const std::int64_t count = std::max<std::int64_t>(
        1, (file + 1 < std::ssize(files_) ? files_[file + 1].first : size()) - first);
    const auto lines = entries_.begin() + first;
    // A flat program's lines rise, so a search by halves usually finds the move.
    const auto guess = std::partition_point(lines, lines + count,
                                            [&](const Entry& entry) { return entry.line < line; });
    const bool isFlat = entries_[first + count - 1].line >= count;
    if (isFlat && guess != lines + count && guess->line - line < 8) {
        return guess - entries_.begin();
    }
    std::int64_t best = first + count - 1;
    long bestGap = std::numeric_limits<long>::max();
    for (std::int64_t i = 0; i < count && bestGap > 0; ++i) {
        const std::int64_t move = first + (std::max(near - first, std::int64_t{0}) + i) % count;
        if (const long gap = entries_[move].line - line; gap >= 0 && gap < bestGap) {
            bestGap = gap;
            best = move;
        }
    }
    return best;
}

} // namespace facetcam
