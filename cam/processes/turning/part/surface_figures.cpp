#include "cam/processes/turning/part/surface_figures.h"

#include "cam/processes/turning/part/turning_keys.h"
#include "core/base/message.h"

namespace facetcam {

double cuspHeight(const Settings& job, Angle slope) {
    const double feed = job.number(keys::process::feedPerRev);
    return std::pow(feed, 2) / (8 * job.number(keys::tool::radius) * std::pow(slope.cos(), 2));
}

double highestCusp(const Settings& job, const ToolAdvice& advice) {
    return cuspHeight(job, advice.leastWindow / 2);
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

    if (advice.largestRadius < infinity) {
        figures.push_back(
            {"largest_radius_mm", phrase("Largest nose radius"), advice.largestRadius, "mm"});
    }

    const double clearance = std::max(0.0, advice.steepest.clearance.degrees());
    const double unreachedNm = std::round(advice.hardestToReach.unreached / nanometre * 10) / 10;
    const double cuspNm = highestCusp(job, advice) / nanometre;
    // A row of parabolic arcs has an RMS of 2 / √45 of its height.
    const double cuspRmsNm = cuspNm * 2 / std::sqrt(45);
    figures.insert(figures.end(),
                   {{"least_window_deg", phrase("Least window"), advice.leastWindow.degrees(), "°"},
                    {"least_clearance_deg", phrase("Least clearance"), clearance, "°"},
                    {"unreached_nm", phrase("Left by the nose"), unreachedNm, "nm"},
                    {"cusp_nm", phrase("Cusp height"), cuspNm, "nm"},
                    {"cusp_rms_nm", phrase("Cusp roughness, RMS"), cuspRmsNm, "nm"}});
    return figures;
}

} // namespace facetcam
