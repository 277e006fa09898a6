#include "viz/process/trail.h"

namespace facetcam {
namespace {

Note trailOfMove(const Timeline& timeline, const Playback& playback, std::int64_t move,
                 const Vec2& shares, Note::Style style) {
    const bool isRapid = timeline[move].feed < 0;
    Note note{.style = style, .colour = colours::rapid, .isDashed = isRapid};
    if (!isRapid) {
        note.colour = playback.siteOf(move).cuts ? colours::stroke : colours::link;
    }

    // On the work, a move that turns a rotary is curved. Ours: enough for a turn to look round.
    constexpr double degreesAStep = 5;
    constexpr double mostSteps = 144;
    const double turned = (timeline[move].to - timeline.axesAt({move, 0})).tail<2>().lpNorm<1>();
    const int steps =
        static_cast<int>(std::clamp(std::ceil(turned / degreesAStep), 1.0, mostSteps));
    for (int i = 0; i <= steps; ++i) {
        const double share = std::lerp(shares[0], shares[1], static_cast<double>(i) / steps);
        note.points.push_back(
            playback.machine()
                .toolToWork(timeline.axesAt({move, share}), timeline.cutterAt(move))
                .shift);
    }
    return note;
}

} // namespace

Notes trailAt(const Timeline& timeline, const Playback& playback, const Timeline::Moment& moment) {
    const std::int64_t now = moment.move;
    const std::int64_t first = std::max<std::int64_t>(0, now - playback.trailLength());
    const std::int64_t last = std::min(timeline.size() - 1, now + playback.trailLength());

    // What is to come goes first, so that it lies under the rest.
    Notes notes;
    for (std::int64_t move = last; move >= now; --move) {
        const Vec2 shares(move == now ? moment.share : 0, 1);
        notes.push_back(trailOfMove(timeline, playback, move, shares, Note::Style::FaintLine));
    }
    for (std::int64_t move = first; move <= now; ++move) {
        const Vec2 shares(0, move == now ? moment.share : 1);
        notes.push_back(trailOfMove(timeline, playback, move, shares, Note::Style::Line));
    }
    return notes;
}

Notes trailKey() {
    using enum Note::Style;
    return {{.style = Line, .colour = colours::stroke, .text = say("Cutting")},
            {.style = Line, .colour = colours::link, .text = say("Link")},
            {.style = Line, .colour = colours::rapid, .text = say("Rapid"), .isDashed = true},
            {.style = FaintLine, .colour = colours::stroke, .text = say("To come")}};
}

std::optional<std::int64_t> nextCut(const Timeline& timeline, const Playback& playback,
                                    std::int64_t from, std::int64_t within) {
    for (std::int64_t move = from; move < std::min(timeline.size(), from + within); ++move) {
        if (playback.siteOf(move).cuts) {
            return move;
        }
    }
    return std::nullopt;
}

Timeline::Moment tellingMoment(const Timeline& timeline, const Playback& playback) {
    // Ours: a little before half, where a program of like rows would be just between two.
    constexpr double shareOfTime = 0.47;
    constexpr std::int64_t mostSearched = 100'000;
    constexpr double wellUnderWay = 0.7;

    const std::int64_t middle = timeline.momentAt(shareOfTime * timeline.duration()).move;
    for (const std::int64_t from : {middle, std::int64_t{0}}) {
        if (const auto move = nextCut(timeline, playback, from, mostSearched)) {
            return {.move = *move, .share = wellUnderWay};
        }
    }
    return {};
}

} // namespace facetcam
