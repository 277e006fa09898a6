#pragma once
#include "viz/process/playback.h"

namespace facetcam {

/// A share of a program's time: an operation, a row or pass of one, or a cell of a row. It need not
/// be cut in one go. A link counts with the cut that it leads to, so the shares add up to the
/// whole.
struct Stint {
    /// Translated.
    std::string name;
    /// Its first move that cuts.
    std::int64_t firstCut = 0;
    double seconds = 0;
    std::vector<Stint> parts = {};
};

/// What a program does, from its moves and from the comments that our posts write. A program
/// without those, or with loops and calls, has one operation for each tool.
class Operations {
public:
    Operations(const Timeline& timeline, const Playback& playback, const Progress& progress);

    const std::vector<Stint>& list() const { return list_; }

    /// Null for a program that cuts nothing.
    const Stint* at(std::int64_t move) const;

private:
    std::vector<Stint> list_;
    /// The moves from which on another operation runs, and its place in the list.
    std::vector<std::pair<std::int64_t, std::size_t>> changes_;
};

} // namespace facetcam
