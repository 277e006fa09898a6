#pragma once

#include "core/settings/parameter.h"

namespace facetcam {

/// A Markdown table for each of the schema's TOML tables.
std::string referenceTables(const Schema& schema);

} // namespace facetcam
