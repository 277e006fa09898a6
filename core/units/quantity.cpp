#include "core/units/quantity.h"

#include "core/base/message.h"
#include "core/base/problem.h"
#include "core/base/text.h"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <numbers>

namespace facetcam {
namespace {

/// One unit is `times / per` base units; two factors keep 450 um equal to 0.45 to the last bit.
struct Unit {
    Dimension dimension;
    std::string_view name;
    double times = 1;
    double per = 1;
};

/// Names are in lower case. The first of each dimension is its base unit.
constexpr Unit units[] = {
    {Dimension::Length, "mm"},
    {Dimension::Length, "µm", 1, 1e3},
    {Dimension::Length, "um", 1, 1e3},
    {Dimension::Length, "nm", 1, 1e6},
    {Dimension::Length, "cm", 10},
    {Dimension::Length, "in", 254, 10},
    {Dimension::Length, "inch", 254, 10},
    {Dimension::Angle, "°"},
    {Dimension::Angle, "deg"},
    {Dimension::Angle, "arcmin", 1, 60},
    {Dimension::Angle, "′", 1, 60},
    {Dimension::Angle, "'", 1, 60},
    {Dimension::Angle, "arcsec", 1, 3600},
    {Dimension::Angle, "rad", 180, std::numbers::pi},
    {Dimension::Angle, "mrad", 0.18, std::numbers::pi},
    {Dimension::Feed, "mm/min"},
    {Dimension::Feed, "mm/s", 60},
    {Dimension::Feed, "in/min", 254, 10},
    {Dimension::Percent, "%"},
    {Dimension::Frequency, "hz"},
    {Dimension::Frequency, "khz", 1000},
    {Dimension::Time, "s"},
    {Dimension::Time, "ms", 1, 1e3},
    {Dimension::Acceleration, "mm/s²"},
    {Dimension::Acceleration, "mm/s^2"},
    {Dimension::TurnRate, "°/min"},
    {Dimension::TurnRate, "deg/min"},
    {Dimension::TurnRate, "rpm", 360},
    {Dimension::TurnAcceleration, "°/s²"},
    {Dimension::TurnAcceleration, "deg/s^2"},
};

const Unit& findUnit(Dimension dimension, std::string_view name) {
    std::string wanted = lowerCase(name);
    // The Greek letter and the micro sign look alike, but are two characters.
    const std::string_view greekMu = "μ";
    if (wanted.starts_with(greekMu)) {
        wanted.replace(0, greekMu.size(), "µ");
    }

    std::string known;
    for (const Unit& unit : units) {
        if (unit.dimension != dimension) {
            continue;
        }
        if (unit.name == wanted) {
            return unit;
        }
        if (!known.empty()) {
            known += ", ";
        }
        known += unit.name;
    }

    if (known.empty()) {
        throw InputError(say("a plain number is needed, without \"{}\"", name));
    }
    throw InputError(say("\"{}\" is not a unit here; use one of {}", name, known));
}

/// Text pasted from a document may hold no-break spaces and the typographic minus.
std::string withPlainSigns(std::string_view text) {
    constexpr std::pair<std::string_view, const char*> replacements[] = {
        {"\u00a0", " "}, {"\u202f", " "}, {"\u2212", "-"}};

    std::string result(text);
    for (const auto& [from, to] : replacements) {
        for (auto at = result.find(from); at != std::string::npos; at = result.find(from)) {
            result.replace(at, from.size(), to);
        }
    }
    return std::string(trimmed(result));
}

} // namespace

bool commaIsAmbiguous(std::string_view text) {
    std::string_view number = text.substr(0, text.find_first_not_of("+-0123456789.,"));
    number.remove_prefix(std::min(number.find_first_not_of("+-"), number.size()));

    // A comma that marks thousands has one to three digits before it, and three after.
    const auto comma = number.find(',');
    return comma >= 1 && comma <= 3 && number[0] != '0' && number.size() == comma + 4;
}

std::string_view baseUnit(Dimension dimension) {
    for (const Unit& unit : units) {
        if (unit.dimension == dimension) {
            return unit.name;
        }
    }
    return {};
}

double parseQuantity(std::string_view text, Dimension dimension, std::string_view bareUnit) {
    std::string plain = withPlainSigns(text);

    if (commaIsAmbiguous(plain)) {
        throw InputError(say("the comma in {} may mark decimals or thousands; write it with a "
                             "point, or with no comma",
                             plain));
    }
    std::replace(plain.begin(), plain.end(), ',', '.');

    // from_chars ignores the locale, but takes no plus sign.
    const char* start = plain.data();
    if (plain.starts_with('+') && !plain.starts_with("+-")) {
        ++start;
    }
    const char* const end = plain.data() + plain.size();
    double value = 0;
    const auto [rest, error] = std::from_chars(start, end, value);
    if (error != std::errc() || !std::isfinite(value) || (rest != end && *rest == '.')) {
        throw InputError(say("a number is needed"));
    }

    std::string_view name = trimmed({rest, end});
    if (name.empty()) {
        name = bareUnit;
    }
    if (name.empty()) {
        return value;
    }

    const Unit& unit = findUnit(dimension, name);
    if (!std::isfinite(value * unit.times)) {
        throw InputError(say("a number is absurdly large"));
    }
    return value * unit.times / unit.per;
}

double inUnit(double value, Dimension dimension, std::string_view unit) {
    if (unit.empty()) {
        return value;
    }
    const Unit& found = findUnit(dimension, unit);
    return value * found.per / found.times;
}

std::string numberText(double value) {
    // Adding 0 turns a negative zero into a plain one.
    return fmt::format("{:.12g}", value + 0.0);
}

std::string lengthText(double millimetres) {
    // From this share of a unit on, the next smaller unit would be rounded to 1000.
    constexpr double roundsToOne = 0.99995;

    const double size = std::abs(millimetres);
    if (size < roundsToOne * micrometre) {
        const double tenths = std::round(millimetres / nanometre * 10);
        return fmt::format("{:g} nm", tenths / 10 + 0.0);
    }
    if (size < roundsToOne) {
        return fmt::format("{:.4g} µm", millimetres / micrometre);
    }
    return fmt::format("{:.6g} mm", millimetres);
}

std::string durationText(double seconds) {
    constexpr double roundsToMinute = 59.95;
    if (seconds < roundsToMinute) {
        return fmt::format("{:.1f} s", seconds);
    }

    const auto whole = std::llround(seconds);
    if (whole < 3600) {
        return fmt::format("{} min {:02} s", whole / 60, whole % 60);
    }

    const auto minutes = std::llround(seconds / 60);
    return fmt::format("{} h {:02} min", minutes / 60, minutes % 60);
}

} // namespace facetcam
