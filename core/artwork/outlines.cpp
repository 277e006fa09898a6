#include "core/artwork/outlines.h"

#include "core/base/message.h"
#include "core/base/text.h"

#include <array>
#include <map>

namespace facetcam {
namespace {

/// Gives places that lie within a gap of an earlier one that one's number.
class Junctions {
public:
    explicit Junctions(double gap) : gap_(gap) {}

    int numberOf(const Vec3& place) {
        const Square own{std::llround(place.x() / gap_), std::llround(place.y() / gap_)};
        for (long long i = -1; i <= 1; ++i) {
            for (long long j = -1; j <= 1; ++j) {
                const auto [first, end] = bySquare_.equal_range({own[0] + i, own[1] + j});
                for (auto near = first; near != end; ++near) {
                    if ((places[near->second] - place).norm() <= gap_) {
                        return near->second;
                    }
                }
            }
        }
        places.push_back(place);
        return bySquare_.emplace(own, static_cast<int>(places.size()) - 1)->second;
    }

    std::vector<Vec3> places;

private:
    using Square = std::array<long long, 2>;

    double gap_;
    std::multimap<Square, int> bySquare_;
};

struct Strand {
    const DrawnCurve* curve;
    std::array<int, 2> ends;
    bool isRepeat = false;

    bool isLoop() const { return ends[0] == ends[1]; }
};

/// What two drawings of one curve have in common, whichever way they run and wherever a loop
/// starts.
struct CurvePrint {
    explicit CurvePrint(const Chain& chain) : bounds(boundsOf(chain)) {
        for (std::size_t i = 1; i < chain.size(); ++i) {
            const double step = (chain[i] - chain[i - 1]).norm();
            length += step;
            centre += step * (chain[i] + chain[i - 1]) / 2;
        }
        centre = length > 0 ? Vec3(centre / length) : chain.front();
    }

    bool matches(const CurvePrint& other, double gap) const {
        return std::abs(length - other.length) <= 4 * gap &&
               (bounds.min() - other.bounds.min()).norm() <= gap &&
               (bounds.max() - other.bounds.max()).norm() <= gap;
    }

    Box bounds;
    double length = 0;
    Vec3 centre = Vec3::Zero();
};

void markRepeats(std::vector<Strand>& strands, double gap) {
    // Many rings may share a centre, so a corner of the bounds sorts them too.
    Junctions places(gap);
    std::map<std::array<int, 4>, std::vector<CurvePrint>> seen;
    for (Strand& strand : strands) {
        const CurvePrint print(strand.curve->chain);
        const auto [low, high] = std::minmax(strand.ends[0], strand.ends[1]);
        auto& alike = seen[{places.numberOf(print.centre), places.numberOf(print.bounds.min()),
                            strand.isLoop() ? -1 : low, strand.isLoop() ? -1 : high}];
        strand.isRepeat = std::ranges::any_of(
            alike, [&](const CurvePrint& other) { return print.matches(other, gap); });
        if (!strand.isRepeat) {
            alike.push_back(print);
        }
    }
}

/// Repeats of open curves count only `withRepeats`; those of loops never do.
Outlines joinStrands(std::span<const Strand> strands, const std::vector<Vec3>& places,
                     bool withRepeats) {
    const auto counts = [&](const Strand& strand) {
        return !strand.isRepeat || (withRepeats && !strand.isLoop());
    };
    std::vector<int> endsAt(places.size());
    for (const Strand& strand : strands) {
        for (const int end : strand.ends) {
            endsAt[end] += counts(strand) ? 1 : 0;
        }
    }

    // A straight line that ends in the air is no part of an outline, unless another then does.
    Outlines outlines;
    const std::vector<int> endsBefore = endsAt;
    std::vector<const Strand*> kept;
    for (const Strand& strand : strands) {
        const bool dangles = endsBefore[strand.ends[0]] == 1 || endsBefore[strand.ends[1]] == 1;
        if (counts(strand) && dangles && strand.curve->chain.size() == 2) {
            --endsAt[strand.ends[0]];
            --endsAt[strand.ends[1]];
            ++outlines.looseLines;
        } else if (counts(strand)) {
            kept.push_back(&strand);
        }
    }

    for (const Strand* strand : kept) {
        for (const int end : strand->ends) {
            if (endsAt[end] % 2 == 1) {
                outlines.fault = say(
                    "an outline on layer {} is open or branches at {:.4f}, {:.4f}; close it, or "
                    "name the layers to use",
                    printableAscii(strand->curve->layer), places[end].x(), places[end].y());
                return outlines;
            }
        }

        // Each end is tied to its junction, so that no gap is left for a ray to slip through.
        Chain& chain = outlines.chains.emplace_back(Chain{places[strand->ends[0]]});
        chain.insert(chain.end(), strand->curve->chain.begin(), strand->curve->chain.end());
        chain.push_back(places[strand->ends[1]]);
    }
    return outlines;
}

} // namespace

Outlines outlinesOf(const std::vector<DrawnCurve>& curves) {
    Box bounds;
    for (const DrawnCurve& curve : curves) {
        bounds.extend(boundsOf(curve.chain));
    }
    const double gap = 1e-4 * bounds.diagonal().norm();
    const double farthest = bounds.min().cwiseAbs().cwiseMax(bounds.max().cwiseAbs()).maxCoeff();
    if (curves.empty() || !(gap > 1e-15 * farthest)) {
        return {};
    }

    Junctions junctions(gap);
    std::vector<Strand> strands;
    for (const DrawnCurve& curve : curves) {
        const Strand strand{.curve = &curve,
                            .ends = {junctions.numberOf(curve.chain.front()),
                                     junctions.numberOf(curve.chain.back())}};
        // A speck would stretch the drawing's extent, and fills nothing.
        if (!strand.isLoop() || boundsOf(curve.chain).diagonal().norm() > 2 * gap) {
            strands.push_back(strand);
        }
    }
    markRepeats(strands, gap);

    Outlines outlines = joinStrands(strands, junctions.places, false);
    if (!outlines.fault.empty()) {
        // A shape that is drawn twice would vanish if all its sides counted twice.
        const auto isSharedSide = [&](const Strand& strand) {
            return strand.isRepeat && !strand.isLoop();
        };
        std::vector<int> othersAt(junctions.places.size());
        for (const Strand& strand : strands) {
            for (const int end : strand.ends) {
                othersAt[end] += isSharedSide(strand) ? 0 : 1;
            }
        }
        const bool onlyAtBranches = std::ranges::all_of(strands, [&](const Strand& strand) {
            return !isSharedSide(strand) ||
                   (othersAt[strand.ends[0]] > 2 && othersAt[strand.ends[1]] > 2);
        });
        if (Outlines shared = joinStrands(strands, junctions.places, true);
            onlyAtBranches && shared.fault.empty()) {
            return shared;
        }
    }
    return outlines;
}

} // namespace facetcam
