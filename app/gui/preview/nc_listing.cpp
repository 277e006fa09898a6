#include "app/gui/preview/nc_listing.h"

#include "core/base/text.h"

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

long IndexedText::find(const std::string& wanted, long first, long last, bool backward,
                       const Progress& progress) const {
    const std::string needle = lowerCase(wanted);
    // In blocks, since the lines can be read only forward.
    constexpr long blockLines = 64 * stride;
    for (long done = 0; first + done <= last; done += blockLines) {
        progress.report(static_cast<double>(done) / static_cast<double>(last - first + 1));
        const long start = backward ? std::max(first, last - done - blockLines + 1) : first + done;
        const long end = backward ? last - done : std::min(last, start + blockLines - 1);

        long found = 0;
        std::string_view rest = from(start);
        for (long line = start; line <= end && (backward || found == 0); ++line) {
            if (lowerCase(takeLine(rest)).find(needle) != std::string::npos) {
                found = line;
            }
        }
        if (found > 0) {
            return found;
        }
    }
    return 0;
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
    if (text != text_) {
        dropChoice();
    }
    text_ = text;
    line_ = line;
    fitScrollBars();

    // A line out of view comes to a third of the way down, so that more of what follows shows.
    const long top = verticalScrollBar()->value();
    if (chosenLine() < top || chosenLine() >= top + visibleLines()) {
        verticalScrollBar()->setValue(static_cast<int>(chosenLine() - visibleLines() / 3));
    }
    viewport()->update();
}

void NcListing::choose(const std::shared_ptr<const IndexedText>& text, long line) {
    // First, since the listener asks for the file, and moving the playback drops any choice.
    showLine(text, text == text_ ? line_ : 0);
    onChoose(line);
    chosen_ = line;
    showLine(text_, line_);
}

void NcListing::setMarks(Marks marks) {
    marks_ = std::move(marks);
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
    const int margin = fontMetrics().horizontalAdvance(QString::number(text_->lineCount())) + 4 +
                       (marks_.empty() ? 0 : height);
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

        if (line == chosen_) {
            painter.setPen(palette().highlight().color());
            painter.drawRect(0, y, viewport()->width() - 1, height - 1);
        }
        if (const auto mark = marks_.find({text_.get(), line}); mark != marks_.end()) {
            QColor tint = colourOf(mark->second.colour);
            tint.setAlpha(45);
            painter.fillRect(0, y, viewport()->width(), height, tint);
            mark->second.paint(painter, QRectF(left + 1, y, height, height));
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
        const long line = verticalScrollBar()->value() + event->pos().y() / fontMetrics().height();
        choose(text_, std::min(line, text_->lineCount()));
    }
}

} // namespace facetcam
