// A turned surface from a CAD file. A B-spline is far quicker to search than the file's faces, and
// stands in for them wherever it is shown to be close enough. Else the faces themselves are used.
#include "core/surfaces/cad_surface.h"

#include "core/settings/tolerance_key.h"
#include "core/surfaces/surface_fit.h"

namespace facetcam {
namespace {

Eigen::AlignedBox2d squareRound(double radius) {
    return {Vec2::Constant(-radius), Vec2::Constant(radius)};
}

/// The faces within the aperture, with their tangents carried on beyond it for the tool's run-out.
/// It is 0 at the centre. Not a number where no face reaches.
HeightField exactHeightOf(const std::shared_ptr<const CadTop>& top, double radius) {
    // At the rim the face that counts is the one just inside it.
    const double inner = radius - 4 * top->slack();
    const auto inFile = [top, radius, inner](double x, double y) {
        const Vec2 place(x, y);
        const double distance = place.norm();
        const Vec2 at = distance > radius ? Vec2(place * radius / distance) : place;
        const auto point = top->find(at, distance > inner ? Vec2(place * inner / distance) : place);
        if (!point) {
            return std::nan("");
        }
        return distance > radius ? point->z + point->slopes.dot(place - at) : point->z;
    };
    return [inFile, zero = inFile(0, 0)](double x, double y) { return inFile(x, y) - zero; };
}

void checkFacesReach(const std::vector<Vec3>& points) {
    for (const Vec3& point : points) {
        if (std::isnan(point.z())) {
            throw InputError(keys::surface::file,
                             breakText({.place = point.head<2>(), .height = infinity}));
        }
    }
}

/// The width of the narrowest face that is seen in the aperture, or of four spans of a spline.
double narrowestFaceOf(const CadTop& top, const std::vector<Vec3>& witnesses) {
    std::vector<bool> isSeen(top.faces().size());
    for (const Vec3& witness : witnesses) {
        if (const auto point = top.find(witness.head<2>())) {
            isSeen[point->face] = true;
        }
    }

    double narrowest = infinity;
    for (std::size_t i = 0; i < isSeen.size(); ++i) {
        const CadFace& face = top.faces()[i];
        if (!isSeen[i]) {
            continue;
        }
        double area = 0;
        for (const auto& triangle : face.triangles) {
            area += std::abs(face.areaNormal(triangle).z()) / 2;
        }
        double border = 0;
        for (const auto& [from, to] : borderOf({&face, 1})) {
            border += (to - from).head<2>().norm();
        }

        // That is a strip's width, and a disc's radius.
        narrowest = std::min(narrowest, 2 * area / border);
        if (!face.axis && !face.isFlat) {
            const std::size_t spans = (face.knots[0].size() - 1) * (face.knots[1].size() - 1);
            narrowest = std::min(narrowest, 4 * std::sqrt(area / static_cast<double>(spans)));
        }
    }
    return narrowest;
}

/// All of the part, in the surface's own frame. It warns if a chosen face lies under another.
void addWholePart(const PlacedPart& placed, const CadTop& top, Surface& surface) {
    const auto whole = std::make_shared<const CadTop>(placed.part->faces(), placed.placement);
    const double zero = top.find({0, 0})->z;
    surface.surroundings = [whole, zero](double x, double y) {
        // What lies within the triangles' slack of a wall is not held against the tool.
        const Vec2 place(x, y);
        const auto point = whole->find(place);
        const auto inward = whole->find(place - 4 * whole->slack() * place.normalized());
        return point && inward ? std::min(point->z, inward->z) - zero : std::nan("");
    };
    if (placed.faces.size() == whole->faces().size()) {
        return;
    }

    for (const Vec2& place : whole->witnesses(squareRound(surface.radius))) {
        const auto above = whole->find(place);
        const bool inAperture = place.norm() < surface.radius - 4 * whole->slack();
        if (above && inAperture &&
            above->z - zero - surface.height(place.x(), place.y()) > 2 * whole->slack()) {
            surface.warnings.push_back(
                {keys::surface::face,
                 say("face {} lies over the chosen one at X {:.3f}, Y {:.3f}, and is cut away",
                     whole->faces()[above->face].number, place.x(), place.y())});
            return;
        }
    }
}

/// For a part whose own faces cannot be used.
void checkFitWillDo(const Surface& fit, double narrowest, const Settings& job) {
    const double allowed = std::max(job.number(keys::process::tolerance),
                                    job.numberOr(keys::surface::acceptResidual, 0));
    if (fit.misfit.maxCoeff() <= allowed) {
        return;
    }

    const Vec3 worst =
        std::ranges::max(*fit.misses, {}, [](const Vec3& miss) { return std::abs(miss.z()); });
    throw InputError(
        keys::surface::acceptResidual,
        say("the part has a face only {} wide, too narrow to be followed, and the fit "
            "misses by {} at X {:.3f}, Y {:.3f}; remove that face, or accept the residual",
            lengthText(narrowest), lengthText(fit.misfit.maxCoeff()), worst.x(), worst.y()));
}

/// A lens that lies askew in its file gives a smooth surface too, but not the lens's.
void warnOfLean(const Settings& job, Surface& surface) {
    const double step = surface.radius / 100;
    const Vec2 rise(surface.height(step, 0) - surface.height(-step, 0),
                    surface.height(0, step) - surface.height(0, -step));
    const Angle lean = Angle::fromRadians(std::atan(rise.norm() / (2 * step)));

    // Ours: under 200 nm across a millimetre.
    if (lean > degrees(0.01) && !job.has(keys::surface::up)) {
        surface.warnings.push_back(
            {keys::surface::up, say("the surface leans {:.3g}° at its centre; export the part with "
                                    "its axis along Z, or name the up direction if that is meant",
                                    lean.degrees())});
    }
}

Surface buildFromCad(const Settings& job) {
    const double radius = apertureRadius(job);
    const double tolerance = job.number(keys::process::tolerance);
    const PlacedPart placed = placeCadPart(job, surfaceCadKeys, radius);

    // Ours: at a crease, twice this is counted against the tolerance.
    const double edgeDeflection = std::clamp(tolerance / 20, nanometre, 20 * nanometre);
    const auto top = underKey(keys::surface::file, [&] {
        return std::make_shared<const CadTop>(
            fineTopOf(placed, edgeDeflection, [&](const auto& box) {
                return box.exteriorDistance(Vec2::Zero()) < radius;
            }));
    });

    constexpr int usualSpans = 40;
    const int spans = static_cast<int>(job.numberOr(keys::surface::spans, usualSpans));
    const Surface exact{.height = exactHeightOf(top, radius), .radius = radius};
    const std::vector<Vec3> points = samplesOf(exact, std::max(spans, 2));
    checkFacesReach(points);

    const double inner = radius - 4 * top->slack();
    if (const auto found = top->highestBreak(squareRound(radius),
                                             [&](const Vec2& at) { return at.norm() < inner; })) {
        throw InputError(keys::surface::file, breakText(*found));
    }

    // A fit is best at its own points, so it is also tried between them, and on every face.
    std::vector<Vec3> witnesses = samplesOf(exact, spans + 1);
    for (const Vec2& place : top->witnesses(squareRound(radius))) {
        if (place.norm() < inner) {
            witnesses.emplace_back(place.x(), place.y(), exact.height(place.x(), place.y()));
        }
    }
    checkFacesReach(witnesses);
    witnesses.insert(witnesses.end(), points.begin(), points.end());

    Surface surface = fittedTo(points, spans);
    surface.radius = radius;
    measureMisfit(surface, witnesses);
    if (!job.has(keys::surface::spans) && !fitsWell(surface, job)) {
        // The tool's edge is searched in steps, between which a narrower face could hide. Ours.
        const double leastDetail = std::min(radius / 100, 50 * micrometre);
        if (const double narrowest = narrowestFaceOf(*top, witnesses); narrowest >= leastDetail) {
            surface = exact;
            surface.detail = std::min(narrowest, radius);
            surface.residual = Vec2::Zero();
            surface.misfit.setConstant(top->faces().size() > 1 ? 2 * edgeDeflection : 0);
        } else {
            checkFitWillDo(surface, narrowest, job);
        }
    }

    surface.warnings = placed.warnings;
    warnOfLean(job, surface);
    addWholePart(placed, *top, surface);
    judgeMisfit(surface, job);
    surface.figures = {
        {.key = "up", .label = phrase("Up"), .word = placed.upName},
        {"center_1_mm", phrase("Centre in the file, first"), placed.centre[0], "mm"},
        {"center_2_mm", phrase("Centre in the file, second"), placed.centre[1], "mm"}};
    return surface;
}

} // namespace

SurfaceKind cadSurface() {
    Schema parameters = cadParameters(surfaceCadKeys);
    append(parameters, fitParameters());
    return {.name = "file",
            .label = phrase("STEP or IGES face"),
            .parameters = parameters,
            .build = buildFromCad};
}

} // namespace facetcam
