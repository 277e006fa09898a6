#include "turning/surface_figures.h"

#include "base/message.h"
#include "surfaces/tilt.h"

namespace facetcam {

double cuspHeight(const Settings& job) {
    return std::pow(job.number("process.feed_per_rev"), 2) / (8 * job.number("tool.radius"));
}

std::vector<Figure> surfaceFigures(const Settings& job, const TurnedPart& part, const ToolAdvice& advice) {
    std::vector<Figure> figures;
    if (part.surface.residual) {
        figures.push_back({"fit_rms_nm", phrase("Fit residual, RMS"), (*part.surface.residual)[0] / nanometre, "nm"});
        figures.push_back(
            {"fit_max_nm", phrase("Fit residual, largest"), (*part.surface.residual)[1] / nanometre, "nm"});
    }
    if (part.roller) {
        const RollerLenses& roller = *part.roller;
        const Angle gained = Angle::fromRadians(std::asin(part.drop / roller.rollerRadius));
        figures.insert(
            figures.end(),
            {{"lens_depth_um", phrase("Lenslet depth"), roller.depth / micrometre, "µm"},
             {"rim_angle_deg", phrase("Rim angle"),
              Angle::fromRadians(std::asin(roller.aperture / 2 / roller.lensRadius)).degrees(), "°"},
             {"pitch_mm", phrase("Pitch round the roller"), roller.pitch, "mm"},
             {"effective_clearance_deg", phrase("Effective clearance"),
              (job.angle("tool.clearance") + gained).degrees(), "°"},
             {"effective_rake_deg", phrase("Effective rake"), (job.angle("tool.rake") - gained).degrees(), "°"},
             {"least_drop_mm", phrase("Least drop"), leastDrop(job).value_or(part.drop), "mm"}});
    } else {
        figures.push_back({"stroke_mm", phrase("Asymmetry of the surface"), strokeOf(part.surface), "mm"});
        if (job.text("process.tilt") == "best") {
            figures.push_back(
                {"tilt_rad", phrase("Best tilt"), std::acos(part.tilt.first.cos() * part.tilt.second.cos()), "rad"});
            figures.push_back({"tilt_x_rad", phrase("Tip the +X side down by"), part.tilt.first.radians(), "rad"});
            figures.push_back({"tilt_y_rad", phrase("Tip the +Y side down by"), part.tilt.second.radians(), "rad"});
        }
    }
    const double cusp = cuspHeight(job);
    if (advice.largestRadius < infinity) {
        figures.push_back({"largest_radius_mm", phrase("Largest nose radius"), advice.largestRadius, "mm"});
    }
    figures.insert(
        figures.end(),
        {{"least_window_deg", phrase("Least window"), advice.leastWindow.degrees(), "°"},
         {"least_clearance_deg", phrase("Least clearance"), std::max(0.0, advice.steepest.clearance.degrees()), "°"},
         {"unreached_nm", phrase("Left by the nose"), std::round(advice.hardestToReach.unreached / nanometre * 10) / 10,
          "nm"},
         {"cusp_nm", phrase("Cusp height"), cusp / nanometre, "nm"},
         {"cusp_rms_nm", phrase("Cusp roughness, RMS"), cusp / nanometre * 2 / std::sqrt(45), "nm"}});
    return figures;
}

} // namespace facetcam
