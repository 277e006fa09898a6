#include "core/artwork/ink_mask.h"

#include <algorithm>
#include <array>
#include <span>

namespace facetcam {
namespace {

using Channels = std::array<int, 3>;

std::span<const QRgb> rowOfPixels(const QImage& pixels, int row) {
    return {reinterpret_cast<const QRgb*>(pixels.constScanLine(row)),
            static_cast<std::size_t>(pixels.width())};
}

Channels channelsOnWhite(QRgb pixel) {
    const int paper = 255 - qAlpha(pixel);
    return {qRed(pixel) + paper, qGreen(pixel) + paper, qBlue(pixel) + paper};
}

int contrastToWhite(QRgb pixel) {
    return 255 - std::ranges::min(channelsOnWhite(pixel));
}

bool isMostlyOpaque(QRgb pixel) {
    return qAlpha(pixel) >= 128;
}

/// A ring that lies the shorter side divided by `divisor` inside the picture's edge.
std::vector<QRgb> ringOfPixels(const QImage& pixels, int divisor) {
    const int inset = std::min(pixels.width(), pixels.height()) / divisor;
    const int right = pixels.width() - 1 - inset;
    const int bottom = pixels.height() - 1 - inset;
    std::vector<QRgb> border;
    for (int column = inset; column <= right; ++column) {
        border.push_back(rowOfPixels(pixels, inset)[column]);
        border.push_back(rowOfPixels(pixels, bottom)[column]);
    }
    for (int row = inset; row <= bottom; ++row) {
        border.push_back(rowOfPixels(pixels, row)[inset]);
        border.push_back(rowOfPixels(pixels, row)[right]);
    }
    return border;
}

/// The range of a border's colours, which takes in a gradient or noise, but not artwork that
/// touches the edge here and there.
class BorderColours {
public:
    explicit BorderColours(std::span<const QRgb> border) {
        for (int channel = 0; channel < 3; ++channel) {
            std::vector<int> levels;
            for (const QRgb pixel : border) {
                levels.push_back(channelsOnWhite(pixel)[channel]);
            }
            std::ranges::sort(levels);

            // A gradient's levels follow each other closely, while artwork's stand apart.
            constexpr int widestGap = 8;
            const std::size_t stride = std::max<std::size_t>(1, levels.size() / 200);
            std::size_t low = levels.size() / 2;
            std::size_t high = low;
            while (low >= stride && levels[low] - levels[low - stride] <= widestGap) {
                low -= stride;
            }
            while (high + stride < levels.size() &&
                   levels[high + stride] - levels[high] <= widestGap) {
                high += stride;
            }
            least_[channel] = levels[low];
            most_[channel] = levels[high];
            middle_[channel] = levels[levels.size() / 2];
        }
    }

    int contrastOf(QRgb pixel) const {
        const Channels levels = channelsOnWhite(pixel);
        int contrast = 0;
        for (int i = 0; i < 3; ++i) {
            contrast = std::max({contrast, least_[i] - levels[i], levels[i] - most_[i]});
        }
        return contrast;
    }

    /// Not so on a photograph, whose border has colours of all kinds.
    bool isPlain() const {
        constexpr int widestRange = 140;
        return std::ranges::equal(least_, most_,
                                  [](int least, int most) { return most - least <= widestRange; });
    }

    bool isDark() const { return qGray(middle_[0], middle_[1], middle_[2]) < 200; }

private:
    Channels least_{};
    Channels most_{};
    Channels middle_{};
};

/// Whether a tenth or more of what borders on transparency is white.
bool hasFreeWhite(const QImage& pixels, double threshold) {
    // Clear of the soft edge between two colours.
    constexpr int apart = 3;
    std::size_t white = 0;
    std::size_t all = 0;
    for (int row = 0; row < pixels.height(); ++row) {
        const std::span<const QRgb> line = rowOfPixels(pixels, row);
        for (std::size_t i = apart; i < line.size(); ++i) {
            if (isMostlyOpaque(line[i]) && !isMostlyOpaque(line[i - 1]) &&
                i + apart < line.size()) {
                const QRgb inner = line[i + apart];
                ++all;
                white += qAlpha(inner) == 255 && contrastToWhite(inner) <= threshold &&
                                 contrastToWhite(line[i + 1]) <= threshold
                             ? 1
                             : 0;
            }
        }
    }
    return white > 0 && 10 * white >= all;
}

} // namespace

template <class Contrast>
void InkMask::mark(const QImage& pixels, Background background, const Contrast& contrastOf) {
    // A soft edge is pale too, but not for this many pixels in a row, and one below the other.
    constexpr int areaFrom = 6;
    const double paleFrom = threshold_ / 3;

    background_ = background;
    inkCount_ = 0;
    std::size_t pale = 0;
    std::vector<int> paleAbove(width_);
    std::size_t index = 0;
    for (int row = 0; row < pixels.height(); ++row) {
        int run = 0;
        auto above = paleAbove.begin();
        for (const QRgb pixel : rowOfPixels(pixels, row)) {
            const int contrast = contrastOf(pixel);
            const bool isInk = contrast > threshold_;
            ink_[index++] = isInk;
            inkCount_ += isInk ? 1 : 0;

            const bool isPale = !isInk && contrast > paleFrom;
            run = isPale ? run + 1 : 0;
            *above = isPale ? *above + 1 : 0;
            pale += run >= areaFrom && *above >= areaFrom ? 1 : 0;
            ++above;
        }
    }
    dropsPaleParts_ = 100 * pale > inkCount_;
}

InkMask::InkMask(const QImage& pixels, Background asked, double threshold)
    : width_(pixels.width()), threshold_(255 * threshold),
      ink_(static_cast<std::size_t>(pixels.width()) * pixels.height()) {
    const bool isAutomatic = asked == Background::Automatic;
    const auto colouredShare = [&](const std::vector<QRgb>& ring) {
        const auto count = std::ranges::count_if(
            ring, [&](QRgb pixel) { return contrastToWhite(pixel) > threshold_; });
        return static_cast<double>(count) / static_cast<double>(ring.size());
    };

    // A large picture may have a soft edge. A line round it is no background, and ends further in.
    const std::vector<QRgb> border = ringOfPixels(pixels, 400);
    const BorderColours colours(border);
    const bool isMostlyColoured = std::ranges::all_of(border, isMostlyOpaque) &&
                                  colouredShare(border) > 0.5 &&
                                  colouredShare(ringOfPixels(pixels, 40)) > 0.5;
    const bool isFramed = isMostlyColoured && colouredShare(border) >= 0.9 && colours.isPlain();
    mayHaveBorder_ = isAutomatic && isMostlyColoured && !isFramed;
    if (asked == Background::Border || (isAutomatic && isFramed)) {
        mark(pixels, Background::Border, [&](QRgb pixel) { return colours.contrastOf(pixel); });
        isOnDark_ = colours.isDark() && !isEmpty();
        if (!isAutomatic || !isEmpty()) {
            return;
        }
    }

    if (asked != Background::Transparent) {
        mark(pixels, Background::White, contrastToWhite);
        dropsWhiteParts_ = isAutomatic && !isEmpty() && hasFreeWhite(pixels, threshold_);
        if (!isAutomatic || !isEmpty()) {
            return;
        }
    }

    mark(pixels, Background::Transparent, [](QRgb pixel) { return qAlpha(pixel); });
    // A blank page is opaque all over, and is still no artwork.
    if (isAutomatic && isFull()) {
        mark(pixels, Background::White, contrastToWhite);
    }
}

} // namespace facetcam
