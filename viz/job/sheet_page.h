#pragma once
#include "core/base/figure.h"
#include "viz/drawing/ink.h"

namespace facetcam {

/// A page of titled sections, as one HTML file or as A4 PDF. All that it is given is plain text.
class SheetPage {
public:
    explicit SheetPage(std::string title) : title_(std::move(title)) {}

    /// A line that stands out in a frame.
    void addBanner(const std::string& text, bool isAlarm);
    /// A label that starts with a space is indented. The drawings stand on the right.
    void addSection(const std::string& title, const Rows& rows,
                    std::span<const Drawing> drawings = {});
    /// Two sections side by side.
    void addColumns(const std::string& leftTitle, const Rows& left, const std::string& rightTitle,
                    const Rows& right);
    /// Each item has a box to tick, and `signature` a line after it to write on.
    void addChecklist(const std::string& title, const std::vector<std::string>& items,
                      const std::string& signature);

    std::string html() const;
    /// A section is parted only if it is longer than a whole page.
    std::string pdf() const;

private:
    std::string titleHtml() const;

    std::string title_;
    /// Each is HTML, plain enough for Qt to print.
    std::vector<std::string> blocks_;
};

} // namespace facetcam
