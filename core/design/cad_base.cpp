#include "core/design/cad_base.h"

#include "core/base/message.h"

#include <set>

namespace facetcam {
namespace {

/// Compares the stock with all the faces of the part, and not only with those that give its top.
class WholePartCheck {
public:
    WholePartCheck(const Settings& job, const PlacedPart& placed, const CadTop& top, double zero)
        : whole_(placed.part->faces(), placed.placement), isSolid_(placed.part->isSolid()),
          size_(job.vec3(keys::stock::size)), zero_(zero),
          allowed_(job.number(keys::base::chord) + 2 * whole_.slack()) {
        const std::vector<double> areas = top.areasSeen();
        for (std::size_t i = 0; i < areas.size(); ++i) {
            if (areas[i] > 0) {
                topFaces_.insert(top.faces()[i].number);
            }
        }
    }

    void run(CadBase& base) const {
        const double stockTop = boundsOf(base.witnesses).max().z();
        double overhang = 0;
        double highest = stockTop;
        std::vector<Vec2> places = whole_.witnesses(whole_.bounds());
        std::ranges::copy(whole_.witnesses({-size_.head<2>() / 2, size_.head<2>() / 2}),
                          std::back_inserter(places));
        for (const Vec2& place : places) {
            const auto point = whole_.find(place);
            if (!point) {
                continue;
            }

            const double beyond = (place.cwiseAbs() - size_.head<2>() / 2).maxCoeff();
            const double z = point->z - zero_;
            overhang = std::max(overhang, beyond);
            highest = std::max(highest, z);
            const int number = whole_.faces()[point->face].number;
            if (topFaces_.contains(number)) {
                continue;
            }

            const double rise = z - (beyond < 0 ? base.height(place.x(), place.y()) : stockTop);
            if (rise > allowed_) {
                throw InputError(
                    keys::base::file,
                    say("face {} of the part stands {} above the modelled blank at X {:.3f}, Y "
                        "{:.3f}, where the tool could run into it; give the blank without it",
                        number, lengthText(rise), place.x(), place.y()));
            }
        }

        if (isSolid_ && overhang > allowed_ && highest > stockTop + allowed_) {
            base.warnings.push_back(
                {keys::stock::size,
                 say("the part reaches {} beyond the stock and rises {} higher there; verification "
                     "knows only the stock",
                     lengthText(overhang), lengthText(highest - stockTop))});
        }
        if (isSolid_) {
            warnIfThinner(base);
        }
    }

private:
    void warnIfThinner(CadBase& base) const {
        Vec3 thinnest(0, 0, -size_.z() + allowed_);
        bool found = false;
        for (const Vec3& point : base.witnesses) {
            const auto under = whole_.underside(point.head<2>(), point.z() + zero_ - allowed_);
            if (under && *under - zero_ > thinnest.z()) {
                thinnest << point.head<2>(), *under - zero_;
                found = true;
            }
        }

        if (found) {
            base.warnings.push_back(
                {keys::stock::size,
                 say("the part's underside lies at Z {:.3f} under X {:.3f}, Y {:.3f}, but the "
                     "stock "
                     "is taken to be solid down to {:.3f}; check that no cell breaks through",
                     thinnest.z(), thinnest.x(), thinnest.y(), -size_.z())});
        }
    }

    CadTop whole_;
    bool isSolid_;
    Vec3 size_;
    /// The file's height at the work origin.
    double zero_;
    double allowed_;
    std::set<int> topFaces_;
};

} // namespace

CadBase::CadBase(const Settings& job) {
    const PlacedPart placed = placeCadPart(job, baseCadKeys);
    const Vec2 half = job.vec3(keys::stock::size).head<2>() / 2;
    const Eigen::AlignedBox2d stock(-half, half);

    // A twentieth of the usual chord error. Ours.
    constexpr double edgeDeflection = 50 * nanometre;
    const auto top = underKey(keys::base::file, [&] {
        return std::make_shared<const CadTop>(fineTopOf(
            placed, edgeDeflection, [&](const auto& box) { return stock.intersects(box); }));
    });

    // At the stock's very edge the face that counts is the one just inside it.
    const Vec2 inner = half - Vec2::Constant(4 * top->slack());
    const auto heightInFile = [top, inner](const Vec2& at) {
        const auto point = top->find(at, at.cwiseMin(inner).cwiseMax(-inner));
        if (!point) {
            throw InputError(keys::base::file, breakText({.place = at, .height = infinity}));
        }
        return point->z;
    };
    const double zero = heightInFile({0, 0});
    height = [heightInFile, zero](double x, double y) { return heightInFile({x, y}) - zero; };

    const Eigen::AlignedBox2d within(-inner, inner);
    if (const auto found =
            top->highestBreak(stock, [&](const Vec2& at) { return within.contains(at); })) {
        throw InputError(keys::base::file, breakText(*found));
    }

    std::vector<Vec2> places = top->witnesses(stock);
    constexpr int steps = 61;
    for (int i = 0; i <= steps; ++i) {
        for (int j = 0; j <= steps; ++j) {
            places.emplace_back(half.cwiseProduct(Vec2(2 * i - steps, 2 * j - steps) / steps));
        }
    }
    for (const Vec2& place : places) {
        witnesses.emplace_back(place.x(), place.y(), height(place.x(), place.y()));
    }

    WholePartCheck(job, placed, *top, zero).run(*this);
}

} // namespace facetcam
