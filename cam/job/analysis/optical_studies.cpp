#include "cam/job/analysis/optical_studies.h"

#include "cam/job/export/posted_program.h"
#include "cam/job/planning.h"
#include "cam/job/processes.h"
#include "cam/job/verify/verify.h"
#include "cam/process/verification.h"
#include "core/base/message.h"
#include "core/optics/optics_keys.h"
#include "core/structures/structure.h"

#include <QStringList>

namespace facetcam {
namespace {

/// Times the job, with whatever other tool its refusals ask for.
void timeWithFittingTool(Job job, SweepPoint& point, const Progress& progress) {
    // Each refusal mends one key, and the mended job may be refused for another.
    constexpr int mostAttempts = 4;
    for (int attempt = 0; attempt < mostAttempts && !point.seconds; ++attempt) {
        try {
            point.seconds = makePlan(job, progress).statistics.seconds();
        } catch (const InputError& error) {
            const Problem& problem = error.problems()[0];
            if (!problem.remedy) {
                point.note = problem.message;
                return;
            }

            job.values.set(problem.key, *problem.remedy);
            if (!point.note.empty()) {
                point.note += ", ";
            }
            point.note += fmt::format("{} = {:.6g}", problem.key, *problem.remedy);
        }
    }
}

} // namespace

Numbers parseSeries(const std::string& text, Dimension dimension) {
    const bool isRange = text.find(':') != std::string::npos;
    Numbers numbers;
    for (const QString& word : QString::fromStdString(text).split(isRange ? ':' : ',')) {
        numbers.push_back(parseQuantity(word.toStdString(), dimension));
    }
    if (!isRange) {
        return numbers;
    }

    constexpr double mostSteps = 1000;
    const bool hasStep = numbers.size() == 3 && numbers[2] != 0;
    const double steps = hasStep ? (numbers[1] - numbers[0]) / numbers[2] : -1;
    if (!(steps >= 0 && steps <= mostSteps)) {
        throw InputError(say("\"{}\" is not from:to:step with at most {} steps", text, mostSteps));
    }

    // Rounding must not drop the last value.
    constexpr double slack = 1e-9;
    Numbers series;
    for (int i = 0; i <= steps + slack; ++i) {
        series.push_back(numbers[0] + i * numbers[2]);
    }
    return series;
}

Illumination checkedLight(double incidence, double azimuth) {
    if (std::abs(incidence) > 89) {
        throw InputError(say("the incidence must lie between -89° and 89°"));
    }
    return {degrees(incidence), degrees(azimuth)};
}

OpticalPart opticalPartOf(const Job& job, Traced traced, const std::vector<TextFile>& programs,
                          const Progress& progress) {
    if (job.values.parameter(keys::optics::mode) == nullptr) {
        throw InputError(say("only arrays are traced, and this job is of another kind"));
    }
    if (traced != Traced::AsCut) {
        return withPlaces(
            job, [&] { return OpticalPart::of(job.values, traced == Traced::Endless, progress); });
    }

    const std::vector<TextFile> cutBy =
        programs.empty() ? std::vector{postedProgram(makePlan(job), {})} : programs;
    const Verification verification = verify(job, cutBy, {.record = true}, progress.part(0, 0.5));
    const std::vector<Patch> facets =
        processOf(job.values).cutFacets(verification, progress.part(0.5, 1));
    return OpticalPart::of(job.values, buildDesign(job.values), facets);
}

const Parameter& sweptParameter(const Job& job, const std::string& key) {
    const Parameter* parameter = job.values.parameter(key);
    if (parameter == nullptr || parameter->type != ValueType::Number || parameter->repeats) {
        throw InputError(key, say("this job has no such number to sweep"));
    }
    return *parameter;
}

std::vector<SweepPoint> sweep(const Job& job, const std::string& key, const Numbers& values,
                              const Illumination& light, bool endless, const Progress& progress) {
    const Parameter& parameter = sweptParameter(job, key);
    std::vector<SweepPoint> points;
    for (const double value : values) {
        const double step = 1.0 / static_cast<double>(values.size());
        const Progress own = progress.part(step * static_cast<double>(points.size()),
                                           step * static_cast<double>(points.size() + 1));

        Job variant = job;
        const Value given =
            parameter.size > 1 ? Value(Numbers(parameter.size, value)) : Value(value);
        variant.values.set(key, parameter.checked(given));
        const TraceResult traced = trace(OpticalPart::of(variant.values, endless, own.part(0, 0.2)),
                                         light, {}, own.part(0.2, 0.9));

        points.push_back(
            {.value = value, .efficiency = {traced.shares.returned, traced.efficiencyError}});
        timeWithFittingTool(variant, points.back(), own.part(0.9, 1));
    }
    return points;
}

} // namespace facetcam
