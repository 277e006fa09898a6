#pragma once
#include "core/design/design.h"
#include "core/settings/settings.h"

namespace facetcam {

/// One value of `structure.kind`.
struct Structure {
    std::string name;
    const char* label;
    /// The keys that apply only to this kind.
    Schema parameters;
    Design (*build)(const Settings& job);
};

/// The one table of kinds, from which both the job's keys and its design come.
const std::vector<Structure>& structures();

/// The keys of `stock`, `structure` and `layout`.
Schema designParameters();
/// Throws InputError when the layout is empty or does not fit the stock.
Design buildDesign(const Settings& job);

} // namespace facetcam
