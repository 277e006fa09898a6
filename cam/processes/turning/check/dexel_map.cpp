#include "cam/processes/turning/check/dexel_map.h"

#include "cam/processes/turning/check/turning_piece.h"

namespace facetcam {

DexelMap::DexelMap(const Lathe& lathe, int rows, int columns, bool remembers)
    : lathe_(lathe), rows_(rows), columns_(columns), rowStep_(360.0 / rows),
      firstU_(lathe.part.span[0]), columnStep_((lathe.part.span[1] - firstU_) / (columns - 1)),
      heights_(static_cast<std::size_t>(rows) * columns, lathe.part.blank),
      cuts_(remembers ? heights_.size() : 0) {}

double DexelMap::heightAt(int row, int column, double when) const {
    const auto& cuts = cuts_[row * columns_ + column];
    const auto later = std::partition_point(cuts.begin(), cuts.end(),
                                            [&](const Cut& cut) { return cut.when <= when; });
    if (later == cuts.end()) {
        return height(row, column);
    }
    if (later == cuts.begin()) {
        return lathe_.part.blank;
    }
    return lathe_.part.blank - std::prev(later)->depth;
}

std::pair<int, int> DexelMap::columnsBetween(double low, double high) const {
    const double first = std::ceil((low - firstU_) / columnStep_);
    const double last = std::floor((high - firstU_) / columnStep_);
    return {static_cast<int>(std::clamp(first, 0.0, 1.0 * columns_)),
            static_cast<int>(std::clamp(last, -1.0, columns_ - 1.0))};
}

void DexelMap::lower(int row, int column, double w, double when) {
    const int index = row * columns_ + column;
    if (w >= heights_[index]) {
        return;
    }

    heights_[index] = w;
    if (!cuts_.empty()) {
        const auto depth = static_cast<float>(lathe_.part.blank - w);
        cuts_[index].push_back({.when = static_cast<float>(when), .depth = depth});
    }
}

/// With rake the edge's sides lag its front, and cross a line at another spindle angle. `sign` is
/// -1 for the part of the edge that is past a face's centre.
void DexelMap::cross(const ToolPlace& from, const ToolPlace& to, int column, double sign,
                     double when, double until) {
    const double line = sign * uOf(column);
    const auto crossingAt = [&](double u, double w) {
        return lathe_.part.crossing(lathe_.edge, u, w, line, sign);
    };
    const TurnedPart::Crossing first = crossingAt(from.u, from.w);
    const TurnedPart::Crossing last = crossingAt(to.u, to.w);
    if (first.w == infinity && last.w == infinity) {
        return;
    }

    // An end that does not reach the line takes the other's lag.
    const double firstLag = first.w < infinity ? first.lag : last.lag;
    const double lastLag = last.w < infinity ? last.lag : first.lag;
    const double start = from.turn - firstLag;
    const double end = to.turn - lastLag;

    const auto firstRow = static_cast<std::int64_t>(std::ceil(std::min(start, end) / rowStep_));
    for (auto row = firstRow; static_cast<double>(row) * rowStep_ <= std::max(start, end); ++row) {
        const double angle = static_cast<double>(row) * rowStep_;
        const double share = end == start ? 1 : (angle - start) / (end - start);
        const double u = std::lerp(from.u, to.u, share);
        const double w = std::lerp(from.w, to.w, share);
        lower(rowInTurn(row, rows_), column, crossingAt(u, w).w, std::lerp(when, until, share));
    }
}

/// With no rake the whole edge crosses a row at once. Past a face's centre that row lies opposite.
void DexelMap::crossWithoutRake(const ToolPlace& from, const ToolPlace& to,
                                std::pair<int, int> reached, double sign, double when,
                                double until) {
    const RoundEdge& edge = lathe_.edge;
    const double lag = sign > 0 ? 0 : 180;
    const double leastTurn = std::min(from.turn, to.turn);
    const double mostTurn = std::max(from.turn, to.turn);

    const auto firstRow = static_cast<std::int64_t>(std::ceil((leastTurn - lag) / rowStep_));
    for (auto row = firstRow; static_cast<double>(row) * rowStep_ + lag <= mostTurn; ++row) {
        const double turn = static_cast<double>(row) * rowStep_ + lag;
        const double share = to.turn == from.turn ? 1 : (turn - from.turn) / (to.turn - from.turn);
        const double u = std::lerp(from.u, to.u, share);
        const double w = std::lerp(from.w, to.w, share);
        const double moment = std::lerp(when, until, share);

        const int inMap = rowInTurn(row, rows_);
        for (int column = reached.first; column <= reached.second; ++column) {
            const double side = sign * uOf(column) - u;
            if (std::abs(side) <= edge.halfWidth) {
                lower(inMap, column, w + edge.setBack(side)[0], moment);
            }
        }
    }
}

void DexelMap::sweep(const ToolPlace& from, const ToolPlace& to, double when, double until) {
    const RoundEdge& edge = lathe_.edge;
    const double depth = lathe_.part.blank - std::min(from.w, to.w);
    if (depth <= 0) {
        return;
    }

    const double low = std::min(from.u, to.u) - edge.halfWidth;
    const double high = std::max(from.u, to.u) + edge.halfWidth;
    for (const double sign : {1.0, -1.0}) {
        if (sign < 0 && (!lathe_.part.hasCentre || low > 0)) {
            return;
        }

        const auto [first, last] =
            sign > 0 ? columnsBetween(low, high) : columnsBetween(-high, -low);
        if (edge.hasRake()) {
            for (int column = first; column <= last; ++column) {
                cross(from, to, column, sign, when, until);
            }
        } else {
            crossWithoutRake(from, to, {first, last}, sign, when, until);
        }
    }
}

} // namespace facetcam
