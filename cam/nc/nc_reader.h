#pragma once
#include "cam/nc/dialects.h"
#include "cam/nc/reader/reading.h"

namespace facetcam {

/// Throws InputError for a file that cannot be read, or that is named like a job.
std::vector<TextFile> openPrograms(const std::vector<std::string>& paths);

/// Runs the program and streams its moves. After a doubt it goes on with the likeliest reading, if
/// there is one. Throws InputError, with the line, at what the control would reject and at a word
/// that is not understood.
ReadResult readProgram(const TextFile& file, const Machine& machine, const ReadOptions& options,
                       const MoveListener& listener, const Progress& progress = {});

} // namespace facetcam
