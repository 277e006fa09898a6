#pragma once

#include "core/settings/settings.h"
#include "core/settings/toml_reader.h"

namespace facetcam {

/// Judges the entries, of which later ones win, and adds all that is wrong to `problems`.
Settings readSettings(const Schema& schema, const RawEntries& entries, const std::string& file,
                      std::vector<Problem>& problems);

/// Whether any key starts with the lower-case prefix.
bool mentions(const RawEntries& entries, std::string_view prefix);

} // namespace facetcam
