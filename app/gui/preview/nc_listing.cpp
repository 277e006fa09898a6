#include "app/gui/preview/nc_listing.h"

#include <QFontDatabase>
#include <QMouseEvent>
#include <QPainter>
#include <QScrollBar>

namespace facetcam {

IndexedText::IndexedText(TextFile file) : file_(std::move(file)) {
    for (std::string_view rest = file_.text(); !rest.empty(); takeLine(rest)) {
        if (lines_ % stride == 0) {
            starts_.push_back(file_.text().size() - rest.size());
        }
        ++lines_;
    }
}

std::string_view IndexedText::from(long line) const {
    if (line < 1 || line > lines_) {
        return {};
    }

    std::string_view rest = file_.text().substr(starts_[(line - 1) / stride]);
    for (long skip = (line - 1) % stride; skip > 0; --skip) {
        takeLine(rest);
    }
    return rest;
}

NcListing::NcListing() {
    setObjectName("listing");
    QFont fixed = QFontDatabase::systemFont(QFontDatabase::FixedFont);
    fixed.setPointSizeF(0.9 * font().pointSizeF());
    setFont(fixed);
}

void NcListing::fitScrollBars() {
    // The bar's value is the number of the top line.
    const long lastTop = text_ ? text_->lineCount() - visibleLines() + 1 : 1;
    verticalScrollBar()->setRange(1, static_cast<int>(std::max(1L, lastTop)));
    verticalScrollBar()->setPageStep(visibleLines());

    // Ours, in characters: measuring every line would take a pass over the whole text.
    constexpr int widestLine = 130;
    horizontalScrollBar()->setRange(
        0, std::max(0, widestLine * fontMetrics().averageCharWidth() - viewport()->width()));
    horizontalScrollBar()->setPageStep(viewport()->width());
}

void NcListing::showLine(const std::shared_ptr<const IndexedText>& text, long line) {
    text_ = text;
    line_ = line;
    fitScrollBars();

    // A line out of view comes to a third of the way down, so that more of what follows shows.
    const long top = verticalScrollBar()->value();
    if (line < top || line >= top + visibleLines()) {
        verticalScrollBar()->setValue(static_cast<int>(line - visibleLines() / 3));
    }
    viewport()->update();
}

void NcListing::resizeEvent(QResizeEvent*) {
    showLine(text_, line_);
}

void NcListing::paintEvent(QPaintEvent*) {
    if (!text_) {
        return;
    }

    QPainter painter(viewport());
    const int height = fontMetrics().height();
    const int margin = fontMetrics().horizontalAdvance(QString::number(text_->lineCount())) + 4;
    const int left = -horizontalScrollBar()->value();

    constexpr std::size_t mostBytesShown = 256;
    long line = verticalScrollBar()->value();
    std::string_view rest = text_->from(line);
    for (int y = 0; y < viewport()->height() && !rest.empty(); y += height, ++line) {
        QColor numberColour = palette().placeholderText().color();
        QColor textColour = palette().text().color();
        if (line == line_) {
            painter.fillRect(0, y, viewport()->width(), height, palette().highlight());
            numberColour = palette().highlightedText().color();
            textColour = numberColour;
        }

        painter.setPen(numberColour);
        painter.drawText(QRect(left, y, margin, height), Qt::AlignRight, QString::number(line));
        painter.setPen(textColour);
        painter.drawText(left + margin + 8, y + fontMetrics().ascent(),
                         QString::fromUtf8(takeLine(rest).substr(0, mostBytesShown)));
    }
}

void NcListing::mousePressEvent(QMouseEvent* event) {
    if (text_) {
        onChoose(verticalScrollBar()->value() + event->pos().y() / fontMetrics().height());
    }
}

} // namespace facetcam
