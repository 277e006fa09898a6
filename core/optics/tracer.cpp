#include "core/optics/tracer.h"

#include "core/base/parallel.h"

#include <random>

namespace facetcam {
namespace {

/// Independent estimates, whose spread gives the error.
constexpr int batchCount = 32;

struct Batch {
    PowerShares shares;
    std::vector<double> bins;
};

void addShares(PowerShares& sum, const PowerShares& more, double weight) {
    sum.returned += weight * more.returned;
    sum.transmitted += weight * more.transmitted;
    sum.scattered += weight * more.scattered;
    sum.cutOff += weight * more.cutOff;
}

/// Traces one batch with random numbers of its own, and tells `done` its progress in thousandths.
Batch traceBatch(const OpticalPart& part, const Illumination& light, const Binning& binning,
                 int number, const std::function<void(std::int64_t)>& done) {
    const std::int64_t allRays = light.rays > 0 ? light.rays : part.rays;
    const std::int64_t rays = (allRays + batchCount - 1) / batchCount;
    const double weight = 1.0 / static_cast<double>(rays);

    // The engine's output is fixed by the standard; the distributions' is not.
    // So its top 53 bits are scaled into [0, 1) here.
    std::mt19937_64 engine(part.seed * batchCount + number);
    const auto random = [&] { return static_cast<double>(engine() >> 11U) * 0x1p-53; };

    Batch batch{.bins = std::vector<double>(binning.count)};
    RayListener listener;
    if (binning.count > 0) {
        listener.leaves = [&](const Vec3& direction, double power) {
            if (const int bin = binning.binOf(direction); bin >= 0) {
                batch.bins[bin] += weight * power;
            }
        };
    }

    const Vec3 toSource = light.toSource();
    const Vec3 across = toSource.unitOrthogonal();
    const auto nextDirection = [&]() -> Vec3 {
        Vec3 direction = -toSource;
        if (light.sourceRadius.degrees() > 0) {
            // The square root spreads the rays evenly over the source's disc.
            const double offset = light.sourceRadius.tan() * std::sqrt(random());
            const Angle around = degrees(360 * random());
            direction = (direction + offset * (rotation(toSource, around) * across)).normalized();
        }
        return direction;
    };

    // Stratified in strips, at random within each: a regular pattern would beat against the cells.
    const auto strips = static_cast<std::int64_t>(std::sqrt(rays));
    const auto randomIn = [&](std::int64_t strip) {
        return (static_cast<double>(strip) + random()) / static_cast<double>(strips);
    };

    constexpr int raysAReport = 4096;
    for (std::int64_t i = 0; i < rays; ++i) {
        if (i % raysAReport == 0) {
            done(i * 1000 / rays);
        }

        // The rays left over from a whole square of strips fall anywhere.
        const bool stratified = i < strips * strips;
        const double u = stratified ? randomIn(i / strips) : random();
        const double v = stratified ? randomIn(i % strips) : random();
        const Vec3 direction = nextDirection();
        addShares(batch.shares, traceRay(part, pointIn(part.lit, u, v), direction, listener),
                  weight);
    }
    return batch;
}

/// The mean over the batches, and its standard error.
template <class Value>
Estimate estimateOf(const std::vector<Batch>& batches, const Value& valueOf) {
    Estimate estimate;
    for (const Batch& batch : batches) {
        estimate.value += valueOf(batch) / batchCount;
    }
    for (const Batch& batch : batches) {
        estimate.error += std::pow(valueOf(batch) - estimate.value, 2);
    }
    estimate.error = std::sqrt(estimate.error / batchCount / (batchCount - 1));
    return estimate;
}

} // namespace

TraceResult trace(const OpticalPart& part, const Illumination& light, const Binning& binning,
                  const Progress& progress) {
    std::vector<Batch> batches(batchCount);
    std::atomic<int> finished = 0;
    forEachInParallel(batchCount, [&](int number) {
        batches[number] = traceBatch(part, light, binning, number, [&](std::int64_t thousandths) {
            progress.report((finished + static_cast<double>(thousandths) / 1000) / batchCount);
        });
        ++finished;
    });

    // Summed in the batches' order, whichever thread finished first.
    const auto returned = [](const Batch& batch) { return batch.shares.returned; };
    TraceResult result{.efficiencyError = estimateOf(batches, returned).error};
    for (const Batch& batch : batches) {
        addShares(result.shares, batch.shares, 1.0 / batchCount);
    }
    for (int bin = 0; bin < binning.count; ++bin) {
        result.bins.push_back(
            estimateOf(batches, [&](const Batch& batch) { return batch.bins[bin]; }));
    }
    return result;
}

} // namespace facetcam
