#pragma once
#include "cam/nc/writer/move_writer.h"

namespace facetcam {

/// Writes G0 and G1, with G93 for timed moves.
std::unique_ptr<MoveWriter> makeGCodeWriter(const WriterSetup& setup);

} // namespace facetcam
