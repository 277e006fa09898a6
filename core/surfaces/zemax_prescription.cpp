// What each Zemax surface type means by its numbered values. The layouts follow public readers and
// files; none was tried in Zemax.
#include "core/surfaces/zemax_prescription.h"

#include "core/base/message.h"
#include "core/base/text.h"

namespace facetcam {
namespace {

/// Takes each value out of the surface as it is used, so that what is left over can be refused.
class ZemaxConversion {
public:
    ZemaxConversion(ZemaxSurface surface, double unit) : surface_(std::move(surface)), unit_(unit) {
        result.radius = surface_.curvature == 0 ? 0 : unit / surface_.curvature;
        result.conic = surface_.conic;
    }

    void standard() {}

    void evenAsphere() { takePlainPowers(1, 2); }

    void oddAsphere() { takePlainPowers(1, 1); }

    void toroid() {
        result.sweepRadius = unit_ * take(surface_.parameters, 1);
        takePlainPowers(2, 2);
        // Its Zernike terms are not read, but their switch and radius stand in every such file.
        take(surface_.parameters, 0);
        take(surface_.extraData, 1);
        take(surface_.extraData, 2);
    }

    void extendedEvenAsphere() { takeNormalisedPowers(2); }

    void extendedOddAsphere() { takeNormalisedPowers(1); }

    /// On x, y, x², xy, y², x³ and so on.
    void extendedPolynomial() {
        int degree = 1;
        int powerOfY = 0;
        for (const double coefficient : takeSeries(1, highestOrder * (highestOrder + 3) / 2)) {
            if (coefficient != 0) {
                result.xyTerms.push_back({.powerOfX = degree - powerOfY,
                                          .powerOfY = powerOfY,
                                          .coefficient = coefficient});
            }
            if (++powerOfY > degree) {
                ++degree;
                powerOfY = 0;
            }
        }
    }

    void standardZernike() { takeZernike(*findNamed(zernikeNumberings(), "noll")); }

    void fringeZernike() { takeZernike(*findNamed(zernikeNumberings(), "fringe")); }

    void qType() {
        const double form = take(surface_.extraData, 1);
        if (form != 0 && form != 1) {
            throw InputError(say("XDAT 1 must be 0 for Qbfs or 1 for Qcon"));
        }
        (form == 0 ? result.qbfs : result.qcon) = takeSeries(2, highestOrder + 1);
    }

    void checkAllIsUsed() const {
        for (const auto& [keyword, values] :
             {std::pair{"PARM", &surface_.parameters}, {"XDAT", &surface_.extraData}}) {
            for (const auto& [number, value] : *values) {
                if (value != 0) {
                    throw InputError(say("{} {} is {}, and is not read for TYPE {}, so the shape "
                                         "would be wrong",
                                         keyword, number, value, surface_.type));
                }
            }
        }
    }

    Prescription result;

private:
    static double take(std::map<int, double>& values, int number) {
        const auto entry = values.extract(number);
        return entry.empty() ? 0 : entry.mapped();
    }

    /// `PARM first` to `PARM 8` stand on r to the step, twice the step, and so on.
    void takePlainPowers(int first, int step) {
        constexpr int last = 8;
        for (int number = first; number <= last; ++number) {
            const int power = (number - first + 1) * step;
            if (const double value = take(surface_.parameters, number); value != 0) {
                result.powers.push_back(
                    {.power = power, .coefficient = value * std::pow(unit_, 1 - power)});
            }
        }
    }

    /// A count, the normalisation radius, and then that many coefficients, which are lengths.
    Numbers takeSeries(int countAt, int mostTerms) {
        const double count = take(surface_.extraData, countAt);
        if (count < 0 || count > mostTerms || count != std::floor(count)) {
            throw InputError(say("XDAT {} gives {} terms, and at most {} can be read", countAt,
                                 count, mostTerms));
        }
        const double normRadius = unit_ * take(surface_.extraData, countAt + 1);

        Numbers coefficients;
        for (int i = 0; i < count; ++i) {
            coefficients.push_back(unit_ * take(surface_.extraData, countAt + 2 + i));
        }
        while (!coefficients.empty() && coefficients.back() == 0) {
            coefficients.pop_back();
        }

        if (!coefficients.empty()) {
            if (!(normRadius >= micrometre)) {
                throw InputError(say("XDAT {} must give the normalisation radius", countAt + 1));
            }
            result.normRadius = normRadius;
        }
        return coefficients;
    }

    void takeNormalisedPowers(int step) {
        // As many as Zemax allows.
        constexpr int mostTerms = 240;
        int power = 0;
        for (const double coefficient : takeSeries(1, mostTerms)) {
            power += step;
            result.powers.push_back({.power = power, .coefficient = coefficient});
        }
        result.powerUnit = result.normRadius;
    }

    void takeZernike(const ZernikeNumbering& numbering) {
        evenAsphere();
        // Whether the terms go on beyond their radius. Its reader looks at that.
        take(surface_.parameters, 0);
        result.zernikeCentre.x() = unit_ * take(surface_.parameters, 9);
        result.zernikeCentre.y() = unit_ * take(surface_.parameters, 10);

        int number = numbering.first;
        for (const double coefficient : takeSeries(1, numbering.last)) {
            if (coefficient != 0) {
                result.zernikeTerms.push_back(numbering.term(number, coefficient));
            }
            ++number;
        }
    }

    ZemaxSurface surface_;
    double unit_;
};

struct ZemaxType {
    std::string name;
    void (ZemaxConversion::*convert)();
};

} // namespace

Prescription prescriptionOf(ZemaxSurface surface, double unit) {
    using C = ZemaxConversion;
    static const std::vector<ZemaxType> types{{"STANDARD", &C::standard},
                                              {"EVENASPH", &C::evenAsphere},
                                              {"ODDASPHE", &C::oddAsphere},
                                              {"TOROIDAL", &C::toroid},
                                              {"XASPHERE", &C::extendedEvenAsphere},
                                              {"XOSPHERE", &C::extendedOddAsphere},
                                              {"XPOLYNOM", &C::extendedPolynomial},
                                              {"SZERNSAG", &C::standardZernike},
                                              {"FZERNSAG", &C::fringeZernike},
                                              {"QED_TYPE", &C::qType}};

    const ZemaxType* type = findNamed(types, surface.type);
    if (type == nullptr) {
        throw InputError(say("TYPE {} cannot be read; the types are {}", surface.type,
                             commaList(namesOf(types))));
    }

    ZemaxConversion conversion(std::move(surface), unit);
    (conversion.*type->convert)();
    conversion.checkAllIsUsed();
    return conversion.result;
}

} // namespace facetcam
