#include "core/surfaces/surface.h"

#include "core/base/message.h"
#include "core/surfaces/roller.h"
#include "core/surfaces/surface_keys.h"

namespace facetcam {

const std::vector<SurfaceKind>& surfaceKinds() {
    static const std::vector<SurfaceKind> table = [] {
        std::vector<SurfaceKind> kinds = prescribedSurfaces();
        kinds.insert(kinds.end(), {lensArraySurface(), formulaSurface(), zemaxSurface(),
                                   cloudSurface(), cadSurface()});
        return kinds;
    }();
    return table;
}

double apertureRadius(const Settings& job) {
    return job.numberOr(keys::surface::aperture, job.number(keys::stock::diameter)) / 2;
}

Schema turnedPartParameters() {
    using P = Parameter;
    // A roller is no height field, so it is a choice without being one of surfaceKinds().
    std::vector<Choice> kinds = choicesOf(surfaceKinds());
    kinds.push_back({"roller-lenses", phrase("Lenses on a roller")});

    Schema schema{
        P::choice(keys::stock::shape, phrase("Shape"),
                  {{"disc", phrase("Disc")}, {"roller", phrase("Roller")}},
                  phrase("A disc is cut on its face, and a roller round its side.")),
        P::length(keys::stock::diameter, phrase("Diameter"), 0.01, 2000,
                  phrase("The blank's diameter."))
            .needed(10.0),
        P::length(keys::stock::thickness, phrase("Thickness"), 0.01, 2000,
                  phrase("From the blank's face to its back."))
            .needed(5.0)
            .when(keys::stock::shape, {"disc"}),
        P::length(keys::stock::face, phrase("Face height"), -1000, 1000,
                  phrase("Where the blank's face stands along Z. At the surface's highest point if "
                         "left out."))
            .when(keys::stock::shape, {"disc"}),
        P::length(keys::stock::length, phrase("Length"), 0.01, 5000,
                  phrase("The roller's length. The work origin is at its middle."))
            .needed(20.0)
            .when(keys::stock::shape, {"roller"}),
        P::choice(keys::surface::kind, phrase("Kind"), kinds, phrase("How the surface is given."))
            .needed("biconic"),
    };

    std::vector<std::string> faces;
    for (const SurfaceKind& kind : surfaceKinds()) {
        faces.push_back(kind.name);
    }
    schema.push_back(
        P::length(keys::surface::aperture, phrase("Aperture"), 0.01, 2000,
                  phrase("The diameter of the optical surface. If left out it is the blank's, or "
                         "the one that a Zemax file gives."))
            .when(keys::surface::kind, faces));

    for (const SurfaceKind& kind : surfaceKinds()) {
        appendFor(schema, kind.parameters, keys::surface::kind, kind.name);
    }
    schema.push_back(
        P::choice(keys::surface::part, phrase("Part"),
                  {{"direct", phrase("The surface itself")}, {"mould", phrase("Its mould")}},
                  phrase("A mould has the material on the other side, and is turned over about Y."))
            .when(keys::surface::kind, faces));
    appendFor(schema, rollerParameters(), keys::surface::kind, "roller-lenses");
    return schema;
}

std::vector<Vec3> samplesOf(const Surface& surface, int rings) {
    std::vector<Vec3> points;
    for (int ring = 0; ring <= rings; ++ring) {
        // A ring's points grow in number with its length.
        const int count = std::max(1, 8 * ring);
        for (int i = 0; i < count; ++i) {
            const Angle azimuth = degrees(360.0 * i / count);
            const Vec2 at = Vec2(azimuth.cos(), azimuth.sin()) * surface.radius * ring / rings;
            points.emplace_back(at.x(), at.y(), surface.height(at.x(), at.y()));
        }
    }
    return points;
}

Surface turnedOver(Surface surface) {
    // Subtracting from zero keeps a level surface from becoming a negative zero.
    surface.height = [own = surface.height](double x, double y) { return 0.0 - own(-x, y); };
    surface.surroundings = nullptr;
    surface.misfit.reverseInPlace();
    if (surface.misses) {
        auto misses = std::make_shared<std::vector<Vec3>>(*surface.misses);
        for (Vec3& miss : *misses) {
            miss = Vec3(-miss.x(), miss.y(), -miss.z());
        }
        surface.misses = misses;
    }
    return surface;
}

Surface buildSurface(const Settings& job) {
    const double diameter = 2 * apertureRadius(job);
    if (diameter > job.number(keys::stock::diameter) + nanometre) {
        throw InputError(
            keys::surface::aperture,
            say("the aperture is wider than the blank; make it smaller, or use a larger blank"));
    }

    Surface surface = findNamed(surfaceKinds(), job.text(keys::surface::kind))->build(job);
    if (surface.radius == 0) {
        surface.radius = diameter / 2;
    }
    // A kind that names no smallest feature is smooth across its whole aperture.
    if (surface.detail == 0) {
        surface.detail = 2 * surface.radius;
    }
    if (job.text(keys::surface::part) == "mould") {
        surface = turnedOver(surface);
    }

    // No part is ten metres high. The test is negated so that it also catches not-a-number.
    constexpr double mostHeight = 1e4;
    constexpr int rings = 40;
    for (const Vec3& point : samplesOf(surface, rings)) {
        if (!(std::abs(point.z()) < mostHeight)) {
            throw InputError(keys::surface::aperture,
                             say("the surface has no height at X {:.3f}, Y {:.3f}; make the "
                                 "aperture smaller, or check its values",
                                 point.x(), point.y()));
        }
    }
    return surface;
}

} // namespace facetcam
