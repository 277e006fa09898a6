#include "cam/processes/turning/part/surface_figures.h"

#include "cam/processes/turning/part/turning_keys.h"
#include "core/base/message.h"

namespace facetcam {

double cuspHeight(const Settings& job) {
    return std::pow(job.number(keys::process::feedPerRev), 2) /
           (8 * job.number(keys::tool::radius));
}

std::vector<Figure> surfaceFigures(const Settings& job, const TurnedPart& part,
                                   const ToolAdvice& advice) {
    std::vector<Figure> figures;
    if (part.residual) {
        figures.push_back(
            {"fit_rms_nm", phrase("Fit residual, RMS"), (*part.residual)[0] / nanometre, "nm"});
        figures.push_back(
            {"fit_max_nm", phrase("Fit residual, largest"), (*part.residual)[1] / nanometre, "nm"});
    }
    std::ranges::move(part.figures(job), std::back_inserter(figures));

    const double cusp = cuspHeight(job);
    if (advice.largestRadius < infinity) {
        figures.push_back(
            {"largest_radius_mm", phrase("Largest nose radius"), advice.largestRadius, "mm"});
    }
    figures.insert(figures.end(),
                   {{"least_window_deg", phrase("Least window"), advice.leastWindow.degrees(), "°"},
                    {"least_clearance_deg", phrase("Least clearance"),
                     std::max(0.0, advice.steepest.clearance.degrees()), "°"},
                    {"unreached_nm", phrase("Left by the nose"),
                     std::round(advice.hardestToReach.unreached / nanometre * 10) / 10, "nm"},
                    {"cusp_nm", phrase("Cusp height"), cusp / nanometre, "nm"},
                    {"cusp_rms_nm", phrase("Cusp roughness, RMS"),
                     cusp / nanometre * 2 / std::sqrt(45), "nm"}});
    return figures;
}

} // namespace facetcam
