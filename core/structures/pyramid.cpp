#include "core/structures/pyramid.h"

#include "core/base/message.h"
#include "core/design/design_keys.h"
#include "core/design/layout.h"
#include "core/structures/cube_corner.h"
#include "core/structures/structure_keys.h"

namespace facetcam {
namespace {

/// The base's angle between two facets that slope by `slope` and meet at 90° plus `error`.
Angle baseAngle(Angle slope, Angle error) {
    return Angle::fromRadians(
        std::acos((slope.cos() * slope.cos() - error.sin()) / (slope.sin() * slope.sin())));
}

/// The slope of all three facets: the one at which the base's angles add up to a triangle's.
Angle pyramidFacetSlope(const Vec3& errors) {
    // An exact cube's is 54.74°. This many halvings use up a double's precision.
    constexpr int halvings = 60;
    Angle low = degrees(50);
    Angle high = degrees(60);
    Angle slope;
    for (int round = 0; round < halvings; ++round) {
        slope = (low + high) / 2;
        const Angle sum = baseAngle(slope, degrees(errors[0])) +
                          baseAngle(slope, degrees(errors[1])) +
                          baseAngle(slope, degrees(errors[2]));
        if (sum < degrees(180)) {
            low = slope;
        } else {
            high = slope;
        }
    }
    return slope;
}

/// For each of the three sets, the range of the numbers of its grooves.
using GrooveRanges = std::array<Eigen::AlignedBox1i, 3>;

/// Groove 0 of every set runs through `corner`, which is in the lattice's frame.
void addGrooves(Design& design, const Pyramid& pyramid, const Vec3& corner,
                const GrooveRanges& lines) {
    const Vec3 along(0, pyramid.side, 0);
    const std::array<Vec3, 3> directions{along, pyramid.third, pyramid.third - along};
    const std::array<Vec3, 3> spacings{pyramid.third, along, along};

    const Angle half = pyramid.grooveAngle / 2;
    const Vec3 root(0, 0, -pyramid.height);
    const Region vee{Plane::through(root, {half.cos(), 0, -half.sin()}),
                     Plane::through(root, {-half.cos(), 0, -half.sin()})};
    const double span = design.stock.bounds().sizes().norm();

    for (int set = 0; set < 3; ++set) {
        const Vec3 way = design.lattice.toWork.turn * directions[set].normalized();
        const Angle turn = Angle::fromRadians(std::atan2(-way.x(), way.y()));
        design.shapes.push_back(makeShape(vee, turn, pyramid.height, 0, span));
        for (int line = lines[set].min()[0]; line <= lines[set].max()[0]; ++line) {
            const Vec3 point = design.lattice.toWork(corner + line * spacings[set]);
            // Anchored where it passes nearest the stock's centre, a groove spans the whole stock.
            design.cavities.push_back({.anchor = point - way * way.dot(point), .shape = set});
        }
    }
}

void checkGroovesCanCut(const Settings& job, const Stock& stock) {
    if (!stock.flat()) {
        throw InputError(keys::base::kind,
                         say("straight grooves at one depth cannot follow a base, so no cell could "
                             "be cut; use a flat base, or hexagonal cube corners"));
    }
    if (job.text(keys::layout::outline) == "list") {
        throw InputError(keys::layout::outline,
                         say("grooves fix where these cells stand, so they cannot be listed; use "
                             "hexagonal cube corners"));
    }
}

/// Adds the pyramids that fit in the area, and returns the grooves that border them.
GrooveRanges addPyramids(Design& design, const Pyramid& pyramid, const Vec3& corner,
                         const LayoutArea& area, const Packing& packing) {
    // Each parallelogram of the lattice holds two pyramids: one points to +X, and one points back.
    const Vec3 along(0, pyramid.side, 0);
    const Polygon reflected{-packing.aperture[0], -packing.aperture[1], -packing.aperture[2]};
    const std::array<Polygon, 2> apertures{packing.aperture, reflected};
    const std::array<Vec3, 2> centres{pyramid.centre, pyramid.third + along - pyramid.centre};

    const Placement toArea = area.toWork().inverse() * design.lattice.toWork;
    const Eigen::Vector2i counts = fitCounts(area, packing);
    GrooveRanges lines;
    for (int row = 0; row < counts.x(); ++row) {
        // Rows drift along +Y, so each starts at an earlier column. Both ends have some to spare.
        const int first = -static_cast<int>(row * pyramid.third.y() / pyramid.side) - 2;
        for (int column = first; column < first + counts.y() + 3; ++column) {
            for (const int back : {0, 1}) {
                const Vec3 site = corner + design.lattice.site(row, column) + centres[back];
                const Cell cell{.anchor = toArea(site), .row = row, .column = 2 * column + back};
                const Polygon& aperture = apertures[back];
                if (!area.fits(aperture, cell.anchor)) {
                    continue;
                }

                if (area.inOutline(aperture, cell.anchor)) {
                    addCell(design, area, cell);
                } else {
                    design.cellsOff.push_back({.anchor = design.lattice.toWork(site),
                                               .row = cell.row,
                                               .column = cell.column});
                }

                const std::array bordering{row + back, column + back, row + column + 1};
                for (int set = 0; set < 3; ++set) {
                    lines[set].extend(Eigen::Matrix<int, 1, 1>(bordering[set]));
                }
            }
        }
    }
    return lines;
}

Design buildTriangular(const Settings& job) {
    const Pyramid pyramid(job);
    const Vec3 along(0, pyramid.side, 0);
    const Packing packing{
        .aperture = {-pyramid.centre, pyramid.third - pyramid.centre, along - pyramid.centre},
        .pitch = {pyramid.third.x(), pyramid.side}};

    const LayoutArea area(job);
    Design design = startDesign(job, area, packing, pyramid.height);
    checkGroovesCanCut(job, design.stock);
    design.cellsStand = true;
    design.lattice.drift = pyramid.third.y();

    const Vec3 corner(-pyramid.third.x() / 2, -pyramid.side / 2, 0);
    const GrooveRanges lines = addPyramids(design, pyramid, corner, area, packing);
    checkAgainstStock(design);
    addGrooves(design, pyramid, corner, lines);
    return design;
}

} // namespace

Pyramid::Pyramid(const Settings& job) : side(job.number(keys::structure::side)) {
    const Vec3 errors = job.vec3(keys::structure::dihedralError);
    const Angle slope = pyramidFacetSlope(errors);

    // The third corner follows from the base's angles at the two ends of `side`.
    const double first = baseAngle(slope, degrees(errors[0])).tan();
    const double last = baseAngle(slope, degrees(errors[2])).tan();
    third = Vec3(first, 1, 0) * (side * last / (first + last));

    // Facets of one slope meet over the centre of the base's inscribed circle.
    const Vec3 second(0, side, 0);
    const double perimeter = side + third.norm() + (third - second).norm();
    centre = (third.norm() * second + side * third) / perimeter;
    height = centre.x() * slope.tan();
    grooveAngle = degrees(180) - slope - slope;
}

Structure triangularStructure() {
    const Schema parameters{
        Parameter::fineLength(keys::structure::side, phrase("Side length"), 0.001, 100,
                              phrase("The side of a pyramid's base, along Y."))
            .needed(0.3),
        dihedralErrorParameter(),
    };
    return {.name = "triangular",
            .label = phrase("Triangular cube corner"),
            .parameters = parameters,
            .build = buildTriangular};
}

} // namespace facetcam
