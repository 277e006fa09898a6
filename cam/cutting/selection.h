#pragma once
#include "cam/cutting/toolpath.h"

namespace facetcam {

/// A place in the cutting order: a pass, and a cell's place in that pass.
struct Bookmark {
    std::int64_t pass = 0;
    int site = 0;
    auto operator<=>(const Bookmark&) const = default;
};

/// The share of a job that one program cuts.
struct Selection {
    Bookmark from;
    /// The first place that is left out.
    Bookmark until{std::numeric_limits<std::int64_t>::max()};
    std::optional<Operation> operation;
    /// Counted from 0. `endRow` is the first that is left out.
    int firstRow = 0;
    int endRow = std::numeric_limits<int>::max();
    /// For the program's header, in English like the rest of the NC text.
    std::string description;
};

/// Calls `visit(pass number, pattern, run)` for what is selected, in cutting order.
void forEachSelected(const Toolpath& toolpath, const Selection& selection,
                     const std::function<void(std::int64_t, int, const Run&)>& visit);

} // namespace facetcam
