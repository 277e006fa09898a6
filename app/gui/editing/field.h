#pragma once
#include "app/gui/editing/problem_sign.h"
#include "core/settings/settings.h"

#include <QCheckBox>
#include <QLineEdit>
#include <QPlainTextEdit>

namespace facetcam {

/// How a form reaches what it edits.
struct FormLink {
    std::function<const Settings&()> settings;
    /// No value unsets the key.
    std::function<void(const std::string& key, const std::optional<Value>& value, bool typing)>
        edited;
    /// The key must go back to `before`, since the start of a refused text, such as the 8 of 89,
    /// was taken as a value.
    std::function<void(const std::string& key, const std::string& message,
                       const std::optional<Value>& before)>
        mistyped;
    /// What is typed from now on is a new edit.
    std::function<void()> typingEnded = [] {};
    std::function<void(const std::string& key)> focused = [](const std::string&) {};
    /// Whether a choice is listed. The one in use always is.
    std::function<bool(const std::string& key, const std::string& choice)> offers =
        [](const std::string&, const std::string&) { return true; };
    /// Empty for each field's own.
    std::string lengthUnit;
};

/// One parameter's label, editors, unit and error.
class Field : public QWidget {
public:
    /// It keeps references to both, which must outlive it.
    Field(const Parameter& parameter, const FormLink& link);

    const Parameter& parameter() const { return parameter_; }

    /// Shows the value, unless the user's own text already stands for it or is to be kept.
    void refresh(bool keepText);
    /// An empty text clears it.
    void setProblem(const QString& text, Tone tone);

    /// The room that its label's longest word needs. A form gives all its labels the same.
    int leastLabelWidth() const;

    void setLabelWidth(int width) { label_->setFixedWidth(width); }

protected:
    bool eventFilter(QObject* target, QEvent* event) override;
    void resizeEvent(QResizeEvent*) override;

    void moveEvent(QMoveEvent*) override { sign_->placeMessage(); }

    void hideEvent(QHideEvent*) override { sign_->placeMessage(); }

private:
    void addEditors(QHBoxLayout& row);
    void addLineEdit();
    /// Stacks a list's boxes when one would be clipped, since a clipped number reads as another.
    void fitBoxes();
    void refreshChoices(const std::string& current);
    /// Empty for blank boxes, where the key may be left unset. Throws InputError.
    std::optional<Value> typedValue() const;
    /// Whether the text stands for that value, or for none if it is null.
    bool textMeans(const Value* value) const;
    /// Hands the text over after each key press.
    void commit();
    void endTyping();
    /// Takes the present value as the one that Escape goes back to.
    void keepValue();
    /// Returns false if there was nothing to take back.
    bool revert();
    /// Writes the value anew in the field's own unit, so that no other stays beside the unit's
    /// label.
    void tidyText();
    std::optional<Value> givenValue() const;
    void showValue(const Value* value);
    /// What one of the boxes shows for a value, which may be null.
    std::string boxText(const Value* value, std::size_t box) const;

    const Parameter& parameter_;
    const FormLink& link_;
    /// The unit of a bare number.
    std::string unit_;
    /// The parameter's type decides which one kind of editor there is.
    std::vector<QLineEdit*> edits_;
    QBoxLayout* boxes_ = nullptr;
    QComboBox* combo_ = nullptr;
    QCheckBox* check_ = nullptr;
    QPlainTextEdit* lines_ = nullptr;
    QLabel* label_ = nullptr;
    ProblemSign* sign_ = new ProblemSign(*this);
    bool typing_ = false;
    /// Whether the change being made is this field's own.
    bool committing_ = false;
    /// While typing, the key's value at the start. Empty if it was not given.
    std::optional<Value> beforeTyping_;
    /// The same since the focus came, Enter was pressed, or the value was changed from outside.
    std::optional<Value> kept_;
};

} // namespace facetcam
