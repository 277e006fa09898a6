#pragma once
// The material that is left in a tile, as exact solids.
//
// Method. The stock is split along the design into convex chunks of part and of excess. A cut
// replaces each chunk that it meets by the convex pieces that lie outside the cut.
//
// Invariant. Chunks do not overlap, never change once made, and are each all part or all excess.
// Excess that is dropped as dust is measured first, so it still counts as leftover.
//
// Tolerance. A program's numbers are rounded, so strokes that should meet in one facet leave
// slivers between them. Pieces thinner than `roundingSkin` are dropped, or they would pile up.

#include "core/design/tile_grid.h"
#include "core/units/quantity.h"

#include <memory>

namespace facetcam {

/// What a program's rounding to a nanometre can leave or take. Material thinner than
/// this is dust, not a chip.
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
        /// The solid's bounds, for a quick miss.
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
    /// The deepest of the excess that was too thin to keep.
    DeepestPoint dust_;
};

/// How deep a solid lies in a region, if more than `atLeast`. A sliver counts for no
/// more than its thickness.
DeepestPoint intrusion(const Polyhedron& solid, std::span<const Plane> region, double atLeast);

} // namespace facetcam
