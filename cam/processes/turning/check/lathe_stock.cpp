#include "cam/processes/turning/check/lathe_stock.h"

namespace facetcam {

LatheStock::LatheStock(const LatheBodies& bodies, double centre, double roughness)
    : bodies_(bodies), lathe_(bodies.lathe), centre_(centre),
      flankSlope_(lathe_.edge.clearance.tan()) {
    // Further out than the job's own path can reach, any cut is a gouge.
    const TurnedPart& part = lathe_.part;
    const double end = std::min(part.halfBlank, part.pass[0] + lathe_.edge.widthAt(bodies.length));
    firstU_ = part.hasCentre ? 0 : -end;

    const double wantedColumns = 16 * (end - firstU_) / lathe_.edge.halfWidth;
    columns_ = static_cast<int>(std::clamp(wantedColumns, 64.0, 100'000.0));
    columnStep_ = (end - firstU_) / (columns_ - 1);
    // The nose rises by this much over one step from its front point.
    roughness_ = roughness + columnStep_ * columnStep_ / (2 * lathe_.edge.radius);

    // The count of rows gives way to memory, and is even so that each has one opposite it.
    constexpr double mostLines = 8e6;
    const double around = 2 * std::numbers::pi * part.radiusAt(part.span[1]);
    const double wantedRows = std::clamp(8 * around / part.detail, 360.0, 8000.0);
    rows_ = 2 * static_cast<int>(std::min(wantedRows, mostLines / columns_) / 2);

    lines_.resize(static_cast<std::size_t>(rows_) * columns_);
    rowCuts_.resize(rows_);
    ringTops_.resize(columns_);
    ringTopAt_.resize(columns_);
}

double LatheStock::halfWidthAt(double w) const {
    return lathe_.edge.widthAt(std::min(lathe_.part.blank - w, bodies_.length));
}

double LatheStock::edgeHeight(const ToolPlace& place, double side) const {
    const TurnedPart& part = lathe_.part;
    const Vec2 back = lathe_.edge.setBack(side);
    // Where a raked edge trails round a roller, the roller falls away under it.
    return place.w + back[0] + part.fallBehind(back[1]) - part.blank;
}

bool LatheStock::meetsBack(const ToolPlace& place, double side, double sense) const {
    const double radius = lathe_.part.leverOf(place, side);
    return std::abs(radius) >= centre_ && radius * sense < 0;
}

double LatheStock::runAt(const ToolPlace& place, double side, double radians) const {
    if (!lathe_.part.hasCentre || meetsBack(place, side, radians)) {
        return lathe_.part.leverOf(place, side) * radians;
    }
    // The slide follows the surface at the pace of the edge's outer end,
    // and the clearance is chosen for that.
    return std::max(centre_, std::abs(place.u) + halfWidthAt(place.w)) * std::abs(radians);
}

template <class Visit>
void LatheStock::forEachUnder(const ToolPlace& place, const Visit& visit) const {
    const double half = halfWidthAt(place.w);
    // Past a face's centre the edge lies over the opposite row.
    for (const double sign : {1.0, -1.0}) {
        if (half <= 0 || (sign < 0 && !lathe_.part.hasCentre)) {
            return;
        }

        const double first =
            std::max(0.0, std::ceil((sign * place.u - half - firstU_) / columnStep_));
        const double last =
            std::min(columns_ - 1.0, std::floor((sign * place.u + half - firstU_) / columnStep_));
        const auto firstColumn = static_cast<int>(std::min<double>(first, columns_));
        const int shift = sign > 0 ? 0 : rows_ / 2;
        for (int column = firstColumn; column <= last; ++column) {
            const double side = sign * (firstU_ + column * columnStep_) - place.u;
            visit(shift, column, side);
        }
    }
}

LatheStock::Cut LatheStock::cut(std::int64_t row, const ToolPlace& place, double sense,
                                bool removes) {
    // A place that is not cut again within this many turns has seen the last of the pass.
    constexpr double passGap = 1.5;
    turns_ += 1.0 / rows_;
    const int own = rowInTurn(row, rows_);

    Cut cut;
    forEachUnder(place, [&](int shift, int column, double side) {
        Line& line = lines_[static_cast<std::size_t>((own + shift) % rows_) * columns_ + column];
        const auto height = static_cast<float>(edgeHeight(place, side));
        if (height >= line.height) {
            return;
        }

        const float passTop = turns_ - line.cutAt > passGap ? line.height : line.passTop;
        const double thickness = (line.height - height) * -lathe_.edge.normalAt(side)[1];
        if (meetsBack(place, side, sense)) {
            cut.backward.raise(thickness, side);
        } else {
            cut.chip.raise(thickness, side);
        }
        cut.depth.raise(passTop - height, side);
        if (removes) {
            line = {.height = height, .passTop = passTop, .cutAt = static_cast<float>(turns_)};
        }
    });

    if (cut.chip.size > 0 && removes) {
        const RowCut before = std::exchange(rowCuts_[own], {.u = place.u, .at = turns_});
        const bool wasATurnAgo = std::abs(turns_ - before.at - 1) < 0.5;
        if (wasATurnAgo) {
            cut.feed = std::abs(place.u - before.u);
        }
    }
    return cut;
}

double LatheStock::unplannedSinking(const TurningPiece& piece) const {
    const double half = halfWidthAt(piece.to.w);
    const double descent = piece.from.w - piece.to.w;
    // The edge's inner end runs slowest, so its flank clears the least.
    const double innerRadius = std::max(centre_, std::abs(piece.to.u) - half);
    const double radians = std::abs(degrees(piece.to.turn - piece.from.turn).radians());
    const double cleared = flankSlope_ * innerRadius * radians;
    if (!lathe_.part.hasCentre || half <= 0 || descent <= cleared) {
        return 0;
    }

    const double planned =
        lathe_.touch(piece.from.u, piece.from.turn).w - lathe_.touch(piece.to.u, piece.to.turn).w;
    const double beyond = descent - std::max(0.0, planned);
    return beyond > cleared ? beyond : 0;
}

bool LatheStock::cutsFreely(const TurningPiece& piece) const {
    const TurnedPart& part = lathe_.part;
    const double radians = degrees(piece.to.turn - piece.from.turn).radians();
    const double half = halfWidthAt(std::min(piece.from.w, piece.to.w));
    const double run = runAt(piece.to, 0, radians);

    // No part of the edge advances along its normal by more than these two together.
    const double descent = piece.from.w - piece.to.w - part.drop * radians;
    const double sideways = std::abs(piece.to.u - piece.from.u) * lathe_.edge.normalAt(half)[0];
    const double fastest = sideways + std::max(0.0, descent);
    return !piece.rapid && run > 0 && fastest <= flankSlope_ * run && unplannedSinking(piece) == 0;
}

LatheStock::Press LatheStock::press(const TurningPiece& piece) const {
    const TurnedPart& part = lathe_.part;
    const double radians = degrees(piece.to.turn - piece.from.turn).radians();
    // A roller's material falls away under a dropped tool as it passes.
    const Vec2 step(piece.to.u - piece.from.u, piece.to.w - piece.from.w + part.drop * radians);
    const auto row = static_cast<std::int64_t>(std::floor(piece.to.turn / rowStep()));
    const double sinking = unplannedSinking(piece);

    Press press;
    forEachUnder(piece.to, [&](int shift, int column, double side) {
        const auto heightIn = [&](std::int64_t which) {
            const auto inTurn = static_cast<std::size_t>(rowInTurn(which + shift, rows_));
            return lines_[inTurn * columns_ + column].height;
        };
        const auto [low, high] = std::minmax({heightIn(row), heightIn(row + 1)});
        const Vec2 normal = lathe_.edge.normalAt(side);
        const double edge = edgeHeight(piece.to, side);

        // How far the edge advances beyond what its clearance allows. A rapid is allowed nothing,
        // and its run counts against it.
        const double run = runAt(piece.to, side, radians);
        const double ownRun = std::max(centre_, std::abs(piece.to.u + side)) * std::abs(radians);
        const double fromRun = piece.rapid ? std::abs(run) : -flankSlope_ * run;
        const double fromSinking = sinking * -normal[1] - flankSlope_ * ownRun;
        const double advance = std::max(normal.dot(step) + fromRun, fromSinking);

        const double inside = (low - edge) * -normal[1];
        press.chip.raise(inside, side);
        if (advance > 0) {
            press.sure.raise(std::min(inside, piece.rapid ? infinity : advance), side);
            if (!press.possible) {
                const bool cannotCut = piece.rapid || runAt(piece.to, 0, radians) <= 0;
                press.possible = cannotCut && edge < high + roughness_;
            }
        }
    });
    return press;
}

bool LatheStock::risesAbove(double w, double inner, double outer) {
    const double height = w - lathe_.part.blank;
    const double end = firstU_ + (columns_ - 1) * columnStep_;
    // Beyond the grid the blank counts as uncut.
    if (std::min(outer, lathe_.part.halfBlank) > end + nanometre) {
        return height < 0;
    }

    const int last = static_cast<int>(std::min(columns_ - 1.0, std::ceil(outer / columnStep_)));
    for (auto column = static_cast<int>(inner / columnStep_); column <= last; ++column) {
        // A top that is out of date is too high, so it is worked out again only when that matters.
        if (ringTops_[column] > height && ringTopAt_[column] != turns_) {
            ringTopAt_[column] = turns_;
            ringTops_[column] = -std::numeric_limits<float>::infinity();
            for (std::size_t line = column; line < lines_.size(); line += columns_) {
                ringTops_[column] = std::max(ringTops_[column], lines_[line].height);
            }
        }
        if (ringTops_[column] > height) {
            return true;
        }
    }
    return false;
}

} // namespace facetcam
