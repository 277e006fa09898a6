#include "core/geometry/point_text.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace facetcam {

std::string pointText(const Vec3& point) {
    // Rounding first turns a tiny negative value into a negative zero, whose sign adding 0 drops.
    const Vec3 rounded((point * 1e4).array().round() / 1e4 + 0.0);
    return fmt::format("{:.4f}", fmt::join(rounded, ", "));
}

} // namespace facetcam
