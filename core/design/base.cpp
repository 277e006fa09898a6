#include "core/design/base.h"

#include "core/base/message.h"
#include "core/design/cad_base.h"
#include "core/design/design_keys.h"

namespace facetcam {
namespace {

/// The base's Z over X and Y. It is 0 at the work origin.
using Height = std::function<double(double, double)>;

Height planeBase(const Settings& job) {
    const Vec2 tilt = job.vec2(keys::base::tilt);
    const Vec2 slope(degrees(tilt.x()).tan(), degrees(tilt.y()).tan());
    return [slope](double x, double y) { return slope.dot(Vec2(x, y)); };
}

/// 1 for each of X and Y along which the base curves, and 0 along a cylinder's axis.
Vec2 curvedAxesOf(const Settings& job) {
    if (job.text(keys::base::kind) == "sphere") {
        return {1, 1};
    }
    return job.text(keys::base::axis) == "x" ? Vec2(0, 1) : Vec2(1, 0);
}

/// A sphere or a cylinder, over a stock that reaches `half` to each side.
Height roundBase(const Settings& job, const Vec2& half) {
    const double radius = job.number(keys::base::radius);
    const Vec2 curves = curvedAxesOf(job);
    if (const double reach = half.cwiseProduct(curves).norm(); std::abs(radius) <= reach) {
        throw InputError(
            keys::base::radius,
            say("the radius must be more than {} to span the stock", lengthText(reach)));
    }

    return [=](double x, double y) {
        const double offAxisSquared = Vec2(x, y).cwiseProduct(curves).squaredNorm();
        return radius - std::copysign(std::sqrt(radius * radius - offAxisSquared), radius);
    };
}

/// How far the flat triangles of a grid stand off the surface, from a sample of their long edges.
double chordError(const Height& height, const Vec2& half, int steps) {
    const auto at = [&](double i, double j) {
        return height(half.x() * (2 * i / steps - 1), half.y() * (2 * j / steps - 1));
    };

    double most = 0;
    constexpr int samples = 8;
    for (int a = 0; a <= samples; ++a) {
        for (int b = 0; b <= samples; ++b) {
            const int i = a * (steps - 1) / samples;
            const int j = b * (steps - 1) / samples;
            for (const Vec2& edge : {Vec2(1, 1), Vec2(1, 0), Vec2(0, 1)}) {
                const double onSurface = at(i + edge.x() / 2, j + edge.y() / 2);
                const double onChord = (at(i, j) + at(i + edge.x(), j + edge.y())) / 2;
                most = std::max(most, std::abs(onSurface - onChord));
            }
        }
    }
    return most;
}

/// The point that stands furthest from the stock's top, with that distance as its Z.
Vec3 worstOffStock(const Stock& stock, const std::vector<Vec3>& points) {
    Vec3 worst = Vec3::Zero();
    for (const Vec3& point : points) {
        const double off = std::abs(point.z() - stock.height(point.x(), point.y()));
        if (off > worst.z()) {
            worst << point.head<2>(), off;
        }
    }
    return worst;
}

/// Refines the grid by about a quarter at a time, until its triangles are within the chord error,
/// at a sample of their edges and at each of the witnesses.
Stock curvedStock(const Settings& job, const Height& height, const std::vector<Vec3>& witnesses) {
    const Vec3 size = job.vec3(keys::stock::size);
    const double chord = job.number(keys::base::chord);

    // The error at a step in the surface never shrinks, so the search needs an end. Ours.
    constexpr int mostSteps = 400;
    for (int steps = 3;; steps += (steps + 3) / 4) {
        if (chordError(height, size.head<2>() / 2, steps) > chord) {
            if (steps > mostSteps) {
                throw InputError(keys::base::chord,
                                 say("the base is too curved, or has a step, to be modelled this "
                                     "closely; allow a larger chord error"));
            }
            continue;
        }

        Stock stock(size, height, steps);
        const Vec3 worst = worstOffStock(stock, witnesses);
        if (worst.z() <= chord) {
            return stock;
        }
        if (steps > mostSteps) {
            throw InputError(keys::base::chord,
                             say("the base has a rib, groove or edge at X {:.3f}, Y {:.3f} that is "
                                 "too sharp to be modelled closer than {}",
                                 worst.x(), worst.y(), lengthText(worst.z())));
        }
    }
}

} // namespace

Schema baseParameters() {
    using P = Parameter;
    const TextKey& kind = keys::base::kind;
    Schema schema{
        P::choice(kind, phrase("Shape"),
                  {{"flat", phrase("Flat")},
                   {"plane", phrase("Tilted plane")},
                   {"cylinder", phrase("Cylinder")},
                   {"sphere", phrase("Sphere")},
                   {"file", phrase("STEP or IGES face")}},
                  phrase("The blank's top face. Cells keep their optical axis along Z and follow "
                         "it in height.")),
        P::angle(keys::base::tilt, phrase("Tilt"), -45, 45,
                 phrase("How steeply the plane rises toward +X and toward +Y."))
            .needed(Numbers{0, 10})
            .when(kind, {"plane"}),
        P::length(keys::base::radius, phrase("Radius"), -1e6, 1e6,
                  phrase("Positive for a concave base, negative for a convex one."))
            .needed(-50.0)
            .when(kind, {"cylinder", "sphere"}),
        P::choice(keys::base::axis, phrase("Axis"),
                  {{"y", phrase("Along Y")}, {"x", phrase("Along X")}},
                  phrase("The direction in which the cylinder is straight."))
            .when(kind, {"cylinder"}),
    };
    appendFor(schema, cadParameters(baseCadKeys), kind, "file");
    schema.push_back(
        P::fineLength(keys::base::chord, phrase("Chord error"), 1e-5, 1,
                      phrase("How far the flat triangles that model the blank's top may stand off "
                             "the curved base."))
            .byDefault(0.001)
            .when(kind, {"cylinder", "sphere", "file"}));
    return schema;
}

Stock stockOf(const Settings& job, std::vector<Problem>& warnings) {
    const Vec3 size = job.vec3(keys::stock::size);
    const std::string& kind = job.text(keys::base::kind);
    if (kind == "flat") {
        return Stock(size);
    }

    Stock stock;
    if (kind == "plane") {
        stock = Stock(size, planeBase(job), 1);
    } else if (kind == "file") {
        const CadBase base(job);
        stock = curvedStock(job, base.height, base.witnesses);
        warnings.insert(warnings.end(), base.warnings.begin(), base.warnings.end());
    } else {
        stock = curvedStock(job, roundBase(job, size.head<2>() / 2), {});
    }

    if (stock.lowest() <= -size.z() + micrometre) {
        throw InputError(
            keys::stock::size,
            say("the base falls {} below its centre, through the stock; use a thicker stock",
                lengthText(-stock.lowest())));
    }
    return stock;
}

} // namespace facetcam
