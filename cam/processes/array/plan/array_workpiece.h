#pragma once
#include "cam/process/workpiece.h"
#include "core/design/design.h"

namespace facetcam {

/// An array's design, as the rest of the program holds it.
class ArrayWorkpiece : public Workpiece {
public:
    explicit ArrayWorkpiece(std::shared_ptr<const Design> design) : design_(std::move(design)) {}

    const Design& design() const { return *design_; }

    std::size_t cellCount() const override { return design_->cells.size(); }

private:
    /// Shared with the setup, since a large array's cells take many megabytes.
    std::shared_ptr<const Design> design_;
};

} // namespace facetcam
