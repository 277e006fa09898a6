#pragma once
#include <cstddef>
#include <functional>

namespace facetcam {

/// Calls `work` for each index from 0, on all cores and in any order.
/// What one call throws ends them all.
void forEachInParallel(std::size_t count, const std::function<void(std::size_t)>& work);

} // namespace facetcam
