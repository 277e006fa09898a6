#include "cam/processes/array/check/array_run.h"

#include "cam/cutting/job_keys.h"

namespace facetcam {
namespace {

/// Two roundings of one point differ by up to a step on each axis. Coarser rounding is shared only
/// while it is small beside the tolerance.
double likenessOf(const Setup& setup) {
    return std::max(1.8 * nanometre,
                    std::min(1.8 * setup.machine.resolution(),
                             setup.job.values.number(keys::process::tolerance) / 4));
}

} // namespace

ArrayRun::ArrayRun(std::shared_ptr<const Setup> source)
    : setup(std::move(source)), grid(setup->design), tracer(*setup),
      history(grid, likenessOf(*setup)), snapshotEvery(std::max(4096, grid.count())) {}

} // namespace facetcam
