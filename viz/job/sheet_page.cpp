#include "viz/job/sheet_page.h"

#include <QAbstractTextDocumentLayout>
#include <QBuffer>
#include <QPdfWriter>
#include <QTextDocument>

namespace facetcam {
namespace {

constexpr const char* sheetStyle =
    "body{font-family:sans-serif;font-size:7.5pt;max-width:190mm} h2{font-size:13pt;margin:0 0 "
    "4px} "
    "h3{font-size:9pt;margin:7px 0 2px;background-color:#e4e8ec;break-after:avoid} "
    "table{font-size:7.5pt} section{break-inside:avoid} @page{size:A4;margin:10mm}";

std::string escaped(const std::string& text) {
    return QString::fromStdString(text).toHtmlEscaped().toStdString();
}

std::string headingHtml(const std::string& title) {
    return fmt::format("<h3>{}</h3>", escaped(title));
}

/// The picture is embedded, so that the sheet is one file.
std::string pictureHtml(const Drawing& drawing) {
    constexpr QSize size(196, 170);
    const auto lettered = [&](QPainter& painter, const QRectF& area, const Ink& ink) {
        QFont font = painter.font();
        font.setPixelSize(10);
        painter.setFont(font);
        drawing(painter, area, ink);
    };
    return fmt::format(R"(<img width="{}" height="{}" alt="" src="data:image/png;base64,{}">)",
                       size.width(), size.height(),
                       pngOf(imageOf(lettered, size)).toBase64().toStdString());
}

std::string rowsHtml(const Rows& rows, int labelWidth) {
    std::string html = R"(<table cellspacing="0" cellpadding="0">)";
    for (const auto& [label, value] : rows) {
        html += fmt::format("<tr><td width=\"{}\" valign=\"top\">{}{}</td><td>{}</td></tr>\n",
                            labelWidth, label.starts_with(' ') ? "&nbsp;&nbsp;" : "",
                            escaped(label), escaped(value));
    }
    return html + "</table>";
}

/// `cells` are the contents of one row, each with its width.
std::string sideBySide(const std::vector<std::pair<std::string, const char*>>& cells) {
    std::string html = R"(<table width="100%" cellspacing="0" cellpadding="0"><tr>)";
    for (const auto& [content, width] : cells) {
        html += fmt::format(R"(<td valign="top" width="{}">{}</td>)", width, content);
    }
    return html + "</tr></table>\n";
}

std::string documentHtml(const std::string& title, const std::string& body) {
    return fmt::format(R"(<!DOCTYPE html><html><head><meta charset="utf-8"><title>{}</title>)"
                       "<style>{}</style></head><body>{}</body></html>\n",
                       escaped(title), sheetStyle, body);
}

} // namespace

void SheetPage::addBanner(const std::string& text, bool isAlarm) {
    blocks_.push_back(fmt::format(
        R"(<table width="100%" cellspacing="0" cellpadding="4" border="{}" bgcolor="{}" )"
        R"(style="border-collapse:collapse;border-style:solid;border-color:black"><tr><td><b>{}</b></td></tr></table>)",
        isAlarm ? 3 : 1, isAlarm ? "#ffe0d6" : "#ffffff", escaped(text)));
}

void SheetPage::addSection(const std::string& title, const Rows& rows,
                           std::span<const Drawing> drawings) {
    std::vector<std::pair<std::string, const char*>> cells{{rowsHtml(rows, 115), "43%"},
                                                           {"", "1%"}};
    for (const Drawing& drawing : drawings) {
        cells.emplace_back(pictureHtml(drawing), "28%");
    }
    blocks_.push_back(headingHtml(title) + (drawings.empty() ? cells[0].first : sideBySide(cells)));
}

void SheetPage::addColumns(const std::string& leftTitle, const Rows& left,
                           const std::string& rightTitle, const Rows& right) {
    const auto pair = [](const std::string& first, const std::string& second) {
        return sideBySide({{first, "50%"}, {"", "2%"}, {second, "48%"}});
    };
    blocks_.push_back(pair(headingHtml(leftTitle), headingHtml(rightTitle)) +
                      pair(rowsHtml(left, 115), rowsHtml(right, 185)));
}

void SheetPage::addChecklist(const std::string& title, const std::vector<std::string>& items,
                             const std::string& signature) {
    Rows rows;
    for (const std::string& item : items) {
        rows.emplace_back("☐", item);
    }
    blocks_.push_back(headingHtml(title) + rowsHtml(rows, 16) +
                      fmt::format(R"(<p align="right" style="margin:6px 0 0">{} {}</p>)",
                                  escaped(signature), std::string(40, '_')));
}

std::string SheetPage::titleHtml() const {
    return fmt::format("<h2>{}</h2>", escaped(title_));
}

std::string SheetPage::html() const {
    std::string body = titleHtml();
    for (const std::string& block : blocks_) {
        body += "<section>" + block + "</section>\n";
    }
    return documentHtml(title_, body);
}

std::string SheetPage::pdf() const {
    QBuffer file;
    file.open(QIODevice::WriteOnly);
    QPdfWriter writer(&file);
    writer.setTitle(QString::fromStdString(title_));
    writer.setPageSize(QPageSize::A4);
    writer.setPageMargins({10, 10, 10, 10}, QPageLayout::Millimeter);
    // So that a pixel here is one of HTML.
    writer.setResolution(96);

    QPainter painter(&writer);
    const QSizeF page(writer.width(), writer.height());
    double top = 0;
    const auto turnPage = [&] {
        writer.newPage();
        top = 0;
    };

    std::vector<std::string> blocks = blocks_;
    blocks.insert(blocks.begin(), titleHtml());
    for (const std::string& block : blocks) {
        QTextDocument document;
        document.documentLayout()->setPaintDevice(&writer);
        document.setUseDesignMetrics(true);
        document.setDocumentMargin(2);
        document.setHtml(QString::fromStdString(documentHtml({}, block)));
        document.setTextWidth(page.width());

        const double height = document.size().height();
        if (top > 0 && top + height > page.height()) {
            turnPage();
        }
        document.setPageSize(page);
        for (int part = 0; part < document.pageCount(); ++part) {
            if (part > 0) {
                turnPage();
            }

            const QRectF shown({0, part * page.height()}, page);
            QAbstractTextDocumentLayout::PaintContext context;
            context.clip = shown;
            // Else a dark palette would print white on white.
            context.palette.setColor(QPalette::Text, Qt::black);
            painter.save();
            painter.translate(0, top - shown.top());
            painter.setClipRect(shown);
            document.documentLayout()->draw(&painter, context);
            painter.restore();
        }
        top = document.pageCount() > 1 ? page.height() : top + height;
    }

    painter.end();
    return file.data().toStdString();
}

} // namespace facetcam
