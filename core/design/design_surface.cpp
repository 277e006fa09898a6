#include "core/design/design_surface.h"

#include "core/base/parallel.h"

namespace facetcam {
namespace {

/// Appends the patches that are left of the faces that it is given. Each thread needs its own.
class Carver {
public:
    Carver(const TileGrid& grid, const std::optional<Box>& window, std::vector<Patch>& patches)
        : grid_(grid), design_(grid.design()), window_(window), patches_(patches) {}

    void addCavity(int number) {
        const Cavity& cavity = design_.cavities[number];
        const Polyhedron& solid = design_.shapes[cavity.shape].solid;
        // A planar stock is one piece, which serves every cavity.
        if (pieces_.empty() || !design_.stock.planar()) {
            pieces_.clear();
            for (const auto& piece :
                 design_.stock.piecesIn(solid.bounds().translated(cavity.anchor))) {
                pieces_.push_back(piece.solid.region());
            }
        }

        for (const auto& face : solid.faces()) {
            // An untagged face is only where the open cavity was cut off.
            if (face.tag < 0) {
                continue;
            }
            // Out of the cavity is into the material, so the wall is turned over.
            Polygon polygon = movedPolygon(solid.polygon(face), cavity.anchor);
            std::reverse(polygon.begin(), polygon.end());
            const Plane wall = face.plane.moved(cavity.anchor).flipped();

            for (const Region& piece : pieces_) {
                add({.polygon = covered(polygon, piece, {.side = face.plane.normal}),
                     .plane = wall,
                     .cavity = number,
                     .face = face.tag});
            }
        }
    }

    void addStock(const Stock::Piece& piece) {
        // Each piece's top is a face of its own, numbered after the tags of the block's six.
        constexpr int firstTopFace = 6;
        for (const auto& face : piece.solid.faces()) {
            if (face.tag == Stock::Inner) {
                continue;
            }
            const int name = face.tag == Stock::Top ? firstTopFace + piece.number : face.tag;
            add({.polygon = piece.solid.polygon(face),
                 .plane = face.plane,
                 .cavity = -1,
                 .face = name});
        }
    }

private:
    void add(Patch patch) {
        if (window_) {
            for (const int axis : {0, 1}) {
                const Region strip{{Vec3::Unit(axis), window_->max()[axis]},
                                   {-Vec3::Unit(axis), -window_->min()[axis]}};
                patch.polygon = covered(patch.polygon, strip, {.side = -patch.plane.normal});
            }
        }
        if (!patch.polygon.empty()) {
            carve(patch, patch.polygon, grid_.cavitiesNear(boundsOf(patch.polygon)));
        }
    }

    /// A quick test: whether the polygon lies clear outside one of the cavity's planes.
    bool misses(int number, const Polygon& polygon) const {
        const Cavity& cavity = design_.cavities[number];
        const Region& region = design_.shapes[cavity.shape].region;
        return std::any_of(region.begin(), region.end(), [&](const Plane& plane) {
            return -reach(polygon, -plane.normal) > plane.moved(cavity.anchor).offset + 2 * onPlane;
        });
    }

    /// Halves a polygon until few cavities touch each part, which keeps the work near linear.
    void carve(const Patch& whole, const Polygon& polygon, std::vector<int> cavities) {
        if (polygon.empty()) {
            return;
        }
        std::erase_if(cavities,
                      [&](int other) { return other == whole.cavity || misses(other, polygon); });

        // Ours. Halving a polygon of about a cell's size would shed no more cavities.
        constexpr std::size_t fewCavities = 16;
        const Box box = boundsOf(polygon);
        int axis = 0;
        const double length = box.sizes().head<2>().maxCoeff(&axis);
        if (length > 2 * design_.lattice.pitch.maxCoeff() && cavities.size() > fewCavities) {
            // Off the middle, where a symmetric design has its own edges.
            constexpr double nearlyHalf = 0.4871356;
            const Plane cut{Vec3::Unit(axis), box.min()[axis] + nearlyHalf * box.sizes()[axis]};
            carve(whole, clipped(polygon, cut), cavities);
            carve(whole, clipped(polygon, cut.flipped()), cavities);
            return;
        }

        std::vector<Polygon> pieces{polygon};
        for (const int other : cavities) {
            // Where two cavities share a wall, the earlier one owns it.
            const Contact contact{.side = -whole.plane.normal, .eitherSide = other < whole.cavity};
            subtractRegion(pieces, design_.regionOf(design_.cavities[other]), contact);
        }
        for (Polygon& piece : pieces) {
            patches_.push_back({.polygon = std::move(piece),
                                .plane = whole.plane,
                                .cavity = whole.cavity,
                                .face = whole.face});
        }
    }

    const TileGrid& grid_;
    const Design& design_;
    const std::optional<Box>& window_;
    std::vector<Patch>& patches_;
    /// The stock round the cavity in hand.
    std::vector<Region> pieces_;
};

} // namespace

std::vector<Patch> designSurface(const TileGrid& grid, const Progress& progress,
                                 const std::optional<Box>& window) {
    const Box area = window.value_or(grid.design().stock.bounds());
    const std::vector<int> cavities = grid.cavitiesNear(area);
    const std::vector<Stock::Piece> pieces = grid.design().stock.piecesIn(area);

    // Each batch fills a list of its own, so the patches' order does not depend on the threads.
    constexpr std::size_t batch = 64;
    const std::size_t items = pieces.size() + cavities.size();
    std::vector<std::vector<Patch>> batches((items + batch - 1) / batch);
    forEachInParallel(batches.size(), [&](std::size_t number) {
        progress.report(static_cast<double>(number) / static_cast<double>(batches.size()));
        Carver carver(grid, window, batches[number]);
        for (std::size_t i = number * batch; i < std::min(items, (number + 1) * batch); ++i) {
            if (i < pieces.size()) {
                carver.addStock(pieces[i]);
            } else {
                carver.addCavity(cavities[i - pieces.size()]);
            }
        }
    });

    std::vector<Patch> patches;
    for (auto& part : batches) {
        patches.insert(patches.end(), std::make_move_iterator(part.begin()),
                       std::make_move_iterator(part.end()));
    }
    return patches;
}

} // namespace facetcam
