#include "app/gui/widgets/theme.h"

#include <QApplication>
#include <QFile>
#include <QPainter>
#include <QPalette>
#include <QProxyStyle>
#include <QStyleOption>
#include <QSvgRenderer>

namespace facetcam {

namespace {

/// A click on a slider goes straight there, and check boxes show on the dark palette.
class FacetStyle : public QProxyStyle {
public:
    FacetStyle() : QProxyStyle("Fusion") {}

    int styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                  QStyleHintReturn* data) const override {
        if (hint == SH_Slider_AbsoluteSetButtons) {
            return static_cast<int>(Qt::LeftButton);
        }
        return QProxyStyle::styleHint(hint, option, widget, data);
    }

    void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                       const QWidget* widget) const override {
        QProxyStyle::drawPrimitive(element, option, painter, widget);
        if (element == PE_IndicatorCheckBox && themeIsDark()) {
            painter->save();
            painter->setPen(option->palette.placeholderText().color());
            painter->setBrush(Qt::NoBrush);
            painter->drawRect(option->rect.adjusted(0, 0, -1, -1));
            painter->restore();
        }
    }
};

/// The colours in which the two palettes differ.
struct ThemeColours {
    const char* button;
    const char* window;
    const char* base;
    const char* alternateBase;
    const char* text;
};

constexpr ThemeColours lightThemeColours{.button = "#eceff2",
                                         .window = "#f1f3f5",
                                         .base = "#ffffff",
                                         .alternateBase = "#f6f8fa",
                                         .text = "#1b2127"};
constexpr ThemeColours darkThemeColours{.button = "#3a4048",
                                        .window = "#2b3036",
                                        .base = "#1d2126",
                                        .alternateBase = "#262b31",
                                        .text = "#e9ecef"};

} // namespace

void applyTheme(bool dark) {
    QApplication::setStyle(new FacetStyle);

    const ThemeColours& theme = dark ? darkThemeColours : lightThemeColours;
    QPalette palette(QColor(theme.button), QColor(theme.window));
    palette.setColor(QPalette::Base, theme.base);
    palette.setColor(QPalette::AlternateBase, theme.alternateBase);
    palette.setColor(QPalette::Highlight, "#1c7ed6");
    palette.setColor(QPalette::HighlightedText, Qt::white);
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText}) {
        palette.setColor(role, theme.text);
        palette.setColor(QPalette::Disabled, role, "#868e96");
    }
    palette.setColor(QPalette::PlaceholderText, "#868e96");
    QApplication::setPalette(palette);
}

bool themeIsDark() {
    constexpr int midGrey = 128;
    return QApplication::palette().window().color().lightness() < midGrey;
}

QIcon themedIcon(const char* name) {
    // All the icons are elements of one SVG file, found by their ids.
    QFile file(":/data/icons.svg");
    file.open(QIODevice::ReadOnly);
    const QByteArray textColour = QApplication::palette().windowText().color().name().toLatin1();
    QSvgRenderer sheet(file.readAll().replace("currentColor", textColour));

    QIcon icon;
    // A button's size, and twice and four times that for dense screens.
    for (const int size : {20, 40, 80}) {
        QPixmap picture(size, size);
        picture.fill(Qt::transparent);
        QPainter painter(&picture);
        const double scale = size / sheet.viewBoxF().width();
        const QRectF place =
            QTransform::fromScale(scale, scale).mapRect(sheet.boundsOnElement(name));
        sheet.render(&painter, name, place);
        painter.end();
        icon.addPixmap(picture);

        // A disabled button shows the same picture, faded.
        painter.begin(&picture);
        painter.setCompositionMode(QPainter::CompositionMode_DestinationIn);
        painter.fillRect(picture.rect(), QColor(0, 0, 0, 80));
        painter.end();
        icon.addPixmap(picture, QIcon::Disabled);
    }
    return icon;
}

} // namespace facetcam
