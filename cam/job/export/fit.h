#pragma once
#include "cam/job/post/post.h"

// A program's size against the control's memory.
namespace facetcam {

/// How much of a program the control holds.
struct Buffer {
    std::int64_t room;
    /// Or else in bytes.
    bool inWords;

    /// An amount with its unit.
    std::string text(std::int64_t amount) const;
};

/// Nothing where the machine file does not say.
std::optional<Buffer> bufferOf(const Plan& plan, const PostOptions& options);

/// What a selection takes as one program.
struct Fit {
    Buffer buffer;
    /// In the buffer's unit.
    std::int64_t flat;
    /// Nothing where it has no compact form.
    std::optional<std::int64_t> compact;
    bool canSplit;

    /// Whether the compact form is the better way to make it fit.
    bool favoursCompact() const { return flat > buffer.room && compact && *compact < flat; }

    /// What to do about a program of that form which is too large.
    std::string wayOut(bool isCompact) const;
    Problem warning(std::int64_t size, bool isCompact) const;
    Rows rows() const;
};

/// Nothing where the buffer is not known.
std::optional<Fit> fitOf(const Plan& plan, const PostOptions& options,
                         const Selection& selection = {}, const Progress& progress = {});

/// The fewest parts that each fit the buffer. Throws InputError if even the least part does not.
std::vector<Selection> partsThatFit(const Plan& plan, const PostOptions& options,
                                    const Selection& whole, const Progress& progress = {});

} // namespace facetcam
