#include "core/surfaces/roller.h"

#include "core/base/message.h"
#include "core/design/layout.h"
#include "core/surfaces/surface.h"
#include "core/surfaces/surface_keys.h"

namespace facetcam {

Schema rollerParameters() {
    using P = Parameter;
    return {
        P::length(keys::surface::radius, phrase("Lenslet radius"), 0.001, 1e4,
                  phrase("Each lenslet's radius of curvature."))
            .needed(0.435862),
        P::length(keys::surface::aperture, phrase("Lenslet aperture"), 0.001, 1000,
                  phrase("Each lenslet's diameter along the roller."))
            .needed(0.5),
        P::length(keys::surface::pitch, phrase("Pitch"), 0.001, 1000,
                  phrase("The distance between neighbouring lenslets."))
            .needed(0.6),
        P::integer(keys::surface::rings, phrase("Rings"), 1, 100000,
                   phrase("How many rings of lenslets, centred on the roller's length."))
            .byDefault(1.0),
        P::choice(
            keys::surface::closure, phrase("Closure"),
            {{"seam", phrase("Leave a seam")}, {"pitch", phrase("Nearest pitch that closes")}},
            phrase("What to do when the pitch does not go evenly round the roller.")),
    };
}

RollerLenses::RollerLenses(const Settings& job)
    : rollerRadius(job.number(keys::stock::diameter) / 2),
      lensRadius(job.number(keys::surface::radius)), aperture(job.number(keys::surface::aperture)),
      depth(conicSag(aperture * aperture / 4, lensRadius, 0)),
      ringPitch(job.number(keys::surface::pitch)), pitch(ringPitch),
      rings(job.integer(keys::surface::rings)) {
    const double exact = 2 * std::numbers::pi * rollerRadius / pitch;
    if (job.text(keys::surface::closure) == "pitch") {
        perRing = static_cast<int>(std::round(exact));
        pitch *= exact / perRing;
    } else {
        // A pitch that closes exactly must not lose its last lenslet to rounding.
        constexpr double slack = 1e-9;
        perRing = static_cast<int>(std::floor(exact + slack));
    }

    if (aperture >= 2 * lensRadius) {
        throw InputError(keys::surface::radius,
                         say("a lenslet's radius must be more than half its aperture"));
    }
    if (perRing < 3 || depth > rollerRadius / 2) {
        throw InputError(keys::stock::diameter,
                         say("the roller is too thin for lenslets of this size"));
    }
    if (std::min(pitch, ringPitch) < aperture) {
        throw InputError(keys::surface::pitch,
                         say("the lenslets would overlap; make the pitch at least their aperture"));
    }
    if (2 * ringZ(rings - 1) + aperture > job.number(keys::stock::length)) {
        throw InputError(keys::surface::rings,
                         say("the rings run off the roller; use fewer, or a longer roller"));
    }
    checkCellCount(static_cast<double>(rings) * perRing);
}

} // namespace facetcam
