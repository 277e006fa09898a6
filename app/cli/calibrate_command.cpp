// `facetcam calibrate`: finds where a rotary axis truly lies, from one point that is probed at
// several of its angles.
#include "app/cli/command.h"
#include "cam/job/job_files.h"
#include "cam/machine/calibration.h"
#include "cam/nc/machine_file.h"
#include "core/base/pending_file.h"

namespace facetcam {

Action defineCalibrate(CLI::App& app) {
    struct Arguments {
        std::string axis;
        std::string points;
        std::string output;
    };

    const auto arguments = std::make_shared<Arguments>();

    app.add_option("--axis", arguments->axis, "The rotary's letter")
        ->required()
        ->transform(CLI::IsMember({"A", "B", "C"}, CLI::ignore_case));
    app.add_option("--points", arguments->points, "A table of angle, x, y, z")->required();
    app.add_option("-o,--output", arguments->output,
                   "Write the machine with the fitted axis here; it may be the same file");

    return [arguments](const CommonOptions& common) {
        const Machine machine = machineOf(loadMachine(common.input, common.overrides));
        const char letter = arguments->axis[0];
        const AxisFit fit = fitRotary(machine, letter, loadProbedPoints(arguments->points));

        Outcome outcome;
        outcome.json = {{"direction", {fit.direction.x(), fit.direction.y(), fit.direction.z()}},
                        {"point", {fit.point.x(), fit.point.y(), fit.point.z()}},
                        {"rms_um", fit.rms / micrometre},
                        {"uncertainty_mrad", 1000 * fit.uncertainty.radians()}};
        for (const Vec2& residual : fit.residuals) {
            outcome.json["residuals"].push_back(
                {{"angle_deg", residual[0]}, {"distance_um", residual[1] / micrometre}});
        }
        outcome.addText(fitSummary(fit));
        outcome.warnings = fitWarnings(fit);

        if (!arguments->output.empty()) {
            // The machine file is not among these inputs, since it may be updated in place.
            checkReplacesNone(arguments->output, {arguments->points});
            saveMachine(withFittedRotary(machine, letter, fit), arguments->output, common.input);
        }
        return outcome;
    };
}

} // namespace facetcam
