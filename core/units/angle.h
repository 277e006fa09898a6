#pragma once
#include <cmath>
#include <compare>
#include <numbers>

namespace facetcam {

/// An angle that knows its unit, so that degrees cannot be taken for radians. It never wraps.
class Angle {
public:
    constexpr Angle() = default;

    static constexpr Angle fromDegrees(double degrees) { return Angle(degrees); }

    static constexpr Angle fromRadians(double radians) {
        return Angle(radians * 180 / std::numbers::pi);
    }

    constexpr double degrees() const { return degrees_; }

    constexpr double radians() const { return degrees_ * std::numbers::pi / 180; }

    double sin() const { return std::sin(radians()); }

    double cos() const { return std::cos(radians()); }

    double tan() const { return std::tan(radians()); }

    constexpr Angle operator+(Angle other) const { return Angle(degrees_ + other.degrees_); }

    constexpr Angle operator-(Angle other) const { return Angle(degrees_ - other.degrees_); }

    constexpr Angle operator-() const { return Angle(-degrees_); }

    constexpr Angle operator/(double divisor) const { return Angle(degrees_ / divisor); }

    constexpr auto operator<=>(const Angle&) const = default;

private:
    constexpr explicit Angle(double degrees) : degrees_(degrees) {}

    // Degrees, so that what a user types reaches the NC text unrounded.
    double degrees_ = 0;
};

constexpr Angle degrees(double value) {
    return Angle::fromDegrees(value);
}

} // namespace facetcam
