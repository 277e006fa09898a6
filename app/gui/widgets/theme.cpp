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
        return hint == SH_Slider_AbsoluteSetButtons
                   ? static_cast<int>(Qt::LeftButton)
                   : QProxyStyle::styleHint(hint, option, widget, data);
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

} // namespace

void applyTheme(bool dark) {
    QApplication::setStyle(new FacetStyle);
    QPalette palette(QColor(dark ? "#3a4048" : "#eceff2"), QColor(dark ? "#2b3036" : "#f1f3f5"));
    palette.setColor(QPalette::Base, dark ? "#1d2126" : "#ffffff");
    palette.setColor(QPalette::AlternateBase, dark ? "#262b31" : "#f6f8fa");
    palette.setColor(QPalette::Highlight, "#1c7ed6");
    palette.setColor(QPalette::HighlightedText, Qt::white);
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText}) {
        palette.setColor(role, dark ? "#e9ecef" : "#1b2127");
        palette.setColor(QPalette::Disabled, role, "#868e96");
    }
    palette.setColor(QPalette::PlaceholderText, "#868e96");
    QApplication::setPalette(palette);
}

bool themeIsDark() {
    return QApplication::palette().window().color().lightness() < 128;
}

QIcon themedIcon(const char* name) {
    QFile file(":/data/icons.svg");
    file.open(QIODevice::ReadOnly);
    QSvgRenderer sheet(file.readAll().replace(
        "currentColor", QApplication::palette().windowText().color().name().toLatin1()));
    QIcon icon;
    for (const int size : {20, 40, 80}) {
        QPixmap picture(size, size);
        picture.fill(Qt::transparent);
        QPainter painter(&picture);
        const double scale = size / sheet.viewBoxF().width();
        sheet.render(&painter, name,
                     QTransform::fromScale(scale, scale).mapRect(sheet.boundsOnElement(name)));
        painter.end();
        icon.addPixmap(picture);
        painter.begin(&picture);
        painter.setCompositionMode(QPainter::CompositionMode_DestinationIn);
        painter.fillRect(picture.rect(), QColor(0, 0, 0, 80));
        painter.end();
        icon.addPixmap(picture, QIcon::Disabled);
    }
    return icon;
}

} // namespace facetcam
