#pragma once
// Small helpers that make the window's widgets alike. A `name` is the Qt object name, by which
// the tests find a widget. What is made here has no parent until a layout takes it.

#include "core/base/figure.h"
#include "core/base/message.h"
#include "viz/drawing/ink.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QPushButton>
#include <QToolButton>

namespace facetcam {

inline QString qt(const std::string& text) {
    return QString::fromStdString(text);
}

/// A translated text for a widget.
template <class... Args>
QString ui(const char* text, const Args&... args) {
    return qt(say(text, args...));
}

/// A user's text in a menu, where & would else mark a shortcut.
inline QString menuText(const std::string& text) {
    return qt(text).replace('&', "&&");
}

/// How a text is set: plain, as a heading, or in the colour of a verdict.
enum class Tone { Plain, Heading, Good, Warning, Error };

/// The colours of drawings in the present palette.
Ink themeInk();

/// A wrapping label that never takes its text for markup.
QLabel* makeLabel(const QString& text, const char* name = "", Tone tone = Tone::Plain);
/// Sets a label's text and colour, and hides it while it has no text. A text with a tone is a
/// verdict of ours, and gets the language's decimal mark.
void showText(QLabel* label, const QString& text, Tone tone = Tone::Plain);
QPushButton* makeButton(const QString& text, const char* name,
                        const std::function<void()>& onClick);
/// A button whose menu is filled anew each time that it opens.
QPushButton* makeMenuButton(const QString& text, const char* name,
                            const std::function<void(QMenu&)>& fill);
/// `icon` is as for themedIcon(), and is the button's name too.
QToolButton* makeIconButton(const char* icon, const QString& tip,
                            const std::function<void()>& onClick);
/// `onPick` hears only the user's choices.
QComboBox* makeCombo(const QStringList& items, const char* name,
                     const std::function<void(int)>& onPick);
/// Adds each dialect, with its name as the item's data.
void addDialects(QComboBox& combo);
/// A null widget is stretch.
QHBoxLayout* makeRow(std::initializer_list<QWidget*> widgets);
/// A scroll area that owns the content.
QWidget* scrolling(QWidget* content);

/// What stands in combo boxes, spin boxes, check boxes and line edits, whatever the language.
QVariantList valuesOfInputs(const std::vector<QWidget*>& inputs);
/// Puts such values back. With no values it changes nothing.
void setValuesOfInputs(const std::vector<QWidget*>& inputs, const QVariantList& values);

/// Labels beside their values.
class RowsLabel : public QLabel {
public:
    explicit RowsLabel(const char* name);
    /// A label that starts with a space is indented.
    void setRows(const Rows& rows);
};

/// Paints a drawing in the palette's colours.
class Canvas : public QWidget {
public:
    Canvas(const char* name, int leastHeight);
    void setDrawing(Drawing drawing);

protected:
    void paintEvent(QPaintEvent*) override;

private:
    Drawing drawing_;
};

} // namespace facetcam
