#include "core/solid/stl.h"

#include "core/solid/weld.h"
#include "core/units/quantity.h"

#include <array>
#include <bit>

namespace facetcam {

namespace {

/// A triangle is written as it is, and a larger polygon as a fan from its middle.
std::uint32_t stlTriangleCount(std::size_t corners) {
    if (corners < 3) {
        return 0;
    }
    return corners == 3 ? 1 : static_cast<std::uint32_t>(corners);
}

} // namespace

StlFile::StlFile(const std::string& path, std::uint32_t triangles) : file_(path) {
    // STL is little-endian, and numbers are written as they lie in memory.
    static_assert(std::endian::native == std::endian::little);

    constexpr std::size_t headerBytes = 80;
    file_.write(
        std::string("FacetCAM, millimetres").append(headerBytes, ' ').substr(0, headerBytes));
    file_.write({reinterpret_cast<const char*>(&triangles), sizeof triangles});
}

void StlFile::add(const Vec3& normal, const Vec3& a, const Vec3& b, const Vec3& c) {
    // A record is twelve floats and two spare bytes, which a thirteenth float supplies as zeros.
    constexpr std::size_t recordBytes = 50;
    std::array<float, 13> record{};
    Eigen::Map<Eigen::Matrix<float, 3, 4>> columns(record.data());
    columns << normal.cast<float>(), a.cast<float>(), b.cast<float>(), c.cast<float>();
    file_.write({reinterpret_cast<const char*>(record.data()), recordBytes});
}

void writeStl(const std::vector<Patch>& patches, const std::string& path,
              const Progress& progress) {
    // Wide enough to close the cracks that a program's rounding leaves.
    // It is also about what single precision resolves.
    constexpr double sameCorner = 5 * nanometre;
    const WeldedPatches welded = weld(patches, sameCorner, progress);
    std::uint32_t count = 0;
    for (const auto& loop : welded.loops) {
        count += stlTriangleCount(loop.size());
    }

    StlFile file(path, count);
    for (std::size_t i = 0; i < patches.size(); ++i) {
        Polygon corners;
        for (const int vertex : welded.loops[i]) {
            corners.push_back(welded.vertices[vertex]);
        }

        const Vec3& normal = patches[i].plane.normal;
        if (corners.size() == 3) {
            file.add(normal, corners[0], corners[1], corners[2]);
        } else if (corners.size() > 3) {
            // A fan from the middle has no flat triangles, though corners lie along the edges.
            const Vec3 middle = meanOf(corners);
            for (std::size_t k = 0; k < corners.size(); ++k) {
                file.add(normal, middle, corners[k], corners[(k + 1) % corners.size()]);
            }
        }
    }
    file.commit();
}

} // namespace facetcam
