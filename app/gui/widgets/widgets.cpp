#include "app/gui/widgets/widgets.h"

#include "app/gui/widgets/theme.h"
#include "cam/nc/dialects.h"
#include "cam/nc/rules/dialect.h"
#include "viz/drawing/local_numbers.h"

#include <QMenu>
#include <QMetaProperty>
#include <QScrollArea>

namespace facetcam {
namespace {

const char* valuePropertyOf(const QWidget* input) {
    // A combo box's own value is its text, which changes with the language.
    if (qobject_cast<const QComboBox*>(input) != nullptr) {
        return "currentIndex";
    }
    return input->metaObject()->userProperty().name();
}

/// Light on the dark palette, and dark on the light one.
const char* colourOfTone(Tone tone) {
    const bool dark = themeIsDark();
    if (tone == Tone::Good) {
        return dark ? "#69db7c" : "#237032";
    }
    if (tone == Tone::Warning) {
        return dark ? "#ffd43b" : "#8a5a00";
    }
    return dark ? "#ff8787" : "#c92a2a";
}

} // namespace

Ink themeInk() {
    return themeIsDark() ? Ink::dark() : Ink::light();
}

QLabel* makeLabel(const QString& text, const char* name, Tone tone) {
    auto* label = new QLabel(text);
    label->setObjectName(name);
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    label->setFocusPolicy(Qt::NoFocus);

    if (tone == Tone::Heading) {
        label->setStyleSheet("font-weight: bold; padding-top: 6px");
    }
    if (text.isEmpty()) {
        label->hide();
    }
    return label;
}

void showText(QLabel* label, const QString& text, Tone tone) {
    label->setStyleSheet(tone == Tone::Plain ? QString()
                                             : QString("color: %1").arg(colourOfTone(tone)));
    label->setText(tone == Tone::Plain ? text : withLocalNumbers(text.toStdString()));
    label->setVisible(!text.isEmpty());
}

QPushButton* makeButton(const QString& text, const char* name,
                        const std::function<void()>& onClick) {
    auto* button = new QPushButton(text);
    button->setObjectName(name);
    // Else Enter in a dialog's field would press the button.
    button->setAutoDefault(false);
    QObject::connect(button, &QPushButton::clicked, button, onClick);
    return button;
}

QPushButton* makeMenuButton(const QString& text, const char* name,
                            const std::function<void(QMenu&)>& fill) {
    auto* button = new QPushButton(text);
    button->setObjectName(name);
    auto* menu = new QMenu(button);
    QObject::connect(menu, &QMenu::aboutToShow, menu, [menu, fill] {
        menu->clear();
        fill(*menu);
    });
    button->setMenu(menu);
    return button;
}

QToolButton* makeIconButton(const char* icon, const QString& tip,
                            const std::function<void()>& onClick) {
    auto* button = new QToolButton;
    button->setObjectName(icon);
    button->setIcon(themedIcon(icon));
    button->setToolTip(tip);
    button->setAccessibleName(tip);
    button->setAutoRaise(true);
    button->setIconSize({20, 20});
    QObject::connect(button, &QToolButton::clicked, button, onClick);
    return button;
}

QComboBox* makeCombo(const QStringList& items, const char* name,
                     const std::function<void(int)>& onPick) {
    auto* combo = new QComboBox;
    combo->setObjectName(name);
    combo->addItems(items);
    QObject::connect(combo, &QComboBox::activated, combo, onPick);
    return combo;
}

void addDialects(QComboBox& combo) {
    for (const Dialect& dialect : dialects()) {
        combo.addItem(qt(translated(dialect.label)), qt(dialect.name));
    }
}

QHBoxLayout* makeRow(std::initializer_list<QWidget*> widgets) {
    auto* row = new QHBoxLayout;
    row->setSpacing(4);
    for (QWidget* widget : widgets) {
        if (widget != nullptr) {
            row->addWidget(widget);
        } else {
            row->addStretch();
        }
    }
    return row;
}

QWidget* scrolling(QWidget* content) {
    auto* area = new QScrollArea;
    area->setWidget(content);
    area->setWidgetResizable(true);
    area->setFrameShape(QFrame::NoFrame);
    area->setFocusPolicy(Qt::NoFocus);
    return area;
}

QVariantList valuesOfInputs(const std::vector<QWidget*>& inputs) {
    QVariantList values;
    for (const QWidget* input : inputs) {
        values << input->property(valuePropertyOf(input));
    }
    return values;
}

void setValuesOfInputs(const std::vector<QWidget*>& inputs, const QVariantList& values) {
    for (qsizetype i = 0; i < values.size(); ++i) {
        inputs[i]->setProperty(valuePropertyOf(inputs[i]), values[i]);
    }
}

RowsLabel::RowsLabel(const char* name) {
    setObjectName(name);
    setTextFormat(Qt::RichText);
    setWordWrap(true);
    setAlignment(Qt::AlignTop);
}

void RowsLabel::setRows(const Rows& rows) {
    QString html = "<table width='100%' cellspacing='1'>";
    for (const auto& [label, value] : rows) {
        const QString indent = label.starts_with(' ') ? "&nbsp;&nbsp;" : "";
        html += "<tr><td>" + indent + qt(label).toHtmlEscaped() + "</td><td align='right'>" +
                withLocalNumbers(value).toHtmlEscaped() + "</td></tr>";
    }
    setText(html + "</table>");
}

Canvas::Canvas(const char* name, int leastHeight) {
    setObjectName(name);
    setMinimumSize(220, leastHeight);
}

void Canvas::setDrawing(Drawing drawing) {
    drawing_ = std::move(drawing);
    update();
}

void Canvas::paintEvent(QPaintEvent*) {
    const Ink ink = themeInk();
    QPainter painter(this);
    painter.fillRect(rect(), ink.paper);
    if (drawing_) {
        drawing_(painter, rect(), ink);
    }
}

} // namespace facetcam
