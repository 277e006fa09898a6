#include "cam/processes/turning/check/dexel_map.h"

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
    return later == cuts.end()
               ? height(row, column)
               : lathe_.part.blank - (later == cuts.begin() ? 0 : std::prev(later)->depth);
}

std::pair<int, int> DexelMap::columnsBetween(double low, double high) const {
    return {
        static_cast<int>(std::clamp(std::ceil((low - firstU_) / columnStep_), 0.0, 1.0 * columns_)),
        static_cast<int>(
            std::clamp(std::floor((high - firstU_) / columnStep_), -1.0, columns_ - 1.0))};
}

void DexelMap::lower(int row, int column, double w, double when) {
    const int index = row * columns_ + column;
    if (w >= heights_[index]) {
        return;
    }
    heights_[index] = w;
    if (!cuts_.empty()) {
        cuts_[index].push_back(
            {static_cast<float>(when), static_cast<float>(lathe_.part.blank - w)});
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
    const double start = from.turn - (first.w < infinity ? first : last).lag;
    const double end = to.turn - (last.w < infinity ? last : first).lag;
    for (auto row = static_cast<std::int64_t>(std::ceil(std::min(start, end) / rowStep_));
         static_cast<double>(row) * rowStep_ <= std::max(start, end); ++row) {
        const double share =
            end == start ? 1 : (static_cast<double>(row) * rowStep_ - start) / (end - start);
        lower(static_cast<int>((row % rows_ + rows_) % rows_), column,
              crossingAt(std::lerp(from.u, to.u, share), std::lerp(from.w, to.w, share)).w,
              std::lerp(when, until, share));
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
            continue;
        }
        // With no rake the whole edge crosses a row at once.
        const double lag = sign > 0 ? 0 : 180;
        for (auto row = static_cast<std::int64_t>(
                 std::ceil((std::min(from.turn, to.turn) - lag) / rowStep_));
             static_cast<double>(row) * rowStep_ + lag <= std::max(from.turn, to.turn); ++row) {
            const double share = to.turn == from.turn
                                     ? 1
                                     : (static_cast<double>(row) * rowStep_ + lag - from.turn) /
                                           (to.turn - from.turn);
            const double u = std::lerp(from.u, to.u, share);
            const double w = std::lerp(from.w, to.w, share);
            const double moment = std::lerp(when, until, share);
            const auto inMap = static_cast<int>((row % rows_ + rows_) % rows_);
            for (int column = first; column <= last; ++column) {
                if (const double side = sign * uOf(column) - u; std::abs(side) <= edge.halfWidth) {
                    lower(inMap, column, w + edge.setBack(side)[0], moment);
                }
            }
        }
    }
}

} // namespace facetcam
