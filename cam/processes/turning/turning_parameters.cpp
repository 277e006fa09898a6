// Describes each turning parameter once, for the reader, the forms and the reference page.

#include "cam/processes/turning/turning_parameters.h"

#include "cam/cutting/job_keys.h"
#include "cam/cutting/tool_settings.h"
#include "cam/processes/turning/part/turning_keys.h"
#include "core/base/message.h"
#include "core/surfaces/surface_keys.h"

namespace facetcam {
namespace {

Schema roundToolParameters() {
    using P = Parameter;

    return {
        P::choice(keys::tool::kind, phrase("Kind"), {{"round", phrase("Round nose")}},
                  phrase("The diamond's shape."))
            .needed("round"),
        P::length(keys::tool::radius, phrase("Nose radius"), 0.001, 100,
                  phrase("The radius of the cutting edge."))
            .needed(0.5),
        P::angle(keys::tool::rake, phrase("Rake"), -60, 45,
                 phrase("Positive where the rake face leans back from the oncoming material."))
            .byDefault(0.0),
        P::angle(keys::tool::clearance, phrase("Clearance"), 0, 60,
                 phrase("How steeply the flank rises behind the edge."))
            .byDefault(10.0),
        P::angle(keys::tool::window, phrase("Window"), 1, 178,
                 phrase("The whole arc of the edge that may cut."))
            .byDefault(100.0),
        P::length(keys::tool::length, phrase("Length"), 0.001, 200,
                  phrase("How far the diamond stands out of its shank. If left out, half a "
                         "millimetre more than the job's deepest cut, and at least 1 mm.")),
        shankParameter(),
        holderParameter(),
    };
}

Schema slowSlideParameters() {
    using P = Parameter;
    const P refine = P::flag(keys::process::refine, phrase("Add points"),
                             phrase("Add points wherever the straight move between two would stray "
                                    "by more than a quarter of the tolerance."));

    return {
        P::choice(keys::process::spacing, phrase("Point spacing"),
                  {{"angle", phrase("Constant angle")}, {"arc", phrase("Constant arc length")}},
                  phrase("How points follow each other along the spiral.")),
        P::integer(
            keys::process::pointsPerRev, phrase("Points a turn"), 8, 1e6,
            phrase("With constant arc length, the least number, which holds near the centre."))
            .byDefault(360.0),
        P::fineLength(keys::process::arcLength, phrase("Arc length"), 1e-4, 100,
                      phrase("The distance between points along the spiral."))
            .byDefault(0.02)
            .when(keys::process::spacing, {"arc"}),
        // A straight move across a lenslet's rim always cuts the corner.
        refine.byDefault(true).when(keys::surface::kind, {"roller-lenses", "lens-array"}),
        refine,
    };
}

Schema servoParameters() {
    using P = Parameter;
    const TextKey& response = keys::servo::response;
    return {
        P::fineLength(keys::servo::stroke, phrase("Stroke"), 1e-4, 50,
                      phrase("The servo's whole travel."))
            .byDefault(0.4),
        P::feed(keys::servo::speed, phrase("Speed"), phrase("The servo's highest speed."))
            .byDefault(8000.0),
        P::integer(keys::servo::rings, phrase("Table rings"), 2, 4000,
                   phrase("Steps of the polar table along the radius."))
            .byDefault(200.0),
        P::integer(keys::servo::sectors, phrase("Table sectors"), 8, 7200,
                   phrase("Steps of the polar table round one turn."))
            .byDefault(720.0),
        P::choice(response, phrase("Response"),
                  {{"ideal", phrase("Ideal")},
                   {"model", phrase("Second order with delay")},
                   {"measured", phrase("Measured")}},
                  phrase("How the servo follows its command. Unless it is ideal, a pre-compensated "
                         "table is written too.")),
        P::quantity(keys::servo::frequency, phrase("Natural frequency, Hz"), Dimension::None, 1,
                    1e6, phrase("The model's undamped natural frequency."))
            .byDefault(600.0)
            .when(response, {"model"}),
        P::quantity(keys::servo::damping, phrase("Damping ratio"), Dimension::None, 0.01, 10,
                    phrase("The model's damping, as a share of the critical."))
            .byDefault(0.7)
            .when(response, {"model"}),
        P::quantity(keys::servo::delay, phrase("Delay"), Dimension::Time, 0, 1,
                    phrase("The model's dead time."))
            .byDefault(0.0)
            .shownIn("ms")
            .when(response, {"model"}),
        P::file(keys::servo::file, phrase("File"),
                phrase("A table of frequency in Hz, gain as a ratio, and phase in degrees."))
            .when(response, {"measured"}),
        P::quantity(keys::servo::gainLimit, phrase("Gain limit"), Dimension::None, 1, 1000,
                    phrase("The most that pre-compensation amplifies any frequency."))
            .byDefault(10.0)
            .when(response, {"model", "measured"}),
    };
}

} // namespace

Schema chuckParameters() {
    using P = Parameter;
    return {
        P::length(
            keys::setup::chuckDiameter, phrase("Chuck diameter"), 0.01, 5000,
            phrase(
                "The widest circle that the chuck and its jaws sweep. Without limit if left out.")),
        P::length(keys::setup::jawHeight, phrase("Jaw height"), -2000, 2000,
                  phrase("How far the chuck reaches along the blank from its back, which faces -Z. "
                         "If left out, half way to where the job's own path comes."))};
}

Schema turningParameters() {
    using P = Parameter;
    const P tilt = P::choice(keys::process::tilt, phrase("Tilt"),
                             {{"none", phrase("None")}, {"best", phrase("For the least stroke")}},
                             phrase("Whether the part is mounted tipped, so that its surface is as "
                                    "nearly symmetric as can be."));

    Schema schema = roundToolParameters();
    const Schema common{
        P::choice(
            keys::process::strategy, phrase("Strategy"),
            {{"slow-slide", phrase("Slow slide")}, {"fast-tool-servo", phrase("Fast tool servo")}},
            phrase(
                "What follows the surface round each turn: the machine's slide, or a servo on it."))
            .needed("slow-slide"),
        P::quantity(keys::process::rpm, phrase("Spindle, rpm"), Dimension::None, 0.001, 20000,
                    phrase("Turns a minute."))
            .byDefault(60.0),
        P::fineLength(keys::process::feedPerRev, phrase("Feed a turn"), 1e-5, 10,
                      phrase("The pitch of the finishing spiral."))
            .byDefault(0.005),
        P::fineLength(
            keys::process::roughDepth, phrase("Roughing depth"), 1e-4, 10,
            phrase(
                "The depth of each roughing pass, down from the blank. No roughing if left out.")),
        P::fineLength(
            keys::process::roughFeedPerRev, phrase("Roughing feed a turn"), 1e-5, 10,
            phrase("The pitch of the roughing spirals. Four times the finishing one if left out.")),
        P::fineLength(keys::process::finishDepth, phrase("Finishing depth"), 1e-5, 10,
                      phrase("What roughing leaves for the finishing pass."))
            .byDefault(0.005),
        P::fineLength(keys::process::maxDepth, phrase("Overload depth"), 1e-5, 100,
                      phrase("Verification reports a thicker chip. One and a half times the "
                             "thickest planned chip if left out.")),
        P::length(keys::process::drop, phrase("Tool drop"), 0, 1000,
                  phrase("How far the tool is set off the roller's centre, the way that the "
                         "material moves. It adds clearance and takes as much rake."))
            .byDefault(0.0)
            .when(keys::stock::shape, {"roller"}),
        tilt.byDefault("best")
            .when(keys::stock::shape, {"disc"})
            .when(keys::process::strategy, {"fast-tool-servo"}),
        tilt.when(keys::stock::shape, {"disc"}),
        P::flag(keys::process::allowUnreached, phrase("Allow unreached places"),
                phrase("Cut even where the nose is too large or its window too small, and leave "
                       "material there.")),
    };
    append(schema, common);

    appendFor(schema, slowSlideParameters(), keys::process::strategy, "slow-slide");
    appendFor(schema, servoParameters(), keys::process::strategy, "fast-tool-servo");
    return schema;
}

} // namespace facetcam
