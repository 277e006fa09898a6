#include "core/solid/stl.h"

#include "core/base/pending_file.h"
#include "core/solid/weld.h"
#include "core/units/quantity.h"

#include <array>
#include <bit>

namespace facetcam {

void writeStl(const std::vector<Patch>& patches, const std::string& path,
              const Progress& progress) {
    static_assert(std::endian::native == std::endian::little);
    // Wide enough to close the cracks that a program's rounding leaves, and about what single
    // precision resolves.
    const WeldedPatches welded = weld(patches, 5 * nanometre, progress);
    std::uint32_t count = 0;
    for (const auto& loop : welded.loops) {
        count += loop.size() < 3    ? 0
                 : loop.size() == 3 ? 1
                                    : static_cast<std::uint32_t>(loop.size());
    }
    PendingFile file(path);
    file.write(std::string("FacetCAM, millimetres").append(80, ' ').substr(0, 80));
    file.write({reinterpret_cast<const char*>(&count), sizeof count});
    for (std::size_t i = 0; i < patches.size(); ++i) {
        Polygon corners;
        for (const int vertex : welded.loops[i]) {
            corners.push_back(welded.vertices[vertex]);
        }
        const auto triangle = [&](const Vec3& a, const Vec3& b, const Vec3& c) {
            std::array<float, 13> record{};
            Eigen::Map<Eigen::Matrix<float, 3, 4>>(record.data())
                << patches[i].plane.normal.cast<float>(),
                a.cast<float>(), b.cast<float>(), c.cast<float>();
            file.write({reinterpret_cast<const char*>(record.data()), 50});
        };
        // A fan from the middle has no flat triangles, though corners lie along the edges.
        if (corners.size() == 3) {
            triangle(corners[0], corners[1], corners[2]);
        }
        for (std::size_t k = 0; corners.size() > 3 && k < corners.size(); ++k) {
            triangle(meanOf(corners), corners[k], corners[(k + 1) % corners.size()]);
        }
    }
    file.commit();
}

} // namespace facetcam
