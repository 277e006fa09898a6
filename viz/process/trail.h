#pragma once
#include "viz/process/playback.h"

namespace facetcam {

/// The tool's path just before and just after a moment, in the work frame, coloured by the kind of
/// each move. What is yet to come is faint.
Notes trailAt(const Timeline& timeline, const Playback& playback, const Timeline::Moment& moment);

/// What the colours stand for, as lines with a text and no points.
Notes trailKey();

/// The first move from there on that cuts, if one comes within so many.
std::optional<std::int64_t> nextCut(const Timeline& timeline, const Playback& playback,
                                    std::int64_t from, std::int64_t within);

/// A moment that shows what the program does: in the middle of a cut, and about half way through.
Timeline::Moment tellingMoment(const Timeline& timeline, const Playback& playback);

} // namespace facetcam
