#pragma once
#include "core/geometry/algebra.h"

#include <QImage>
#include <optional>
#include <string>

namespace facetcam {

constexpr std::size_t mostArtworkBytes = std::size_t{256} << 20;

/// An SVG or a bitmap, as a viewer would show it.
struct Picture {
    /// Premultiplied ARGB.
    QImage pixels;
    /// In mm, if the file gives one.
    std::optional<Vec2> size;
    /// Whether that size rests on 96 pixels to the inch, which not every program means.
    bool sizeIsInPixels = false;
    /// What of the file may not be drawn as its maker saw it.
    std::vector<std::string> doubts;
};

/// By its first bytes, whatever its name.
bool seemsToBeSvg(const QByteArray& bytes);
/// Draws it with that many pixels along its longer side, and loads nothing from outside it.
/// Throws InputError.
Picture renderSvg(const QByteArray& bytes, int pixels);
/// Turned as its EXIF data says. Throws InputError.
Picture decodeBitmap(const QByteArray& bytes);

} // namespace facetcam
