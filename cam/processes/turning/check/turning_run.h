#pragma once
#include "cam/cutting/findings.h"
#include "cam/process/verification.h"
#include "cam/processes/turning/check/dexel_map.h"
#include "core/base/progress.h"

namespace facetcam {

/// What verifying a turning program learns of its stock.
struct TurningRun : CutRecord {
    struct FormError {
        /// Their sizes are negative where the form keeps to the other side of the design.
        Finding leftover;
        Finding gouge;
        /// About the mean, weighted by area.
        double rms;
    };

    /// With `record`, it keeps a stock for playback too. Throws InputError.
    explicit TurningRun(const Job& job, bool record);

    Lathe lathe;
    /// Fine enough to measure the form.
    DexelMap form;
    /// Coarse enough to draw, and with its past. Only if recorded.
    std::optional<DexelMap> shown;

    /// Along the normal: positive where material is left.
    double errorAt(const DexelMap& map, int row, int column, double w) const;
    FormError measureForm(const Progress& progress) const;
};

} // namespace facetcam
