#include "core/structures/prism.h"

#include "core/base/message.h"
#include "core/design/cavity_layout.h"
#include "core/design/design_keys.h"
#include "core/structures/structure_keys.h"

namespace facetcam {
namespace {

Design buildPrisms(const Settings& job) {
    const Prism prism(job);
    const double x = prism.width / 2;
    const double y = prism.base / 2;
    const Region cavity{Plane::through(prism.apex, Vec3::UnitX().cross(prism.up1)),
                        Plane::through(prism.apex, prism.up2.cross(Vec3::UnitX())),
                        {-Vec3::UnitX(), x},
                        {Vec3::UnitX(), x}};
    const Packing packing{.aperture = {{-x, -y, 0}, {x, -y, 0}, {x, y, 0}, {-x, y, 0}},
                          .pitch = {prism.width, prism.base},
                          .shift = job.number(keys::layout::overlap) / 100};
    return layOutCavities(job, packing, cavity, -prism.apex.z());
}

} // namespace

Prism::Prism(const Settings& job)
    : base(job.number(keys::structure::base)), width(job.number(keys::structure::width)),
      beta(job.angle(keys::structure::beta)), apexError(job.angle(keys::structure::apexError)),
      up1(0, -beta.cos(), beta.sin()), up2(0, (beta + apexError).sin(), (beta + apexError).cos()) {
    // By the sine rule, in the triangle of the aperture and the two facets.
    const double facet1Length = base * (beta + apexError).cos() / apexError.cos();
    apex = Vec3(0, -base / 2, 0) - up1 * facet1Length;
}

Structure prismStructure() {
    using P = Parameter;
    Schema parameters{
        P::fineLength(keys::structure::base, phrase("Base"), 0.001, 100,
                      phrase("The aperture across the ridge, along Y."))
            .needed(0.45),
        P::fineLength(keys::structure::width, phrase("Width"), 0.001, 2000,
                      phrase("The cavity's length along the ridge, along X."))
            .needed(0.45),
        P::angle(keys::structure::beta, phrase("Beta"), 5, 85,
                 phrase("The angle between facet 1, at low Y, and the top face."))
            .byDefault(45.0),
        P::angle(
            keys::structure::apexError, phrase("Apex error"), -2, 2,
            phrase("Added on purpose to the 90° between the facets, to spread the returned light."))
            .byDefault(0.0)
            .shownIn("arcmin"),
        P::quantity(
            keys::layout::overlap, phrase("Overlap"), Dimension::Percent, 0, 100,
            phrase("How far every second row moves along +Y, as a share of the cell pitch."))
            .byDefault(0.0),
    };

    append(parameters, spacingParameters());
    append(parameters, cellTurnParameters());
    return {.name = "rtp",
            .label = phrase("Right triangular prism"),
            .parameters = parameters,
            .build = buildPrisms};
}

} // namespace facetcam
