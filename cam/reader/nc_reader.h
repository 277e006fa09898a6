#pragma once
#include "base/progress.h"
#include "base/text_file.h"
#include "machine/machine_move.h"
#include "post/dialect.h"

namespace facetcam {

/// A move as the control would make it, in the machine frame.
struct NcMove {
    Axes from;
    MachineMove move;
    long line;
    /// The selected tool's number; 0 before any is.
    int tool;
    /// Whether it is the first to name an axis, so that its start is a guess: Z at the top, the rest at 0.
    bool fromUnknown;
};

using MoveListener = std::function<void(const NcMove&)>;

struct ReadResult {
    const Dialect* dialect = nullptr;
    std::int64_t moves = 0;
    std::vector<Problem> warnings;
};

constexpr std::size_t mostProgramBytes = std::size_t{16} << 30;

/// Throws InputError.
std::vector<TextFile> openPrograms(const std::vector<std::string>& paths);

/// From our own header if there is one, else from the commands. Plain G-code goes to the machine's dialect if it is
/// G-code.
const Dialect& detectDialect(std::string_view text, const Machine& machine);

/// Runs the program and streams its moves. Throws InputError, with the line, at anything that may move the
/// machine and is not understood.
ReadResult readProgram(const TextFile& file, const Machine& machine, const std::string& dialect,
                       const MoveListener& listener, const Progress& progress = {});

} // namespace facetcam
