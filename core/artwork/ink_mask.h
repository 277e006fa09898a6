#pragma once
// Decides which pixels of a picture are its artwork: those that stand out from its background.
//
// Method: a pixel's contrast is the most by which its red, green or blue lies outside the
// background's. Unlike a grey level, that is as large for gold as for navy. The background is white
// paper, with two exceptions. A border that is opaque and not white all round gives its own
// colours. And where nothing stands out from white, opacity decides.
//
// Tolerance: the shares and margins in the source are ours.

#include <QImage>
#include <string>
#include <vector>

namespace facetcam {

enum class Background { Automatic, White, Border, Transparent };

class InkMask {
public:
    /// `pixels` are premultiplied ARGB, and `threshold` is a share of the full range.
    InkMask(const QImage& pixels, Background asked, double threshold);

    bool isInk(int column, int row) const {
        return ink_[static_cast<std::size_t>(row) * width_ + column];
    }

    bool isEmpty() const { return inkCount_ == 0; }

    bool isFull() const { return inkCount_ == ink_.size(); }

    /// The one that was used; never Automatic.
    Background background() const { return background_; }

    /// Whether that is a border of a grey level under 200 of 255.
    bool isOnDark() const { return isOnDark_; }

    /// Whether it was taken to lie on white, though more than half of its border is coloured.
    bool mayHaveBorder() const { return mayHaveBorder_; }

    /// Areas that miss the threshold, though they differ from the background.
    bool dropsPaleParts() const { return dropsPaleParts_; }

    /// White parts that stand free on a transparent background, beside coloured ones.
    bool dropsWhiteParts() const { return dropsWhiteParts_; }

private:
    template <class Contrast>
    void mark(const QImage& pixels, Background background, const Contrast& contrastOf);

    int width_;
    /// Of 255.
    double threshold_;
    std::vector<bool> ink_;
    std::size_t inkCount_ = 0;
    Background background_ = Background::White;
    bool isOnDark_ = false;
    bool mayHaveBorder_ = false;
    bool dropsPaleParts_ = false;
    bool dropsWhiteParts_ = false;
};

} // namespace facetcam
