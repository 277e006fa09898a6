#pragma once
#include "core/base/problem.h"

#include <memory>

namespace facetcam {

/// What a job makes, whether or not it can be cut. Only the process's own views know more of it.
class Workpiece {
public:
    virtual ~Workpiece() = default;

    /// Its cells or lenslets; 0 for one surface.
    virtual std::size_t cellCount() const = 0;
};

/// A process's own kind of a workpiece, program or record. Only that process's folders may ask.
template <class Own, class Base>
const Own& asOwn(const Base& base) {
    const auto* own = dynamic_cast<const Own*>(&base);
    ensure(own != nullptr, "this belongs to another process");
    return *own;
}

} // namespace facetcam
