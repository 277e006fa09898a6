#include "cam/job/export/forecast.h"

#include "cam/job/export/fit.h"
#include "cam/job/post/control_limits.h"

namespace facetcam {

Forecast forecastOf(const Plan& plan, const ExportRequest& request, const Progress& progress) {
    const Dialect& dialect = dialectOf(plan, request.options);
    checkControlLimits(plan, dialect);
    const Selection whole = restartSelection(plan, request.restart);

    const double seconds = statisticsUnder(plan, dialect, progress.part(0, 0.1)).seconds();
    const std::string timeLabel =
        request.restart.any() ? say("Machine time of the whole job") : say("Machine time");
    Forecast forecast{.rows = {{timeLabel, durationText(seconds)}},
                      .warnings = controlWarnings(plan, dialect)};

    const PostOptions options = optionsOf(plan, request, progress.part(0.1, 0.2));
    const std::optional<Fit> fit = fitOf(plan, options, whole, progress.part(0.2, 0.3));
    if (fit) {
        append(forecast.rows, fit->rows());
    } else {
        forecast.rows.emplace_back(say("Control's buffer"), say("not given in the machine file"));
    }

    const std::vector<Part> parts =
        partsOf(plan, options, whole, request.split, {}, progress.part(0.3, 0.8));
    const std::string files =
        options.compact ? say("{}, compact", parts.size()) : say("{}, flat", parts.size());
    forecast.rows.emplace_back(say("Files to write"), files);

    // Parts that were made to fit need no measuring.
    if (!fit || request.split.by == Split::By::Fit) {
        return forecast;
    }
    std::int64_t largest = 0;
    for (const Part& part : parts) {
        const std::int64_t size =
            sizeOfProgram(plan, part.options, part.selection, progress.part(0.8, 1));
        largest = std::max(largest, size);
    }
    if (largest > fit->buffer.room) {
        forecast.warnings.push_back(fit->warning(largest, options.compact));
    }
    return forecast;
}

} // namespace facetcam
