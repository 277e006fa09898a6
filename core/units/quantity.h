#pragma once
#include <string>
#include <string_view>

namespace facetcam {

/// Every length in the code is in mm, and so are these.
constexpr double micrometre = 1e-3;
constexpr double nanometre = 1e-6;

/// What a number measures, which decides the units that it may be typed in.
enum class Dimension {
    None,
    Length,
    Angle,
    Feed,
    Percent,
    Time,
    Frequency,
    Acceleration,
    TurnRate,
    TurnAcceleration
};

/// The unit that bare numbers are in: mm, degrees, mm/min and so on.
std::string_view baseUnit(Dimension dimension);

/// Reads `450 um` or `0,45` into the base unit. A bare number is in `bareUnit`, or else in the base
/// unit. Throws InputError naming the cause.
double parseQuantity(std::string_view text, Dimension dimension, std::string_view bareUnit = {});

/// "1,250" is 1.25 to some and 1250 to others; "0,250" can only be a fraction.
bool commaIsAmbiguous(std::string_view text);

/// A value of the base unit, expressed in `unit`. Throws InputError if the dimension has none such.
double inUnit(double value, Dimension dimension, std::string_view unit);

/// Up to 12 significant digits, with a point in every locale.
std::string numberText(double value);
/// A length in nm, µm or mm, whichever reads best.
std::string lengthText(double millimetres);
/// Such as `12.5 s`, `3 min 05 s` or `17 h 36 min`.
std::string durationText(double seconds);

} // namespace facetcam
