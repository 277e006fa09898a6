#include "core/artwork/dxf_drawing.h"

#include "core/artwork/dxf_curves.h"
#include "core/artwork/outlines.h"
#include "core/base/message.h"
#include "core/base/text.h"

namespace facetcam {
namespace {

/// Gathers what is drawn, with every block put in its places.
class DxfWalk {
public:
    DxfWalk(const DxfFile& file, const std::set<std::string>& wanted)
        : file_(file), wanted_(wanted) {
        visitAll(file.entities, Eigen::Affine3d::Identity(), "0", 0);
    }

    std::vector<DrawnCurve> curves;
    std::vector<std::vector<Chain>> hatches;
    std::set<std::pair<int, int>> hatchColours;
    std::set<std::string> layersSeen;
    /// The types of the entities that draw something which is not read.
    std::set<std::string> leftOut;
    bool hasWideLines = false;

private:
    void visitAll(const std::vector<DxfRecord>& entities, const Eigen::Affine3d& toDrawing,
                  const std::string& parentLayer, int depth) {
        for (const DxfRecord& entity : entities) {
            spend(1 + entity.groups.size() / 16);
            // What a block has on layer 0 takes the layer that the block is put on.
            const std::string own = entity.name(8);
            const std::string& layer = own.empty() || own == "0" ? parentLayer : own;
            const bool isOnPaper = depth == 0 && entity.integer(67) == 1;
            if (isOnPaper || entity.integer(60) == 1) {
                continue;
            }

            const bool isShown = !file_.hiddenLayers.contains(layer) || wanted_.contains(layer);
            if (entity.type == "INSERT") {
                if (isShown) {
                    visitInsert(entity, toDrawing, layer, depth);
                }
                continue;
            }
            layersSeen.insert(printableAscii(layer));
            if (isShown && (wanted_.empty() || wanted_.contains(layer))) {
                take(entity, toDrawing, layer);
            }
        }
    }

    void visitInsert(const DxfRecord& insert, const Eigen::Affine3d& toDrawing,
                     const std::string& layer, int depth) {
        constexpr int deepest = 32;
        const auto found = file_.blocks.find(insert.name(2));
        if (found == file_.blocks.end() || found->second.isInAnotherFile) {
            throw insert.refusal(
                say("the block {} is not in this file", printableAscii(insert.name(2))));
        }
        if (depth >= deepest) {
            throw insert.refusal(say("blocks may nest at most {} deep", deepest));
        }

        const Eigen::Affine3d toSite =
            toDrawing * Eigen::Affine3d(planeOf(insert)) * Eigen::Translation3d(insert.point(10)) *
            Eigen::AngleAxisd(degrees(insert.number(50)).radians(), Vec3::UnitZ());
        const Eigen::Affine3d fromBlock =
            Eigen::Scaling(insert.number(41, 1), insert.number(42, 1), insert.number(43, 1)) *
            Eigen::Translation3d(-found->second.base);

        const Vec2 pitch(insert.number(44), insert.number(45));
        const int columns = std::max(1, insert.integer(70));
        const int rows = std::max(1, insert.integer(71));
        spend(static_cast<std::size_t>(columns) * rows);
        for (int column = 0; column < columns; ++column) {
            for (int row = 0; row < rows; ++row) {
                const Eigen::Translation3d step(column * pitch.x(), row * pitch.y(), 0);
                visitAll(found->second.entities, toSite * step * fromBlock, layer, depth + 1);
            }
        }
    }

    void take(const DxfRecord& entity, const Eigen::Affine3d& toDrawing, const std::string& layer) {
        if (entity.type == "HATCH") {
            std::vector<Chain> loops = loopsOfHatch(entity);
            for (Chain& loop : loops) {
                place(loop, toDrawing, entity);
            }
            if (!loops.empty()) {
                hatches.push_back(std::move(loops));
                hatchColours.emplace(entity.integer(62), entity.integer(420));
            }
        } else if (std::optional<Chain> chain = curveOf(entity)) {
            place(*chain, toDrawing, entity);
            if (chain->size() >= 2) {
                curves.push_back({.chain = std::move(*chain), .layer = layer});
            }
            hasWideLines = hasWideLines || (entity.type.ends_with("POLYLINE") &&
                                            (entity.number(43) > 0 || entity.number(40) > 0));
        } else if (entity.type != "POINT" && entity.type != "VIEWPORT") {
            constexpr std::size_t longest = 24;
            leftOut.insert(printableAscii(entity.type.substr(0, longest)));
        }
    }

    void place(Chain& chain, const Eigen::Affine3d& toDrawing, const DxfRecord& entity) {
        spend(chain.size());
        for (Vec3& point : chain) {
            point = toDrawing * point;
            point.z() = 0;
            if (!(point.norm() < 1e13)) {
                throw entity.refusal(say("a number is absurdly large"));
            }
        }
    }

    /// Blocks within blocks can draw far more than a file holds.
    void spend(std::size_t points) {
        constexpr std::size_t mostPoints = 10'000'000;
        spent_ += points;
        if (spent_ > mostPoints) {
            throw InputError(say("the drawing takes more than {} points, counting each repeat and "
                                 "720 for a circle; save it as a bitmap",
                                 mostPoints));
        }
    }

    const DxfFile& file_;
    const std::set<std::string>& wanted_;
    std::size_t spent_ = 0;
};

/// How often, of three places along a chain, it has the region on both sides and on neither.
struct ChainSides {
    static constexpr int places = 3;
    int both = 0;
    int neither = 0;
};

/// `share` of the region's size is how far to each side it looks.
ChainSides sidesOfChain(const Chain& chain, const FilledRegion& region, double share) {
    const double aside = share * region.bounds().diagonal().norm();
    ChainSides sides;
    double length = 0;
    for (std::size_t i = 1; i < chain.size(); ++i) {
        length += (chain[i] - chain[i - 1]).norm();
    }

    // At uneven shares of its length, which miss the corners of a regular shape.
    std::size_t end = 1;
    double passed = 0;
    for (const double along : {0.13 * length, 0.47 * length, 0.81 * length}) {
        for (; end + 1 < chain.size() && passed + (chain[end] - chain[end - 1]).norm() < along;
             ++end) {
            passed += (chain[end] - chain[end - 1]).norm();
        }
        const Vec2 way = (chain[end] - chain[end - 1]).head<2>().normalized();
        const Vec2 place = chain[end - 1].head<2>() + (along - passed) * way;
        const Vec2 across = aside * Vec2(way.y(), -way.x());
        const int filled =
            int{region.contains(place + across)} + int{region.contains(place - across)};
        sides.both += filled == 2 ? 1 : 0;
        sides.neither += filled == 0 ? 1 : 0;
    }
    return sides;
}

bool boundsNothing(const Chain& chain, const FilledRegion& region, double share) {
    const ChainSides sides = sidesOfChain(chain, region, share);
    return sides.both + sides.neither == ChainSides::places;
}

/// An outline that is drawn twice in two ways, as a circle and as arcs, would cancel itself.
FilledRegion fillOutlines(const std::vector<Chain>& chains, std::vector<std::string>& doubts) {
    // Further than two drawings of an arc differ, and nearer than two outlines stand.
    constexpr double share = 4e-5;
    FilledRegion region({chains});
    std::vector<Chain> kept = chains;
    std::erase_if(kept, [&](const Chain& chain) {
        return chain.front() == chain.back() &&
               sidesOfChain(chain, region, share).neither == ChainSides::places;
    });
    if (kept.size() < chains.size()) {
        region = FilledRegion({kept});
    }

    const auto idle = std::ranges::find_if(
        chains, [&](const Chain& chain) { return boundsNothing(chain, region, share); });
    if (idle != chains.end()) {
        doubts.push_back(
            say("curves lie on top of each other from {:.4f}, {:.4f}, and make no edge "
                "there; look at the mask",
                idle->front().x(), idle->front().y()));
    }
    return region;
}

DxfDrawing drawingOf(const DxfFile& file, const std::set<std::string>& layers) {
    const DxfWalk walk(file, layers);
    for (const std::string& layer : layers) {
        if (!walk.layersSeen.contains(printableAscii(layer))) {
            throw InputError(say("nothing is drawn on a layer {}; the layers are {}",
                                 printableAscii(layer), commaList(walk.layersSeen)));
        }
    }

    std::vector<std::string> doubts;
    if (!walk.leftOut.empty()) {
        doubts.push_back(say("these entities are left out: {}; explode any that are artwork",
                             commaList(walk.leftOut)));
    }
    if (file.clipsBlocks) {
        doubts.push_back(say("blocks that are clipped are used whole; explode and trim them"));
    }
    if (!walk.hatches.empty()) {
        FilledRegion hatched(walk.hatches);
        // A hatch may follow its outline only roughly.
        const auto isUnhatched = [&](const DrawnCurve& curve) {
            return boundsNothing(curve.chain, hatched, 2e-3);
        };
        if (walk.hatchColours.size() > 1) {
            doubts.push_back(say("hatches of all colours get cells, white ones too"));
        }
        if (std::ranges::any_of(walk.curves, isUnhatched)) {
            doubts.push_back(say("the drawing has hatches, so only what is hatched gets cells"));
        }
        return {.region = std::move(hatched), .unit = file.unit, .doubts = doubts};
    }

    const Outlines outlines = outlinesOf(walk.curves);
    if (!outlines.fault.empty()) {
        throw InputError(outlines.fault);
    }
    if (outlines.looseLines > 0) {
        doubts.push_back(
            say("{} straight lines join no outline, and are left out", outlines.looseLines));
    }
    if (walk.hasWideLines) {
        doubts.push_back(say("polylines are taken along their middles, without their widths"));
    }
    FilledRegion region = fillOutlines(outlines.chains, doubts);
    return {.region = std::move(region), .unit = file.unit, .doubts = doubts};
}

} // namespace

DxfDrawing readDxf(const TextFile& file, const std::set<std::string>& layers) {
    try {
        DxfDrawing drawing = drawingOf(DxfFile(file), layers);
        const Eigen::AlignedBox2d& bounds = drawing.region.bounds();
        if (bounds.isEmpty() || !(bounds.sizes().minCoeff() > 0)) {
            drawing.doubts.insert(drawing.doubts.begin(), say("the drawing has no closed outline"));
            throw InputError(fmt::format("{}", fmt::join(drawing.doubts, "; ")));
        }
        return drawing;
    } catch (const InputError& error) {
        const Problem& problem = error.problems()[0];
        throw InputError::inFile(file.name(), problem.message, problem.line);
    }
}

} // namespace facetcam
