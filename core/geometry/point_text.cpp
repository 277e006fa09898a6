#include "core/geometry/point_text.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace facetcam {

std::string pointText(const Vec3& point) {
    return fmt::format("{:.4f}", fmt::join(Vec3((point * 1e4).array().round() / 1e4 + 0.0), ", "));
}

} // namespace facetcam
