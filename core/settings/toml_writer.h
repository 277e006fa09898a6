#pragma once
#include "core/settings/settings.h"

namespace facetcam {

/// A value as TOML that reads back to the same bits.
std::string tomlValue(const Parameter& parameter, const Value& value);

/// The keys that apply and are given or required, as TOML tables below `parent` if one is named.
std::string tomlTables(const Settings& settings, const std::string& parent = {});

/// A whole file: the format, then the tables.
std::string tomlFile(const Settings& settings);

} // namespace facetcam
