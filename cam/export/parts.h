#pragma once
#include "post/post.h"

namespace facetcam {

/// Where an interrupted cut goes on: at the first pass that matches all that is set. Rows and cells count from 1.
struct Restart {
    std::optional<Operation> operation;
    std::optional<int> row;
    std::optional<int> cell;

    bool any() const { return operation || row || cell; }

    bool operator==(const Restart&) const = default;
};

struct Split {
    enum class By { Nothing, Operation, RowCount, Size };
    By by = By::Nothing;
    /// Rows or bytes a part.
    std::int64_t amount = 0;

    /// Reads `operation`, `rows=N` or `size=N`, with k, M or G after a size. Throws InputError.
    static Split parse(const std::string& text);
    bool operator==(const Split&) const = default;
};

/// Throws InputError for an unknown name.
Operation operationNamed(const std::string& name);

/// Throws InputError when no pass matches.
Selection restartSelection(const Plan& plan, const Restart& restart);
/// What was cut before a restart, or nothing if it starts at the beginning.
std::optional<Selection> doneBefore(const Selection& rest);

/// The parts in cutting order. Each is a whole program, and together they cut the selection.
std::vector<Selection> splitSelection(const Plan& plan, const PostOptions& options, const Selection& whole,
                                      const Split& split, const Progress& progress = {});

} // namespace facetcam
