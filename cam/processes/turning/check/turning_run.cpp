#include "cam/processes/turning/check/turning_run.h"

#include "core/base/parallel.h"

namespace facetcam {
namespace {

/// Odd counts that share no factor with usual point spacings,
/// so that the rows fall at every phase between points.
int rowsFor(const TurnedPart& part, int perFeature, int least, int most) {
    const double around = 2 * std::numbers::pi * part.radiusAt(part.span[1]);
    int rows = static_cast<int>(std::clamp<double>(perFeature * around / part.detail, least, most));
    while (rows % 2 == 0 || rows % 3 == 0 || rows % 5 == 0) {
        ++rows;
    }
    return rows;
}

/// An odd count, with `perFeature` to the smallest feature if the limits allow.
int columnsFor(const TurnedPart& part, int perFeature, int least, int most) {
    const double wanted = perFeature * (part.span[1] - part.span[0]) / part.detail;
    return static_cast<int>(std::clamp<double>(wanted, least, most)) | 1;
}

} // namespace

TurningRun::TurningRun(const Job& job, bool record)
    : lathe(job),
      form(lathe, rowsFor(lathe.part, 30, 719, 8000),
           columnsFor(lathe.part, 100, lathe.part.gridLimits.leastFormColumns, 2000), false) {
    if (record) {
        const GridLimits& limits = lathe.part.gridLimits;
        const int rows = rowsFor(lathe.part, 8, 120, limits.mostShownRows);
        const int columns = columnsFor(lathe.part, 10, limits.leastShownColumns, 130);
        shown.emplace(lathe, rows, columns, true);
    }
}

double TurningRun::errorAt(const DexelMap& map, int row, int column, double w) const {
    const TurnedPart::View view = lathe.part.at(map.angleOf(row));
    const double u = map.uOf(column);
    return (w - view.meet(u, lathe.part.drop)) * view.normalShare(u, lathe.part.drop);
}

TurningRun::FormError TurningRun::measureForm(const Progress& progress) const {
    std::vector<Eigen::VectorXd> errors(form.rows(), Eigen::VectorXd(form.columns()));
    forEachInParallel(form.rows(), [&](int row) {
        progress.report(static_cast<double>(row) / form.rows());
        for (int column = 0; column < form.columns(); ++column) {
            errors[row][column] = errorAt(form, row, column, form.height(row, column));
        }
    });

    // The sums are taken in order, so that they do not depend on the number of cores.
    Vec3 moments = Vec3::Zero();
    Finding most{.kind = Fault::Leftover, .size = -infinity};
    Finding least{.kind = Fault::Gouge, .size = -infinity};
    for (int row = 0; row < form.rows(); ++row) {
        for (int column = 0; column < form.columns(); ++column) {
            const double error = errors[row][column];
            moments += Vec3(1, error, error * error) * lathe.part.areaAt(form.uOf(column));
            for (const auto& [worst, size] : {std::pair{&most, error}, {&least, -error}}) {
                if (size <= worst->size) {
                    continue;
                }
                worst->size = size;
                worst->point = lathe.part.toWork(form.uOf(column), lathe.part.drop,
                                                 form.height(row, column), form.angleOf(row));
            }
        }
    }

    const double mean = moments[1] / moments[0];
    const double variance = moments[2] / moments[0] - std::pow(mean, 2);
    return {.leftover = most, .gouge = least, .rms = std::sqrt(std::max(0.0, variance))};
}

} // namespace facetcam
