#pragma once
#include "core/artwork/filled_region.h"
#include "core/base/text_file.h"

#include <set>

namespace facetcam {

/// What a DXF file's model space encloses, seen from +Z and in the file's unit.
struct DxfDrawing {
    FilledRegion region;
    /// In mm; nothing if the file names none.
    std::optional<double> unit;
    /// What was left out.
    std::vector<std::string> doubts;
};

/// Takes the hatched areas if there are any, and else fills the outlines even-odd. `layers` are in
/// capitals; with none it takes those that are shown. Throws InputError.
DxfDrawing readDxf(const TextFile& file, const std::set<std::string>& layers = {});

} // namespace facetcam
