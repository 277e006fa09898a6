#pragma once
#include "app/gui/preview/finding_marks.h"
#include "core/base/progress.h"
#include "core/base/text_file.h"

#include <QAbstractScrollArea>

namespace facetcam {

/// A text with a way to reach any line, however many there are.
class IndexedText {
public:
    IndexedText() = default;
    explicit IndexedText(TextFile file);

    long lineCount() const { return lines_; }

    /// From the start of a line, counted from 1, to the end of the text.
    std::string_view from(long line) const;
    /// The first line from `first` to `last` that holds the text in any case, or with `backward`
    /// the last. 0 if none does.
    long find(const std::string& wanted, long first, long last, bool backward,
              const Progress& progress) const;

private:
    /// Only the start of one line in so many is kept, so that the index stays small.
    static constexpr long stride = 256;
    TextFile file_;
    std::vector<std::size_t> starts_;
    long lines_ = 0;
};

/// Shows a program, marks the line being run, and reports the line that the user chooses.
/// It paints only the lines in view, since a program may have millions.
class NcListing : public QAbstractScrollArea {
    Q_OBJECT
public:
    NcListing();
    /// Marks a line, counted from 1, and scrolls to it. 0 marks none. The text may be null.
    void showLine(const std::shared_ptr<const IndexedText>& text, long line);

    long currentLine() const { return line_; }

    const std::shared_ptr<const IndexedText>& text() const { return text_; }

    /// Frames a line, which need make no move, and reports it. The frame lasts until the playback
    /// has gone on.
    void choose(const std::shared_ptr<const IndexedText>& text, long line);

    /// The framed line, or else the one being run.
    long chosenLine() const { return chosen_ > 0 ? chosen_ : line_; }

    void dropChoice() { chosen_ = 0; }

    /// By file and line, the findings that the margin shows.
    using Marks = std::map<std::pair<const IndexedText*, long>, FindingMark>;
    void setMarks(Marks marks);

    std::function<void(long)> onChoose;

protected:
    void paintEvent(QPaintEvent*) override;
    void resizeEvent(QResizeEvent*) override;
    void mousePressEvent(QMouseEvent* event) override;

private:
    void fitScrollBars();

    int visibleLines() const { return std::max(1, viewport()->height() / fontMetrics().height()); }

    std::shared_ptr<const IndexedText> text_;
    long line_ = 0;
    long chosen_ = 0;
    Marks marks_;
};

} // namespace facetcam
