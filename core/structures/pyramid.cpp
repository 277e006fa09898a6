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

void addGrooves(Design& design, const Pyramid& pyramid, const Vec3& corner,
                const std::array<Eigen::AlignedBox1i, 3>& lines) {
    const Vec3 along(0, pyramid.side, 0);
    const std::array<Vec3, 3> directions{along, pyramid.third, pyramid.third - along};
    const std::array<Vec3, 3> spacings{pyramid.third, along, along};
    const Angle half = pyramid.grooveAngle / 2;
    const Vec3 root(0, 0, -pyramid.height);
    const Region vee{Plane::through(root, {half.cos(), 0, -half.sin()}),
                     Plane::through(root, {-half.cos(), 0, -half.sin()})};
    for (int set = 0; set < 3; ++set) {
        const Vec3 way = design.lattice.toWork.turn * directions[set].normalized();
        design.shapes.push_back(makeShape(vee, Angle::fromRadians(std::atan2(-way.x(), way.y())),
                                          pyramid.height, 0, design.stock.bounds().sizes().norm()));
        for (int line = lines[set].min()[0]; line <= lines[set].max()[0]; ++line) {
            const Vec3 point = design.lattice.toWork(corner + line * spacings[set]);
            design.cavities.push_back({point - way * way.dot(point), set});
        }
    }
}

Design buildTriangular(const Settings& job) {
    const Pyramid pyramid(job);
    const Vec3 along(0, pyramid.side, 0);
    const Packing packing{{-pyramid.centre, pyramid.third - pyramid.centre, along - pyramid.centre},
                          {pyramid.third.x(), pyramid.side}};
    const Polygon reflected{-packing.aperture[0], -packing.aperture[1], -packing.aperture[2]};
    const LayoutArea area(job);
    Design design = startDesign(job, area, packing, pyramid.height);
    if (!design.stock.flat()) {
        throw InputError(
            keys::base::kind,
            say("straight grooves at one depth cannot follow a base, so no cell could be "
                "cut; use a flat base, or hexagonal cube corners"));
    }
    if (job.text(keys::layout::outline) == "list") {
        throw InputError(keys::layout::outline,
                         say("grooves fix where these cells stand, so they cannot be listed; use "
                             "hexagonal cube corners"));
    }
    design.cellsStand = true;
    design.lattice.drift = pyramid.third.y();
    const Placement toArea = area.toWork().inverse() * design.lattice.toWork;
    const Vec3 corner(-pyramid.third.x() / 2, -pyramid.side / 2, 0);
    const Eigen::Vector2i counts = fitCounts(area, packing);
    std::array<Eigen::AlignedBox1i, 3> lines;
    for (int row = 0; row < counts.x(); ++row) {
        const int first = -static_cast<int>(row * pyramid.third.y() / pyramid.side) - 2;
        for (int column = first; column < first + counts.y() + 3; ++column) {
            // Each parallelogram of the lattice holds one pyramid that points to +X and one that
            // points back.
            for (const int back : {0, 1}) {
                const Vec3 site =
                    corner + design.lattice.site(row, column) +
                    (back == 0 ? pyramid.centre : Vec3(pyramid.third + along - pyramid.centre));
                const Cell cell{toArea(site), row, 2 * column + back};
                const Polygon& aperture = back == 0 ? packing.aperture : reflected;
                if (!area.fits(aperture, cell.anchor)) {
                    continue;
                }
                if (area.inOutline(aperture, cell.anchor)) {
                    addCell(design, area, cell);
                } else {
                    design.cellsOff.push_back({design.lattice.toWork(site), cell.row, cell.column});
                }
                const std::array bordering{row + back, column + back, row + column + 1};
                for (int set = 0; set < 3; ++set) {
                    lines[set].extend(Eigen::Matrix<int, 1, 1>(bordering[set]));
                }
            }
        }
    }
    checkAgainstStock(design);
    addGrooves(design, pyramid, corner, lines);
    return design;
}

} // namespace

Pyramid::Pyramid(const Settings& job) : side(job.number(keys::structure::side)) {
    const Vec3 errors = job.vec3(keys::structure::dihedralError);
    // The slope at which the base's angles add up to a triangle's.
    Angle low = degrees(50);
    Angle high = degrees(60);
    Angle slope;
    for (int round = 0; round < 60; ++round) {
        slope = (low + high) / 2;
        (baseAngle(slope, degrees(errors[0])) + baseAngle(slope, degrees(errors[1])) +
                     baseAngle(slope, degrees(errors[2])) <
                 degrees(180)
             ? low
             : high) = slope;
    }
    const double first = baseAngle(slope, degrees(errors[0])).tan();
    const double last = baseAngle(slope, degrees(errors[2])).tan();
    third = Vec3(first, 1, 0) * (side * last / (first + last));
    const Vec3 second(0, side, 0);
    centre =
        (third.norm() * second + side * third) / (side + third.norm() + (third - second).norm());
    height = centre.x() * slope.tan();
    grooveAngle = degrees(180) - slope - slope;
}

Structure triangularStructure() {
    return {"triangular",
            phrase("Triangular cube corner"),
            {Parameter::fineLength(keys::structure::side, phrase("Side length"), 0.001, 100,
                                   phrase("The side of a pyramid's base, along Y."))
                 .needed(0.3),
             dihedralErrorParameter()},
            buildTriangular};
}

} // namespace facetcam
