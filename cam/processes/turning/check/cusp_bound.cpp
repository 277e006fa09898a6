#include "cam/processes/turning/check/cusp_bound.h"

#include "cam/processes/turning/part/turning_keys.h"
#include "core/base/parallel.h"

namespace facetcam {
namespace {

/// Fewer sectors only loosen the bound, so their count gives way to memory.
constexpr double plannedCrossings = 4e6;
constexpr std::int64_t mostCrossings = 40'000'000;

/// An even count, so that each sector has one opposite it.
int sectorsFor(const Lathe& lathe, int most) {
    const double turns = (lathe.part.pass[0] - lathe.part.pass[1]) /
                         lathe.job.values.number(keys::process::feedPerRev);
    return 2 * static_cast<int>(std::clamp<double>(plannedCrossings / turns, 12, most) / 2);
}

/// Where something that holds at `first`, and not at `last`, stops holding.
template <class Holds>
double lastPlaceWhere(double first, double last, const Holds& holds) {
    constexpr int halvings = 14;
    for (int round = 0; round < halvings; ++round) {
        const double middle = (first + last) / 2;
        if (holds(middle)) {
            first = middle;
        } else {
            last = middle;
        }
    }
    return (first + last) / 2;
}

/// What stands over the design at one spindle angle if nothing is cut there.
CuspBound::Highest highestOfBlank(const TurnedPart& part, Angle spindle) {
    // Several samples for each feature, so that none is stepped over.
    const double features = (part.span[1] - part.span[0]) / part.detail;
    const int steps = static_cast<int>(std::clamp(16 * features, 64.0, 1e5));
    const TurnedPart::View view = part.at(spindle);

    CuspBound::Highest highest;
    for (int i = 0; i <= steps; ++i) {
        const double u = std::lerp(part.span[0], part.span[1], static_cast<double>(i) / steps);
        const double above = part.blank - view.meet(u, part.drop);
        if (above > highest.leftover) {
            highest = {.leftover = above, .point = part.toWork(u, part.drop, part.blank, spindle)};
        }
    }
    return highest;
}

/// The stock that one sector's curves leave. They are in the order of their `u`.
class SectorStock {
public:
    SectorStock(const Lathe& lathe, Angle spindle, const std::vector<Vec2>& curves)
        : lathe_(lathe), part_(lathe.part), spindle_(spindle), view_(part_.at(spindle)),
          curves_(curves) {}

    /// Takes the stretches in order, each with the curve that is lowest there but for the rake.
    void search(double from, double until, int curve) {
        const bool isRaked = lathe_.edge.hasRake();
        int first = curve;
        int last = curve;
        if (isRaked) {
            first = lowestAt(from, curve);
            last = lowestAt(until, curve);
        }

        // With no rake, a stretch starts where the one before was last measured.
        if (isRaked || from == part_.span[0]) {
            measure(from, first);
        }
        searchBetween(from, first, until, last, 0);
        measure(until, last);
    }

    const CuspBound::Highest& highest() const { return highest_; }

private:
    /// Where a curve passes a `u`: its Y and its `w`, and the `w` of the blank there.
    struct EdgePlace {
        double y, height, face;
    };

    EdgePlace edgeAt(double u, int curve) const {
        const Vec2 back = lathe_.edge.setBack(u - curves_[curve][0]);
        const double y = part_.drop + back[1];
        return {.y = y, .height = curves_[curve][1] + back[0], .face = part_.blankAt(y)};
    }

    /// Raked curves cross a place at different Y, so their heights over the design are compared.
    double offDesign(double u, int curve) const {
        const EdgePlace edge = edgeAt(u, curve);
        return edge.height - view_.meet(u, edge.y);
    }

    /// Any curve bounds the stock, so the search goes past the nearest ones only where
    /// that could lower the result.
    int lowestAt(double u, int curve) const {
        double least = offDesign(u, curve);
        const auto look = [&](int mostMisses) {
            const int start = curve;
            for (const int way : {1, -1}) {
                const auto isWorthTrying = [&](int next) {
                    return next >= 0 && next < std::ssize(curves_) &&
                           (next - curve) * way <= mostMisses &&
                           std::abs(curves_[next][0] - u) <= lathe_.edge.halfWidth;
                };
                for (int next = start + way; isWorthTrying(next); next += way) {
                    if (const double off = offDesign(u, next); off < least) {
                        least = off;
                        curve = next;
                    }
                }
            }
        };

        look(2);
        if (least > highest_.leftover &&
            least * view_.normalShare(u, edgeAt(u, curve).y) > highest_.leftover) {
            look(std::numeric_limits<int>::max());
        }
        return curve;
    }

    void measure(double u, int curve) {
        const EdgePlace edge = edgeAt(u, curve);
        const double top = std::min(edge.height, edge.face);
        const double above = top - view_.meet(u, edge.y);
        // The normal is costly, and can only shorten the distance.
        if (above > highest_.leftover && above * view_.normalShare(u, edge.y) > highest_.leftover) {
            highest_ = {.leftover = above * view_.normalShare(u, edge.y),
                        .point = part_.toWork(u, edge.y, top, spindle_)};
        }
    }

    /// Under one curve the stock is highest at an end, or where the curve leaves the blank.
    void searchBetween(double from, int first, double until, int last, int depth) {
        if (first == last) {
            const auto cuts = [&](double u) {
                const EdgePlace edge = edgeAt(u, first);
                return edge.height < edge.face - nanometre;
            };
            if (const bool atStart = cuts(from); atStart != cuts(until)) {
                measure(lastPlaceWhere(from, until, [&](double u) { return cuts(u) == atStart; }),
                        first);
            }
            return;
        }

        // A third curve may run under the cusp of these two, and then makes a cusp with each.
        constexpr int deepest = 24;
        const double cusp = lastPlaceWhere(
            from, until, [&](double u) { return offDesign(u, first) <= offDesign(u, last); });
        const int lower = lowestAt(cusp, first);
        measure(cusp, lower);

        if (lower != first && lower != last && depth < deepest) {
            searchBetween(from, first, cusp, lower, depth + 1);
            searchBetween(cusp, lower, until, last, depth + 1);
        } else {
            searchBetween(from, first, cusp, first, depth + 1);
            searchBetween(cusp, last, until, last, depth + 1);
        }
    }

    const Lathe& lathe_;
    const TurnedPart& part_;
    Angle spindle_;
    TurnedPart::View view_;
    const std::vector<Vec2>& curves_;
    CuspBound::Highest highest_;
};

} // namespace

CuspBound::CuspBound(const Lathe& lathe, int mostSectors, double tolerance)
    : lathe_(lathe), tolerance_(tolerance), rows_(sectorsFor(lathe, mostSectors)),
      crossings_(rows_) {}

void CuspBound::keep(std::int64_t row, double u, double w) {
    // Past a face's centre the edge cuts the opposite row.
    const bool isPast = lathe_.part.hasCentre && u < 0;
    int own = rowInTurn(row, rows_);
    if (isPast) {
        own = rowInTurn(row + rows_ / 2, rows_);
        u = -u;
    }
    crossings_[own].emplace_back(u, w);

    // An edge that straddles the centre cuts both.
    if (lathe_.part.hasCentre && std::abs(u) < lathe_.edge.halfWidth) {
        crossings_[rowInTurn(own + rows_ / 2, rows_)].emplace_back(-std::abs(u), w);
    }
}

void CuspBound::cross(std::int64_t row, const ToolPlace& place, double gap, double normalShare) {
    const double largest = std::max(largestGap_, gap);
    // A crossing that lifts further than this cannot help to meet the tolerance.
    if (entered_ && row != entryRow_ && largest <= 2 * tolerance_ && ++kept_ < mostCrossings) {
        // Straying to one side leaves as much as a wider pitch would.
        const double strayed = std::max(range_[1], place.u) - std::min(range_[0], place.u) -
                               std::abs(place.u - entryU_);
        const double pitch = strayed > 0 ? lathe_.job.values.number(keys::process::feedPerRev) : 0;
        const double forStraying = strayed * (strayed + pitch) / (2 * lathe_.edge.radius);
        const double forLifting = (largest - gap) / normalShare;
        keep(row, place.u, place.w + forLifting + forStraying);
    }

    entered_ = true;
    entryRow_ = row;
    entryU_ = place.u;
    largestGap_ = gap;
    range_.setConstant(place.u);
}

void CuspBound::add(const EdgeGauge::Reading& reading, double lift) {
    const auto atBorder = [&](std::int64_t row, double share) {
        const double gap = std::lerp(last_.gap, reading.gap, share);
        const ToolPlace place = TurningPiece::placeBetween(last_.place, reading.place, share);
        largestGap_ = std::max(largestGap_, gap + lift);
        cross(row, place, gap, reading.normalShare);
    };
    if (started_) {
        forEachRowCrossed(last_.place.turn, reading.place.turn, 360.0 / rows_, atBorder);
    }

    started_ = true;
    largestGap_ = std::max(largestGap_, reading.gap + lift);
    range_ = {std::min(range_[0], reading.place.u), std::max(range_[1], reading.place.u)};
    last_ = reading;
}

double CuspBound::meeting(const Vec2& first, const Vec2& second) const {
    const RoundEdge& edge = lathe_.edge;
    // Seen square to the rake face, both are circles.
    const double foreshortening = edge.setBack(edge.halfWidth).normalized()[0];
    const Vec2 between(second[0] - first[0], (second[1] - first[1]) / foreshortening);
    const double squared = edge.radius * edge.radius - between.squaredNorm() / 4;
    const double halfChord = std::sqrt(std::max(0.0, squared));
    const double u = (first[0] + second[0]) / 2 + halfChord * between.normalized()[1];
    if (squared > 0 && std::abs(u - first[0]) <= edge.halfWidth &&
        std::abs(u - second[0]) <= edge.halfWidth) {
        return u;
    }

    // On the straight sides there is no closed form that is shorter than a search.
    const double reach = 2 * edge.radius + lathe_.part.span[1] - lathe_.part.span[0];
    Vec2 bracket(first[0] - reach, second[0] + reach);
    constexpr int halvings = 48;
    for (int round = 0; round < halvings; ++round) {
        const double at = bracket.mean();
        const bool firstIsLower = first[1] + edge.setBack(at - first[0])[0] <=
                                  second[1] + edge.setBack(at - second[0])[0];
        if (firstIsLower) {
            bracket[0] = at;
        } else {
            bracket[1] = at;
        }
    }
    return bracket.mean();
}

CuspBound::Highest CuspBound::highestIn(int row) {
    const Angle spindle = degrees(360.0 * row / rows_);
    if (crossings_[row].empty()) {
        return highestOfBlank(lathe_.part, spindle);
    }

    // Of curves at the same `u`, only the lowest counts.
    std::vector<Vec2> curves = std::move(crossings_[row]);
    std::ranges::sort(curves, [](const Vec2& a, const Vec2& b) {
        return std::tie(a[0], a[1]) < std::tie(b[0], b[1]);
    });
    const auto higher = std::ranges::unique(curves, {}, [](const Vec2& curve) { return curve[0]; });
    curves.erase(higher.begin(), higher.end());

    // The curves that are lowest somewhere, each with the `u` from which it is.
    std::vector<std::pair<int, double>> lowest;
    for (int i = 0; i < std::ssize(curves); ++i) {
        double from = -infinity;
        while (!lowest.empty()) {
            const double meets = meeting(curves[lowest.back().first], curves[i]);
            const bool hidesLast = meets <= lowest.back().second;
            if (!hidesLast) {
                from = meets;
                break;
            }
            lowest.pop_back();
        }
        lowest.emplace_back(i, from);
    }

    SectorStock stock(lathe_, spindle, curves);
    for (std::size_t i = 0; i < lowest.size(); ++i) {
        const double from = std::max(lowest[i].second, lathe_.part.span[0]);
        const double nextFrom = i + 1 < lowest.size() ? lowest[i + 1].second : infinity;
        const double until = std::min(nextFrom, lathe_.part.span[1]);
        if (from <= until) {
            stock.search(from, until, lowest[i].first);
        }
    }
    return stock.highest();
}

CuspBound::Highest CuspBound::highest(const Progress& progress) {
    std::vector<Highest> each(rows_);
    forEachInParallel(rows_, [&](int row) {
        progress.report(static_cast<double>(row) / rows_);
        each[row] = highestIn(row);
    });
    return std::ranges::max(each, {}, &Highest::leftover);
}

} // namespace facetcam
