#pragma once
#include "core/settings/settings.h"

#include <functional>

namespace facetcam {

/// A job's picture or drawing, placed about the centre of the layout's area.
struct Artwork {
    /// Whether a place is to get cells. Any thread may call it.
    std::function<bool(const Vec2&)> marks;
    /// Of the picture's page, or of the drawing's extent, in mm.
    Vec2 size;
    /// Whether its edges are curves, and not pixels.
    bool isExact = false;
    std::vector<Problem> warnings;
};

/// The keys of `layout` that apply to a picture, besides its file.
Schema artworkParameters();
/// `area` is what the artwork is fitted into, unless it has a size. Throws InputError.
Artwork artworkOf(const Settings& job, const Vec2& area);

} // namespace facetcam
