#include "turning/dexel_map.h"

namespace facetcam {

DexelMap::DexelMap(const Lathe& lathe, int rows, int columns, bool remembers)
    : lathe_(lathe), rows_(rows), columns_(columns), rowStep_(360.0 / rows), firstU_(lathe.part.span[0]),
      columnStep_((lathe.part.span[1] - firstU_) / (columns - 1)),
      heights_(static_cast<std::size_t>(rows) * columns, lathe.part.blank), cuts_(remembers ? heights_.size() : 0) {}

double DexelMap::heightAt(int row, int column, double when) const {
    const auto& cuts = cuts_[row * columns_ + column];
    const auto later = std::partition_point(cuts.begin(), cuts.end(), [&](const Cut& cut) { return cut.when <= when; });
    return later == cuts.end() ? height(row, column)
                               : lathe_.part.blank - (later == cuts.begin() ? 0 : std::prev(later)->depth);
}

std::pair<int, int> DexelMap::columnsBetween(double low, double high) const {
    return {static_cast<int>(std::clamp(std::ceil((low - firstU_) / columnStep_), 0.0, 1.0 * columns_)),
            static_cast<int>(std::clamp(std::floor((high - firstU_) / columnStep_), -1.0, columns_ - 1.0))};
}

void DexelMap::lower(int row, int column, double w, double when) {
    const int index = row * columns_ + column;
    if (w >= heights_[index]) {
        return;
    }
    heights_[index] = w;
    if (!cuts_.empty()) {
        cuts_[index].push_back({static_cast<float>(when), static_cast<float>(lathe_.part.blank - w)});
    }
}

/// With rake the edge's sides lag its front, and cross a line at another spindle angle. `sign` is -1 for the part of
/// the edge that is past a face's centre.
void DexelMap::cross(const ToolPlace& from, const ToolPlace& to, int column, double sign, double when, double until) {
    const RoundEdge& edge = lathe_.edge;
    const TurnedPart& part = lathe_.part;
    const double line = sign * uOf(column);
    // For the tool at a place: the edge's `w` on the line, and the angle by which it lags.
    const auto meeting = [&](double u, double w) {
        double along = line;
        Vec2 back = edge.setBack(std::clamp(along - u, -edge.halfWidth, edge.halfWidth));
        for (int round = 0; round < 3 && !part.roller; ++round) {
            along = sign * std::sqrt(std::max(0.0, line * line - back[1] * back[1]));
            back = edge.setBack(std::clamp(along - u, -edge.halfWidth, edge.halfWidth));
        }
        if (std::abs(along - u) > edge.halfWidth || (!part.roller && std::abs(back[1]) > std::abs(line))) {
            return Vec2(infinity, 0);
        }
        if (!part.roller) {
            return Vec2(w + back[0], Angle::fromRadians(std::atan2(back[1], along)).degrees());
        }
        const Vec2 point(w + back[0], part.drop + back[1]);
        const double onLine = std::sqrt(point.squaredNorm() - part.drop * part.drop);
        return Vec2(onLine,
                    Angle::fromRadians(std::atan2(point.y(), point.x()) - std::atan2(part.drop, onLine)).degrees());
    };
    const Vec2 first = meeting(from.u, from.w);
    const Vec2 last = meeting(to.u, to.w);
    if (first[0] == infinity && last[0] == infinity) {
        return;
    }
    const double start = from.turn - (first[0] < infinity ? first : last)[1];
    const double end = to.turn - (last[0] < infinity ? last : first)[1];
    for (auto row = static_cast<std::int64_t>(std::ceil(std::min(start, end) / rowStep_));
         static_cast<double>(row) * rowStep_ <= std::max(start, end); ++row) {
        const double share = end == start ? 1 : (static_cast<double>(row) * rowStep_ - start) / (end - start);
        lower(static_cast<int>((row % rows_ + rows_) % rows_), column,
              meeting(std::lerp(from.u, to.u, share), std::lerp(from.w, to.w, share))[0],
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
        if (sign < 0 && (lathe_.part.roller || low > 0)) {
            return;
        }
        const auto [first, last] = sign > 0 ? columnsBetween(low, high) : columnsBetween(-high, -low);
        if (edge.hasRake()) {
            for (int column = first; column <= last; ++column) {
                cross(from, to, column, sign, when, until);
            }
            continue;
        }
        // With no rake the whole edge crosses a row at once.
        const double lag = sign > 0 ? 0 : 180;
        for (auto row = static_cast<std::int64_t>(std::ceil((std::min(from.turn, to.turn) - lag) / rowStep_));
             static_cast<double>(row) * rowStep_ + lag <= std::max(from.turn, to.turn); ++row) {
            const double share = to.turn == from.turn
                                     ? 1
                                     : (static_cast<double>(row) * rowStep_ + lag - from.turn) / (to.turn - from.turn);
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
