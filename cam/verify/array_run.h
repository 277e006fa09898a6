#pragma once
#include "removal/stroke_tracer.h"
#include "verify/material_check.h"

namespace facetcam {

/// What verifying an array's program learns of its strokes and stock. Playback and optics go on from it.
struct ArrayRun {
    explicit ArrayRun(std::shared_ptr<const Setup> source);

    std::shared_ptr<const Setup> setup;
    TileGrid grid;
    StrokeTracer tracer;
    CutHistory history;
    Checkpoints checkpoints;
    /// The tiles' nodes before every `snapshotEvery`-th move.
    std::vector<CutHistory::State> snapshots;
    std::int64_t snapshotEvery;
    /// By move, the strokes of those that turn a rotary near the stock, and which other moves are rapids.
    std::unordered_map<std::int64_t, std::vector<Stroke>> turningStrokes;
    std::vector<bool> rapids;
};

} // namespace facetcam
