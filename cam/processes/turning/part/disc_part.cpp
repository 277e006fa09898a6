#include "cam/processes/turning/part/disc_part.h"

#include "cam/processes/turning/part/round_edge.h"
#include "cam/processes/turning/part/turning_keys.h"
#include "core/base/message.h"
#include "core/solid/turned_solid.h"
#include "core/surfaces/sag.h"
#include "core/surfaces/surface_keys.h"
#include "core/surfaces/tilt.h"

namespace facetcam {

DiscPart::DiscPart(const Settings& job) : drawn_(buildSurface(job)), surface_(drawn_) {
    if (job.text(keys::process::tilt) == "best") {
        tilt_ = bestTilt(surface_);
    }
    if (tilt_ != std::pair<Angle, Angle>()) {
        surface_ = tilted(surface_, tilt_.first, tilt_.second);
    }

    feedAxis = 0;
    hasCentre = true;
    span = {0, surface_.radius};
    designEnd = surface_.radius;
    detail = surface_.detail;
    longestArc = std::min(detail / 8, designEnd / 16);
    gridLimits = {.leastFormColumns = 997, .leastShownColumns = 100, .mostShownRows = 240};
    residual = surface_.residual;
    misfit = surface_.misfit;

    placeInBlank(job);
    findPass(job);
    warnOfRunOut(job);
}

void DiscPart::placeInBlank(const Settings& job) {
    // Unless the job says otherwise, the blank's face stands at the surface's highest point.
    const int rings = static_cast<int>(std::clamp(8 * surface_.radius / detail, 90.0, 400.0));
    const Box extent = boundsOf(samplesOf(surface_, rings));
    blank = job.numberOr(keys::stock::face, extent.max().z());
    lowest = extent.min().z();
    if (blank < extent.max().z() - nanometre) {
        throw InputError(
            keys::stock::face,
            say("the surface rises to {:.6f} mm, above the blank's face", extent.max().z()));
    }

    const double thickness = job.number(keys::stock::thickness);
    if (blank - lowest >= thickness) {
        throw InputError(
            keys::stock::thickness,
            say("the surface lies {} deep and breaks through the blank; use a thicker one",
                lengthText(blank - lowest)));
    }

    halfBlank = job.number(keys::stock::diameter) / 2;
    blankBounds = {Vec3(-halfBlank, -halfBlank, blank - thickness),
                   Vec3(halfBlank, halfBlank, blank)};
}

/// Where the rim falls outward, the nose must stand beyond it to touch it.
void DiscPart::findPass(const Settings& job) {
    double leastSine = 0;
    double mostSine = 0;
    for (int azimuth = 0; azimuth < 360; ++azimuth) {
        const double rimSlope = at(degrees(azimuth)).slopes(surface_.radius - micrometre, 0)[0];
        const double sine = std::sin(std::atan(rimSlope));
        leastSine = std::min(leastSine, sine);
        mostSine = std::max(mostSine, sine);
    }

    const double nose = job.number(keys::tool::radius);
    const double feed = job.number(keys::process::feedPerRev);
    pass = {surface_.radius - nose * leastSine + feed, 0};

    // Half as far again as the nose touches from its front point, and two turns more. Ours.
    const double steepestSine = std::max(-leastSine, mostSine);
    limit_ = surface_.radius + 1.5 * nose * steepestSine + 2 * feed;
}

/// The tool starts beyond the aperture, where a CAD part may have a flange or a wall.
void DiscPart::warnOfRunOut(const Settings& job) {
    if (!drawn_.surroundings) {
        return;
    }

    const RoundEdge edge(job, *this);
    Vec3 deepest = Vec3::Zero();
    for (int azimuth = 0; azimuth < 360; azimuth += 5) {
        const Angle spindle = degrees(azimuth);
        const double front = edge.firstTouch(at(spindle), pass[0]).w;
        constexpr int steps = 100;
        for (int i = 1; i <= steps; ++i) {
            const double u = std::lerp(designEnd, pass[0] + edge.halfWidth, 1.0 * i / steps);
            const Vec3 point = toWork(u, 0, front + edge.setBack(u - pass[0])[0], spindle);
            const double depth = drawn_.surroundings(point.x(), point.y()) - point.z();
            if (depth > deepest.z()) {
                deepest << point.head<2>(), depth;
            }
        }
    }

    // Out there the part's edges are known only to about this. Ours.
    if (deepest.z() > 2 * micrometre) {
        drawn_.warnings.push_back(
            {keys::surface::aperture,
             say("outside the aperture the tool cuts {} into the CAD part, at X {:.3f}, Y {:.3f}; "
                 "take that place into the aperture if it must be kept",
                 lengthText(deepest.z()), deepest.x(), deepest.y())});
    }
}

TurnedPart::Stance DiscPart::stanceAt(Angle spindle) const {
    return {Vec2(spindle.cos(), spindle.sin()), Vec2::Zero()};
}

double DiscPart::meet(const Stance& stance, double u, double y) const {
    if (u * u + y * y > limit_ * limit_) {
        return nowhere;
    }

    const double cosine = stance[0][0];
    const double sine = stance[0][1];
    const double z = surface_.height(cosine * u + sine * y, cosine * y - sine * u);
    // Written so that a height which is no number gives `nowhere` too.
    return z > nowhere ? z : nowhere;
}

TurnedPart::Crossing DiscPart::crossing(const RoundEdge& edge, double u, double w, double line,
                                        double sign) const {
    const auto setBackAt = [&](double along) {
        return edge.setBack(std::clamp(along - u, -edge.halfWidth, edge.halfWidth));
    };

    // The line runs on a circle, so a point that trails meets it nearer to the centre.
    // Three rounds settle where.
    double along = line;
    Vec2 back = setBackAt(along);
    for (int round = 0; round < 3; ++round) {
        along = sign * std::sqrt(std::max(0.0, line * line - back[1] * back[1]));
        back = setBackAt(along);
    }

    if (std::abs(along - u) > edge.halfWidth || std::abs(back[1]) > std::abs(line)) {
        return {};
    }
    return {.w = w + back[0], .lag = Angle::fromRadians(std::atan2(back[1], along)).degrees()};
}

double DiscPart::lowestOfPath(const RoundEdge& edge) const {
    double least = lowest;
    for (int turn = 0; turn < 360; turn += 2) {
        least = std::min(least, edge.firstTouch(at(degrees(turn)), pass[0]).w);
    }
    return least;
}

double DiscPart::nearestToChuck(const Box&, double pathLowest) const {
    return pathLowest;
}

double DiscPart::clearHeight(double, double chuckFront, double) const {
    return std::max(blank, chuckFront);
}

PartGrid DiscPart::adviceGrid() const {
    // Six rings to the smallest feature, within bounds that keep the advice quick. Ours.
    const int rings = static_cast<int>(std::clamp(6 * surface_.radius / detail, 80.0, 300.0));
    const int sectors = 3 * rings;
    const double ringWidth = surface_.radius / rings;
    return {.first = {ringWidth / 2, 0},
            .step = {ringWidth, 360.0 / sectors},
            .counts = {rings, sectors}};
}

PartModel DiscPart::model() const {
    const auto [sheet, error] = faceOf(surface_);
    return {.solid = sheet, .fit = FaceFit{.surface = surface_, .error = error}};
}

std::vector<Figure> DiscPart::figures(const Settings& job) const {
    std::vector<Figure> all = shapeFigures(drawn_);
    all.insert(all.end(), drawn_.figures.begin(), drawn_.figures.end());
    all.push_back({"stroke_mm", phrase("Asymmetry of the surface"), strokeOf(surface_), "mm"});
    if (job.text(keys::process::tilt) == "best") {
        const auto [towardX, towardY] = tilt_;
        all.push_back(
            {"tilt_rad", phrase("Best tilt"), std::acos(towardX.cos() * towardY.cos()), "rad"});
        all.push_back({"tilt_x_rad", phrase("Tip the +X side down by"), towardX.radians(), "rad"});
        all.push_back({"tilt_y_rad", phrase("Tip the +Y side down by"), towardY.radians(), "rad"});
    }
    return all;
}

} // namespace facetcam
