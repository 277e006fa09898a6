// One surface of a Zemax lens file, turned so that Z points out of its material.

#include "core/base/message.h"
#include "core/base/text.h"
#include "core/surfaces/surface_keys.h"
#include "core/surfaces/zemax_prescription.h"

namespace facetcam {
namespace {

LensSide chosenSide(const Settings& job, const ZemaxFile& lens, int number) {
    if (const std::string& side = job.text(keys::surface::side); side != "auto") {
        return side == "front" ? LensSide::Front : LensSide::Back;
    }
    if (const auto side = lens.sideOf(number)) {
        return *side;
    }
    throw InputError(keys::surface::side,
                     say("the file does not tell on which side of surface {} the material lies; "
                         "choose front or back. It does tell for these surfaces: {}",
                         number, commaList(lens.opticalSurfaces())));
}

/// The file's semi-diameter is the aperture's radius, unless the job gives one.
void takeAperture(const Settings& job, double semiDiameter, Surface& surface) {
    surface.radius = apertureRadius(job);
    if (job.has(keys::surface::aperture) || semiDiameter < micrometre) {
        return;
    }

    if (semiDiameter > surface.radius + nanometre) {
        surface.warnings.push_back(
            {keys::stock::diameter,
             say("the file's surface is {} across, so only its middle is cut from this blank",
                 lengthText(2 * semiDiameter))});
    }
    surface.radius = std::min(surface.radius, semiDiameter);
}

void warnOfZemaxDoubts(const ZemaxSurface& written, const Prescription& prescription,
                       Surface& surface) {
    const auto warn = [&](const std::string& message) {
        surface.warnings.push_back({keys::surface::number, message});
    };
    if (written.apertureIsDecentred) {
        warn(say("the file gives this surface an aperture off its axis, but it is cut about its "
                 "vertex"));
    }
    if (written.variesByConfiguration) {
        warn(say("the file's configurations change this surface; the one that was current when it "
                 "was saved is cut"));
    }

    const bool extrapolates = written.parameters.contains(0) && written.parameters.at(0) != 0;
    const double reach = surface.radius + prescription.zernikeCentre.norm();
    if (!prescription.zernikeTerms.empty() && !extrapolates &&
        reach > prescription.normRadius + nanometre) {
        warn(say("the file ends its Zernike terms at a radius of {}, but they are cut on to the "
                 "aperture's rim",
                 lengthText(prescription.normRadius)));
    }
}

Surface buildFromZemax(const Settings& job) {
    const std::string path = job.path(keys::surface::file);
    const ZemaxFile lens = underKey(keys::surface::file, [&] { return ZemaxFile::load(path); });
    const int number = job.integer(keys::surface::number);
    if (number >= std::ssize(lens.surfaces) || lens.surfaces[number].line == 0) {
        throw InputError(keys::surface::number,
                         say("the file has no surface {}; those of its lenses and mirrors are: {}",
                             number, commaList(lens.opticalSurfaces())));
    }

    const ZemaxSurface& written = lens.surfaces[number];
    Prescription prescription;
    try {
        prescription = prescriptionOf(written, lens.unit);
    } catch (const InputError& error) {
        throw InputError(keys::surface::number,
                         InputError::inFile(path, error.what(), written.line).what());
    }

    Surface surface{.height = [prescription](double x, double y) { return prescription.sag(x, y); },
                    .detail = prescription.detail()};
    takeAperture(job, written.semiDiameter * lens.unit, surface);
    warnOfZemaxDoubts(written, prescription, surface);
    if (number + 1 == std::ssize(lens.surfaces)) {
        surface.warnings.push_back(
            {keys::surface::number, say("this is the file's last surface, which is the image "
                                        "unless the file has been cut short")});
    }

    return chosenSide(job, lens, number) == LensSide::Front ? turnedOver(surface) : surface;
}

} // namespace

SurfaceKind zemaxSurface() {
    using P = Parameter;
    const Schema parameters{
        P::file(keys::surface::file, phrase("File"), phrase("A sequential Zemax lens file, .zmx.")),
        P::integer(keys::surface::number, phrase("Surface number"), 0, 9999,
                   phrase("The surface's number in the file, where 0 is the object."))
            .needed(1.0),
        P::choice(keys::surface::side, phrase("Side"),
                  {{"auto", phrase("From the glasses")},
                   {"front", phrase("Front")},
                   {"back", phrase("Back")}},
                  phrase("A front has its material toward the file's +z, as a lens's first face "
                         "has, and a back toward -z.")),
    };
    return {.name = "zmx",
            .label = phrase("Zemax file"),
            .parameters = parameters,
            .build = buildFromZemax};
}

} // namespace facetcam
