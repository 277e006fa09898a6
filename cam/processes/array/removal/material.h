#pragma once
#include "core/design/tile_grid.h"
#include "core/units/quantity.h"

#include <memory>

namespace facetcam {

/// What a program's rounding to a nanometre can leave or take. Material thinner than this is dust,
/// not a chip.
constexpr double roundingSkin = 1.2 * nanometre;

/// The design as one tile sees it, about the tile's origin.
struct TileDesign {
    TileDesign(const TileGrid& grid, int tile);

    /// The uncut stock over the tile, and the planes of the stock's own faces.
    std::vector<Polyhedron> stock;
    Region skin;
    /// The walls that it shares with its neighbours.
    Region walls;
    std::vector<Region> cavities;

    /// Along the normal: positive inside a cavity, negative in the part.
    double deviation(const Vec3& point) const;
};

/// The material in one tile, as convex chunks about the tile's origin. Copies share the chunks.
class Material {
public:
    struct Chunk {
        Polyhedron solid;
        Box box;
        /// Whether it lies in a cavity, and so has to go.
        bool excess;
    };

    explicit Material(const TileDesign& design);

    /// Removes a convex region, and shows `meet` each part that goes.
    void cut(const Region& region, const TileDesign& design,
             const std::function<void(const Polyhedron&)>& meet = {});
    /// The excess that lies deepest in a cavity.
    DeepestPoint leftover(const TileDesign& design) const;
    /// The faces, or parts of them, that no other chunk of this tile covers.
    std::vector<std::pair<Polygon, Plane>> surface() const;

    const std::vector<std::shared_ptr<const Chunk>>& chunks() const { return chunks_; }

private:
    void add(Polyhedron solid, bool excess);
    std::vector<std::shared_ptr<const Chunk>> chunks_;
    DeepestPoint dust_;
};

/// How deep a solid lies in a region, if more than `atLeast`. A sliver counts for no more than its
/// thickness.
DeepestPoint intrusion(const Polyhedron& solid, std::span<const Plane> region, double atLeast);

} // namespace facetcam
