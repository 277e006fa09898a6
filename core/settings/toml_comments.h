#pragma once

#include "core/base/text_file.h"

namespace facetcam {

/// The TOML text with the comments of an earlier version, each at its old key or table.
/// Those whose key is gone come last. Throws InputError if either cannot be read.
std::string withCommentsOf(const TextFile& earlier, const std::string& text);

/// Saves the text with the comments of `source`, if that is a user's file that can be read.
/// Throws InputError.
void saveToml(const std::string& path, const std::string& text, const std::string& source);

} // namespace facetcam
