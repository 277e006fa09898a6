// Surfaces whose prescription stands in the job. Sag is the optician's word for a surface's height
// above its vertex.

#include "core/base/message.h"
#include "core/surfaces/conic_parameters.h"
#include "core/surfaces/prescription.h"

namespace facetcam {
namespace {

Prescription conicOf(const Settings& job) {
    return {.radius = job.number(keys::surface::radius), .conic = job.number(keys::surface::conic)};
}

Surface surfaceOf(const Prescription& prescription) {
    return {.height = [prescription](double x, double y) { return prescription.sag(x, y); },
            .detail = prescription.detail()};
}

/// A power or an index of a term. Throws InputError.
int orderIn(double number, int least) {
    if (number < least || number > highestOrder || number != std::floor(number)) {
        throw InputError(keys::surface::terms,
                         say("a term starts with {}, where a whole number from {} to {} belongs; "
                             "its coefficient comes last",
                             number, least, highestOrder));
    }
    return static_cast<int>(number);
}

std::vector<Prescription::PowerTerm> powersOf(const Settings& job) {
    std::vector<Prescription::PowerTerm> terms;
    for (const Numbers& row : job.rows(keys::surface::terms)) {
        terms.push_back({.power = orderIn(row[0], 1), .coefficient = row[1]});
    }
    return terms;
}

/// A conic, or an asphere: a conic plus powers of the distance from its axis.
Surface buildConic(const Settings& job) {
    Prescription prescription = conicOf(job);
    if (job.has(keys::surface::terms)) {
        prescription.powers = powersOf(job);
    }

    // An off-axis part is moved so that its aperture's centre lies on the spindle, at Z = 0.
    const double off = job.number(keys::surface::offAxis);
    return {[prescription, off, centre = prescription.sag(off, 0)](double x, double y) {
        return prescription.sag(x + off, y) - centre;
    }};
}

/// One conic section along X and another along Y.
Surface buildBiconic(const Settings& job) {
    const Vec2 curvature = job.vec2(keys::surface::radiusXY).unaryExpr([](double radius) {
        return radius == 0 ? 0 : 1 / radius;
    });
    const Vec2 shape = (job.vec2(keys::surface::conicXY).array() + 1) * curvature.array().square();
    return {[curvature, shape](double x, double y) {
        const Vec2 squares(x * x, y * y);
        return curvature.dot(squares) / (1 + std::sqrt(1 - shape.dot(squares)));
    }};
}

Surface buildToroid(const Settings& job) {
    const Vec2 radii = job.vec2(keys::surface::radiusXY);
    const Prescription prescription{.radius = radii.y(),
                                    .conic = job.number(keys::surface::conic),
                                    .powers = powersOf(job),
                                    .sweepRadius = radii.x()};
    for (const auto& term : prescription.powers) {
        if (term.power % 2 != 0) {
            throw InputError(keys::surface::terms, say("a toroid's powers must be even"));
        }
    }
    return surfaceOf(prescription);
}

Surface buildXyPolynomial(const Settings& job) {
    Prescription prescription = conicOf(job);
    prescription.normRadius = job.number(keys::surface::normRadius);
    for (const Numbers& row : job.rows(keys::surface::terms)) {
        prescription.xyTerms.push_back({.powerOfX = orderIn(row[0], 0),
                                        .powerOfY = orderIn(row[1], 0),
                                        .coefficient = row[2]});
    }
    return surfaceOf(prescription);
}

template <Numbers Prescription::* Series>
Surface buildQType(const Settings& job) {
    Prescription prescription = conicOf(job);
    prescription.normRadius = job.numberOr(keys::surface::normRadius, apertureRadius(job));
    Numbers& coefficients = prescription.*Series;
    for (const Numbers& row : job.rows(keys::surface::terms)) {
        const std::size_t index = orderIn(row[0], 0);
        coefficients.resize(std::max(coefficients.size(), index + 1));
        coefficients[index] += row[1];
    }
    return surfaceOf(prescription);
}

ZernikeTerm zernikeTermIn(const Numbers& row, const std::string& ordering) {
    if (ordering == "nm") {
        const auto [n, m] = std::pair(row[0], row[1]);
        if (n != std::floor(n) || n > highestOrder || std::abs(m) > n || std::fmod(n - m, 2) != 0) {
            throw InputError(keys::surface::terms,
                             say("there is no Zernike term n = {}, m = {}; n runs to 60, and m "
                                 "from -n to n in steps of 2",
                                 n, m));
        }
        return {.n = static_cast<int>(n), .m = static_cast<int>(m), .coefficient = row[2]};
    }

    const ZernikeNumbering& numbering = *findNamed(zernikeNumberings(), ordering);
    if (row[0] < numbering.first || row[0] > numbering.last || row[0] != std::floor(row[0])) {
        throw InputError(keys::surface::terms,
                         say("there is no Zernike term {}; this numbering runs from {} to {}",
                             row[0], numbering.first, numbering.last));
    }
    return numbering.term(static_cast<int>(row[0]), row[1]);
}

Surface buildZernike(const Settings& job) {
    Prescription prescription = conicOf(job);
    prescription.normRadius = job.numberOr(keys::surface::normRadius, apertureRadius(job));
    for (const Numbers& row : job.rows(keys::surface::terms)) {
        prescription.zernikeTerms.push_back(zernikeTermIn(row, job.text(keys::surface::ordering)));
    }
    return surfaceOf(prescription);
}

/// A small lens has huge coefficients on its high powers, so it is the sag that has a limit.
Parameter termsParameter(const char* help, std::size_t width) {
    constexpr double anyCoefficient = 1e100;
    return Parameter::quantity(keys::surface::terms, phrase("Terms"), Dimension::None,
                               -anyCoefficient, anyCoefficient, help)
        .byDefault(Numbers{})
        .rowsOf(width);
}

Parameter normRadiusParameter(const char* help) {
    return Parameter::length(keys::surface::normRadius, phrase("Normalisation radius"), 0.001, 1e5,
                             help);
}

Schema zernikeParameters(const Parameter& normRadius) {
    std::vector<Choice> orderings{{"nm", phrase("By n and m")}};
    std::ranges::move(choicesOf(zernikeNumberings()), std::back_inserter(orderings));
    const TextKey& ordering = keys::surface::ordering;
    return onConicBase(
        {normRadius,
         Parameter::choice(ordering, phrase("Numbering"), orderings,
                           phrase("How the Zernike terms are numbered. Fringe terms reach 1 at the "
                                  "rim, and all others have an RMS of 1.")),
         termsParameter(phrase("Rows of n, m and a coefficient in mm, as in ANSI Z80.28, with "
                               "sines for negative m."),
                        3)
             .needed(Numbers{2, 2, 0.01})
             .when(ordering, {"nm"}),
         termsParameter(phrase("Rows of a term's number and its coefficient in mm."), 2)
             .needed(Numbers{5, 0.01})
             .when(ordering, namesOf(zernikeNumberings()))});
}

} // namespace

std::vector<SurfaceKind> prescribedSurfaces() {
    const Schema conic{
        radiusParameter().needed(30.0), conicParameter().byDefault(0.0),
        Parameter::length(keys::surface::offAxis, phrase("Off axis"), -5000, 5000,
                          phrase("How far along X the aperture's centre lies from the "
                                 "surface's axis. That centre is put on the spindle."))
            .byDefault(0.0)};
    Schema asphere = conic;
    asphere.push_back(termsParameter(
        phrase("Rows of a power of the radius in mm, even or odd, and its coefficient."), 2));

    const Schema biconic{radiusParameter().needed(Numbers{30, 40}),
                         conicParameter().byDefault(Numbers{0, 0})};
    Parameter profileConic = conicParameter().byDefault(0.0);
    profileConic.help = phrase("Of the profile along Y: 0 for a circle, -1 for a parabola.");
    const Schema toroid{
        radiusParameter().needed(Numbers{30, 40}), profileConic,
        termsParameter(phrase("Rows of an even power of y in mm, and its coefficient."), 2)};

    const Schema xyPolynomial = onConicBase(
        {normRadiusParameter(phrase("What x and y are divided by in the terms.")).byDefault(1.0),
         termsParameter(phrase("Rows of a power of x, a power of y, and a coefficient in mm."),
                        3)});

    const Parameter normRadius = normRadiusParameter(
        phrase("The radius that the terms are normalised to. Half the aperture if left out."));
    const Schema qType = onConicBase(
        {normRadius,
         termsParameter(phrase("Rows of an index from 0, and its coefficient in mm."), 2)});

    return {
        {"conic", phrase("Conic"), conic, buildConic},
        {"asphere", phrase("Asphere"), asphere, buildConic},
        {"biconic", phrase("Biconic"), biconic, buildBiconic},
        {"toroid", phrase("Toroid"), toroid, buildToroid},
        {"xy-polynomial", phrase("XY polynomial"), xyPolynomial, buildXyPolynomial},
        {"qcon", phrase("Qcon asphere"), qType, buildQType<&Prescription::qcon>},
        {"qbfs", phrase("Qbfs asphere"), qType, buildQType<&Prescription::qbfs>},
        {"zernike", phrase("Zernike terms"), zernikeParameters(normRadius), buildZernike},
    };
}

} // namespace facetcam
