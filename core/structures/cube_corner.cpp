#include "core/structures/cube_corner.h"

#include "core/base/message.h"
#include "core/design/cavity_layout.h"
#include "core/structures/structure_keys.h"

namespace facetcam {
namespace {

Design buildHexagonal(const Settings& job) {
    const CubeCorner cube(job);
    Region cavity;
    for (const Vec3& normal : cube.normals) {
        cavity.push_back(Plane::through(cube.apex, -normal));
    }
    Packing packing{{}, cube.diameter * Vec2(0.75, std::sqrt(0.75)), 0.5};
    for (int corner = 0; corner < 6; ++corner) {
        packing.aperture.emplace_back(rotation(Vec3::UnitZ(), degrees(60 * corner)) *
                                      Vec3(cube.diameter / 2, 0, 0));
    }
    return layOutCavities(job, packing, cavity, -cube.apex.z());
}

} // namespace

CubeCorner::CubeCorner(const Settings& job)
    : diameter(job.number(keys::structure::diameter)), apex(0, 0, -diameter / std::numbers::sqrt2) {
    const Angle theta = Angle::fromRadians(std::atan(std::numbers::sqrt2));
    const Vec3 middle(theta.cos(), 0, theta.sin());
    Mat3 cube;
    cube << (middle + Vec3::UnitY()).normalized(), (middle - Vec3::UnitY()).normalized(),
        Vec3(-theta.sin(), 0, theta.cos());
    // Normals with these dot products have the wanted dihedral angles; the square root moves each
    // the least.
    Mat3 products = Mat3::Identity();
    for (int i = 0; i < 3; ++i) {
        products(i, (i + 1) % 3) = products((i + 1) % 3, i) =
            degrees(job.vec3(keys::structure::dihedralError)[i]).sin();
    }
    Mat3 squareRoot = Mat3::Identity();
    for (int round = 0; round < 5; ++round) {
        squareRoot = (squareRoot + squareRoot.inverse() * products) / 2;
    }
    cube *= squareRoot;
    cube = rotation(Vec3::UnitZ(), Angle::fromRadians(std::atan2(cube(1, 2), -cube(0, 2)))) * cube;
    for (int i = 0; i < 3; ++i) {
        normals[i] = cube.col(i);
        edges[i] = cube.inverse().row(i).normalized();
    }
}

Vec3 CubeCorner::root(double allowance) const {
    Vec3 point = apex;
    for (int i = 0; i < 3; ++i) {
        point += edges[i] * (allowance / edges[i].dot(normals[i]));
    }
    return point;
}

Parameter dihedralErrorParameter() {
    return Parameter::angle(
               keys::structure::dihedralError, phrase("Dihedral errors"), -1, 1,
               phrase(
                   "Added on purpose to the 90° between facets 1 and 2, 2 and 3, and 3 and 1, to "
                   "spread the returned light."))
        .byDefault(Numbers{0, 0, 0})
        .withParts({"δ₁₂", "δ₂₃", "δ₃₁"})
        .shownIn("arcmin");
}

Structure hexagonalStructure() {
    Schema parameters{Parameter::fineLength(keys::structure::diameter, phrase("Diameter"), 0.001,
                                            100,
                                            phrase("The hexagon from corner to corner, along X."))
                          .needed(0.3),
                      dihedralErrorParameter()};
    append(parameters, spacingParameters());
    return {"hex", phrase("Hexagonal cube corner"), parameters, buildHexagonal};
}

} // namespace facetcam
