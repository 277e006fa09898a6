#include "core/geometry/polyhedron.h"
#include "tests/support/checks.h"

namespace facetcam {
namespace {

const Polyhedron unitCube(Box(Vec3::Constant(-1), Vec3::Constant(1)));

Region drawnRegion(int planes) {
    Region region;
    for (int i = 0; i < planes; ++i) {
        region.push_back({(drawnPoint(1) + Vec3(1e-3, 0, 0)).normalized(), drawn(0.05, 1)});
    }
    return region;
}

TEST(Polyhedron, CornerCutHasTheTetrahedronsVolume) {
    Polyhedron corner = unitCube;
    corner.clip(Plane::through({1, -1, -1}, Vec3::Ones()));
    EXPECT_NEAR(corner.volume(), 8.0 / 6, 1e-12);
    EXPECT_EQ(corner.vertices().size(), 4U);
}

TEST(Polyhedron, ThinSliceKeepsItsNanometre) {
    Polyhedron slice = unitCube;
    slice.clip({Vec3::UnitZ(), nanometre - 1});
    EXPECT_NEAR(slice.thickness(), nanometre, 1e-15);
    EXPECT_NEAR(slice.volume(), 4 * nanometre, 1e-14);
}

RC_GTEST_PROP(Polyhedron, DifferenceAndIntersectionMakeTheWhole, ()) {
    const Region region = drawnRegion(6);
    Polyhedron common = unitCube;
    common.clip(region);
    double volume = common.volume();
    for (const Polyhedron& piece : difference(unitCube, region)) {
        volume += piece.volume();
    }
    RC_ASSERT(std::abs(volume - 8) < 1e-10);
}

RC_GTEST_PROP(Polyhedron, NoSampledPointIsDeeperThanTheDeepest, ()) {
    const Region region = drawnRegion(5);
    const DeepestPoint deepest = deepestPoint(unitCube, region);
    RC_ASSERT(std::abs(distanceOutside(region, deepest.point) + deepest.depth) < 1e-12);
    RC_ASSERT(deepest.point.cwiseAbs().maxCoeff() < 1 + 1e-12);
    for (int i = 0; i < 200; ++i) {
        RC_ASSERT(-distanceOutside(region, drawnPoint(1)) <= deepest.depth + 1e-12);
    }
}

RC_GTEST_PROP(Polygon, SubtractionKeepsTheArea, ()) {
    const Polygon square{{-1, -1, 0}, {1, -1, 0}, {1, 1, 0}, {-1, 1, 0}};
    const Region region = drawnRegion(4);
    std::vector<Polygon> pieces{square};
    subtractRegion(pieces, region, {Vec3::UnitZ()});
    double area = areaVector(covered(square, region, {Vec3::UnitZ()})).z();
    for (const Polygon& piece : pieces) {
        area += areaVector(piece).z();
    }
    RC_ASSERT(std::abs(area - 4) < 1e-12);
}

} // namespace
} // namespace facetcam
