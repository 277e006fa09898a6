#pragma once
// Cuts a job as several whole programs, or from part of the way through.

#include "cam/job/post/post.h"

namespace facetcam {

/// Where an interrupted cut goes on: at the first pass that matches all that is set.
struct Restart {
    std::optional<Operation> operation;
    /// Rows and cells count from 1.
    std::optional<int> row;
    std::optional<int> cell;

    bool any() const { return operation || row || cell; }

    bool operator==(const Restart&) const = default;
};

/// How a program is divided into parts. Fit makes the fewest that the control's buffer holds.
struct Split {
    enum class By { Nothing, Operation, RowCount, Size, Fit };
    By by = By::Nothing;
    /// Rows or bytes a part.
    std::int64_t amount = 0;

    /// Reads `fit`, `operation`, `rows=N` or `size=N`. A size may end in k, M or G.
    /// Throws InputError.
    static Split parse(const std::string& text);
    bool operator==(const Split&) const = default;
};

/// Throws InputError for an unknown name.
Operation operationNamed(const std::string& name);

/// Throws InputError when no pass matches.
Selection restartSelection(const Plan& plan, const Restart& restart);
/// What was cut before a restart, or nothing if it starts at the beginning.
std::optional<Selection> doneBefore(const Selection& rest);

/// A whole program that cuts a share of the job.
struct Part {
    Selection selection;
    /// With a program number of its own, so that loading it erases no other part.
    PostOptions options;
    std::string path;
};

/// In cutting order; together they cut the selection. They are named after `path`, with a number
/// added if it is split.
std::vector<Part> partsOf(const Plan& plan, const PostOptions& options, const Selection& whole,
                          const Split& split, const std::string& path,
                          const Progress& progress = {});

/// Throws InputError for more files than an export may write.
void checkPartCount(std::int64_t count);

} // namespace facetcam
