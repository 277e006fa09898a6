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

    // Hexagons with corners along X nest when every second row moves by half a cell.
    Packing packing{.pitch = cube.diameter * Vec2(0.75, std::sqrt(0.75)), .shift = 0.5};
    for (int corner = 0; corner < 6; ++corner) {
        packing.aperture.emplace_back(rotation(Vec3::UnitZ(), degrees(60 * corner)) *
                                      Vec3(cube.diameter / 2, 0, 0));
    }
    return layOutCavities(job, packing, cavity, -cube.apex.z());
}

/// The normals, as columns, of an exact cube corner whose diagonal stands along Z.
Mat3 exactCubeNormals() {
    const Angle theta = Angle::fromRadians(std::atan(std::numbers::sqrt2));
    const Vec3 middle(theta.cos(), 0, theta.sin());
    Mat3 cube;
    cube << (middle + Vec3::UnitY()).normalized(), (middle - Vec3::UnitY()).normalized(),
        Vec3(-theta.sin(), 0, theta.cos());
    return cube;
}

/// Mixes three square normals so that their dihedral angles gain `errors`, in degrees.
Mat3 dihedralSkew(const Vec3& errors) {
    // Normals with these dot products have the wanted angles.
    Mat3 products = Mat3::Identity();
    for (int i = 0; i < 3; ++i) {
        const int next = (i + 1) % 3;
        products(i, next) = products(next, i) = degrees(errors[i]).sin();
    }

    // The square root moves each the least. Errors are small, so Newton's method soon has it.
    constexpr int rounds = 5;
    Mat3 squareRoot = Mat3::Identity();
    for (int round = 0; round < rounds; ++round) {
        squareRoot = (squareRoot + squareRoot.inverse() * products) / 2;
    }
    return squareRoot;
}

} // namespace

CubeCorner::CubeCorner(const Settings& job)
    : diameter(job.number(keys::structure::diameter)), apex(0, 0, -diameter / std::numbers::sqrt2) {
    Mat3 cube = exactCubeNormals();
    cube *= dihedralSkew(job.vec3(keys::structure::dihedralError));

    // The errors may swing facet 3's normal out of the XZ plane, and this turns it back.
    const Angle swing = Angle::fromRadians(std::atan2(cube(1, 2), -cube(0, 2)));
    cube = rotation(Vec3::UnitZ(), swing) * cube;

    // A row of the inverse is square to the other two normals, so it runs along their edge.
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
    return Parameter::angle(keys::structure::dihedralError, phrase("Dihedral errors"), -1, 1,
                            phrase("Added on purpose to the 90° between facets 1 and 2, 2 and 3, "
                                   "and 3 and 1, to spread the returned light."))
        .byDefault(Numbers{0, 0, 0})
        .withParts({"δ₁₂", "δ₂₃", "δ₃₁"})
        .shownIn("arcmin");
}

Structure hexagonalStructure() {
    using P = Parameter;
    Schema parameters{
        P::fineLength(keys::structure::diameter, phrase("Diameter"), 0.001, 100,
                      phrase("The hexagon from corner to corner, along X."))
            .needed(0.3),
        dihedralErrorParameter(),
    };
    append(parameters, spacingParameters());
    return {.name = "hex",
            .label = phrase("Hexagonal cube corner"),
            .parameters = parameters,
            .build = buildHexagonal};
}

} // namespace facetcam
