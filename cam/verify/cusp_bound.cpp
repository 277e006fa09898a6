#include "verify/cusp_bound.h"

#include "base/parallel.h"

namespace facetcam {
namespace {

/// Fewer sectors only loosen the bound, so their count gives way to memory.
constexpr double plannedCrossings = 4e6;
constexpr std::int64_t mostCrossings = 40'000'000;

int sectorsFor(const Lathe& lathe, int most) {
    const double turns = (lathe.part.pass[0] - lathe.part.pass[1]) / lathe.job.values.number("process.feed_per_rev");
    return 2 * static_cast<int>(std::clamp<double>(plannedCrossings / turns, 12, most) / 2);
}

} // namespace

CuspBound::CuspBound(const Lathe& lathe, int mostSectors, double tolerance)
    : lathe_(lathe), tolerance_(tolerance), rows_(sectorsFor(lathe, mostSectors)), crossings_(rows_) {}

void CuspBound::cross(std::int64_t row, const ToolPlace& place, double gap, double normalShare) {
    const double largest = std::max(largestGap_, gap);
    // A crossing that lifts further than this cannot help to meet the tolerance.
    if (entered_ && row != entryRow_ && largest <= 2 * tolerance_ && ++kept_ < mostCrossings) {
        // Straying to one side leaves as much as a wider pitch would.
        const double strayed =
            std::max(range_[1], place.u) - std::min(range_[0], place.u) - std::abs(place.u - entryU_);
        const double pitch = strayed > 0 ? lathe_.job.values.number("process.feed_per_rev") : 0;
        const double w =
            place.w + (largest - gap) / normalShare + strayed * (strayed + pitch) / (2 * lathe_.edge.radius);
        // Past a face's centre the edge cuts the opposite row.
        const bool isPast = !lathe_.part.roller && place.u < 0;
        crossings_[rowInTurn(row + (isPast ? rows_ / 2 : 0), rows_)].emplace_back(isPast ? -place.u : place.u, w);
        if (!lathe_.part.roller && std::abs(place.u) < lathe_.edge.halfWidth) {
            crossings_[rowInTurn(row + (isPast ? 0 : rows_ / 2), rows_)].emplace_back(-std::abs(place.u), w);
        }
    }
    entered_ = true;
    entryRow_ = row;
    entryU_ = place.u;
    largestGap_ = gap;
    range_.setConstant(place.u);
}

void CuspBound::add(const EdgeGauge::Reading& reading, double lift) {
    if (std::exchange(started_, true)) {
        forEachRowCrossed(last_.place.turn, reading.place.turn, 360.0 / rows_, [&](std::int64_t row, double share) {
            const double gap = std::lerp(last_.gap, reading.gap, share);
            largestGap_ = std::max(largestGap_, gap + lift);
            cross(row, TurningPiece::placeBetween(last_.place, reading.place, share), gap, reading.normalShare);
        });
    }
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
    const double u = (first[0] + second[0]) / 2 + std::sqrt(std::max(0.0, squared)) * between.normalized()[1];
    if (squared > 0 && std::abs(u - first[0]) <= edge.halfWidth && std::abs(u - second[0]) <= edge.halfWidth) {
        return u;
    }

    // On the straight sides there is no closed form that is shorter than a search.
    const double reach = 2 * edge.radius + lathe_.part.span[1] - lathe_.part.span[0];
    Vec2 bracket(first[0] - reach, second[0] + reach);
    for (int round = 0; round < 48; ++round) {
        const double at = bracket.mean();
        const bool firstIsLower =
            first[1] + edge.setBack(at - first[0])[0] <= second[1] + edge.setBack(at - second[0])[0];
        bracket[firstIsLower ? 0 : 1] = at;
    }
    return bracket.mean();
}

CuspBound::Highest CuspBound::highestIn(int row) {
    const TurnedPart& part = lathe_.part;
    std::vector<Vec2> curves = std::move(crossings_[row]);
    std::ranges::sort(curves, [](const Vec2& a, const Vec2& b) { return std::tie(a[0], a[1]) < std::tie(b[0], b[1]); });

    // The curves that are lowest somewhere, each with the `u` from which it is.
    std::vector<std::pair<Vec2, double>> lowest;
    for (const Vec2& curve : curves) {
        if (!lowest.empty() && curve[0] == lowest.back().first[0]) {
            continue;
        }
        double from = -infinity;
        while (!lowest.empty() && (from = meeting(lowest.back().first, curve)) <= lowest.back().second) {
            lowest.pop_back();
        }
        lowest.emplace_back(curve, lowest.empty() ? -infinity : from);
    }

    const Angle spindle = degrees(360.0 * row / rows_);
    const TurnedPart::View view = part.at(spindle);
    Highest highest;
    const auto aboveDesign = [&](double u, const Vec2& curve) {
        const Vec2 back = lathe_.edge.setBack(u - curve[0]);
        const double y = part.drop + back[1];
        const double face = part.roller ? std::sqrt(std::pow(part.roller->rollerRadius, 2) - y * y) : part.blank;
        return std::min(curve[1] + back[0], face) - view.meet(u, y);
    };
    const auto measure = [&](double u, const Vec2& curve) {
        const double above = aboveDesign(u, curve);
        const double y = part.drop + lathe_.edge.setBack(u - curve[0])[1];
        if (above > highest.leftover && above * view.normalShare(u, y) > highest.leftover) {
            highest = {above * view.normalShare(u, y), part.toWork(u, y, view.meet(u, y) + above, spindle)};
        }
    };
    // Raked curves cross a place at different Y, so they meet where they stand equally far off the design.
    const auto rakedMeeting = [&](double near, const Vec2& first, const Vec2& second) {
        const bool firstIsLower = aboveDesign(near, first) < aboveDesign(near, second);
        const double way = firstIsLower ? 1 : -1;
        const auto isPassed = [&](double u) {
            return (aboveDesign(u, first) < aboveDesign(u, second)) != firstIsLower;
        };
        // Where they do not meet nearby, one of them is lower all along, as at a lenslet's rim.
        Vec2 bracket(near, near + way * (second[0] - first[0]));
        bracket[1] = isPassed(bracket[1]) ? bracket[1] : near;
        for (int round = 0; round < 12 && bracket[0] != bracket[1]; ++round) {
            bracket[isPassed(bracket.mean()) ? 1 : 0] = bracket.mean();
        }
        const double u = std::clamp(bracket.mean(), part.span[0], part.span[1]);
        return std::pair(u, aboveDesign(u, first) < aboveDesign(u, second) ? first : second);
    };

    for (std::size_t i = 0; i < lowest.size(); ++i) {
        const auto& [curve, from] = lowest[i];
        const double until = i + 1 < lowest.size() ? lowest[i + 1].second : infinity;
        if (until < part.span[0] || from > part.span[1]) {
            continue;
        }
        if (lathe_.edge.hasRake() && from > part.span[0]) {
            const auto [u, lower] = rakedMeeting(from, lowest[i - 1].first, curve);
            measure(u, lower);
        } else {
            measure(std::max(from, part.span[0]), curve);
        }
        if (until > part.span[1]) {
            measure(part.span[1], curve);
        }
    }
    return highest;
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
