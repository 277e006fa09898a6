#include "app/gui/shell/manual_window.h"

#include "app/gui/widgets/widgets.h"

#include <QAbstractTextDocumentLayout>
#include <QDir>
#include <QLineEdit>
#include <QRegularExpression>
#include <QScrollBar>
#include <QTextBlock>
#include <QTextTable>

namespace facetcam {
namespace {

/// A newcomer's pages first, and then the others by name.
QStringList manualPages() {
    QStringList names{"first-array.md", "window.md",      "operator.md",      "arrays.md",
                      "artwork.md",     "turning.md",     "prescriptions.md", "parts.md",
                      "machines.md",    "verification.md"};
    names << QDir(":/docs").entryList({"*.md"}, QDir::Files, QDir::Name);
    names.removeDuplicates();
    return names;
}

QString titleOfPage(const QString& name) {
    QFile page(":/docs/" + name);
    return page.open(QIODevice::ReadOnly) ? QString::fromUtf8(page.readLine()).mid(2).trimmed()
                                          : name;
}

/// What a link calls a heading. Qt's Markdown makes no anchors of its own.
QString anchorOfHeading(const QString& heading) {
    return heading.toLower().remove(QRegularExpression("[^\\w -]")).replace(' ', '-');
}

/// Qt's Markdown leaves headings and tables cramped, and pictures at any size.
void tidyPage(QTextDocument& page, double width) {
    for (QTextBlock block = page.begin(); block.isValid(); block = block.next()) {
        QTextCursor cursor(block);
        QTextBlockFormat format = block.blockFormat();
        if (format.headingLevel() > 0) {
            format.setTopMargin(16);
            format.setBottomMargin(6);
        }
        format.setNonBreakableLines(false);
        cursor.setBlockFormat(format);

        cursor.movePosition(QTextCursor::NextCharacter, QTextCursor::KeepAnchor);
        if (QTextImageFormat image = cursor.charFormat().toImageFormat(); image.isValid()) {
            const int own = QImage(":/docs/" + image.name()).width();
            image.setWidth(std::min<double>(own, width));
            cursor.setCharFormat(image);
        }
    }

    for (QTextFrame* frame : page.rootFrame()->childFrames()) {
        if (auto* table = qobject_cast<QTextTable*>(frame)) {
            QTextTableFormat format = table->format();
            format.setCellPadding(3);
            format.setCellSpacing(0);
            table->setFormat(format);
        }
    }
}

} // namespace

ManualWindow::ManualWindow(QWidget* parent) : QDialog(parent) {
    setObjectName("manual");
    setWindowTitle(ui("Manual"));

    pages_->setObjectName("manualPages");
    pages_->setFixedWidth(fontMetrics().averageCharWidth() * 28);
    pages_->setWordWrap(true);
    for (const QString& name : manualPages()) {
        (new QListWidgetItem(titleOfPage(name), pages_))->setData(Qt::UserRole, name);
    }
    connect(pages_, &QListWidget::currentItemChanged, this,
            [this](const QListWidgetItem* item) { open(item->data(Qt::UserRole).toString()); });

    text_->setObjectName("manualText");
    text_->setSearchPaths({":/docs"});
    text_->setOpenExternalLinks(true);
    text_->document()->setDocumentMargin(12);
    connect(text_, &QTextBrowser::sourceChanged, this, &ManualWindow::followSource);

    QPushButton* back = makeButton(ui("Back"), "manualBack", [this] { text_->backward(); });
    back->setEnabled(false);
    connect(text_, &QTextBrowser::backwardAvailable, back, &QWidget::setEnabled);

    auto* wanted = new QLineEdit;
    wanted->setPlaceholderText(ui("Find"));
    connect(wanted, &QLineEdit::returnPressed, this, [this, wanted] {
        if (!text_->find(wanted->text())) {
            text_->moveCursor(QTextCursor::Start);
            text_->find(wanted->text());
        }
    });

    auto* layout = new QVBoxLayout(this);
    layout->addLayout(
        makeRow({back, wanted, new QLabel(ui("The manual is in English only.")), nullptr}));
    layout->addLayout(makeRow({pages_, text_}), 1);
    resize(QSize(1000, 660).boundedTo(parent->size()));
}

void ManualWindow::open(const QString& place) {
    show();
    raise();
    activateWindow();
    text_->setSource(QUrl("qrc:/docs/" + place), QTextDocument::MarkdownResource);
}

void ManualWindow::followSource(const QUrl& source) {
    const QSignalBlocker quiet(pages_);
    for (int i = 0; i < pages_->count(); ++i) {
        if (pages_->item(i)->data(Qt::UserRole) == source.fileName()) {
            pages_->setCurrentRow(i);
        }
    }

    QTextDocument& page = *text_->document();
    tidyPage(page, text_->viewport()->width() - 4 * page.documentMargin());
    for (QTextBlock block = page.begin(); block.isValid(); block = block.next()) {
        if (block.blockFormat().headingLevel() > 0 &&
            anchorOfHeading(block.text()) == source.fragment()) {
            // Asking for the size lays all of the page out, so that the bar reaches that far.
            page.documentLayout()->documentSize();
            const double top = page.documentLayout()->blockBoundingRect(block).top();
            text_->setTextCursor(QTextCursor(block));
            text_->verticalScrollBar()->setValue(static_cast<int>(top));
        }
    }
}

} // namespace facetcam
