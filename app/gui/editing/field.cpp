#include "app/gui/editing/field.h"

#include "app/gui/widgets/dialogs.h"
#include "core/settings/shown_value.h"
#include "viz/drawing/local_numbers.h"

#include <QKeyEvent>
#include <QRegularExpression>
#include <QScopedValueRollback>

namespace facetcam {
namespace {

/// Sets a small grey label, such as a coordinate's letter, inside the left end of a box.
void labelInside(QLineEdit& edit, const QString& text) {
    auto* label = new QLabel(text);
    QFont small = edit.font();
    small.setPointSizeF(0.8 * small.pointSizeF());
    label->setFont(small);
    label->setEnabled(false);
    label->setAttribute(Qt::WA_TransparentForMouseEvents);

    QHBoxLayout* row = makeRow({label, nullptr});
    row->setContentsMargins(3, 0, 0, 0);
    edit.setLayout(row);
    edit.setTextMargins(label->sizeHint().width() + 3, 0, 0, 0);
    edit.setAccessibleDescription(text);
}

/// The unit that the user prefers for lengths, or else the parameter's own.
std::string fieldUnit(const Parameter& parameter, const FormLink& link) {
    if (parameter.dimension == Dimension::Length && !link.lengthUnit.empty()) {
        return link.lengthUnit;
    }
    return std::string(parameter.shownUnit());
}

/// The parameter's meaning, its range and its key, as rich text.
QString fieldToolTip(const Parameter& parameter) {
    const QString help = qt(translated(parameter.help)).toHtmlEscaped();
    const QString range = ui("allowed: {}", parameter.allowed()).toHtmlEscaped();
    return "<p>" + help + "</p><p>" + range + "<br><code>" + qt(parameter.key) + "</code></p>";
}

} // namespace

Field::Field(const Parameter& parameter, const FormLink& link)
    : parameter_(parameter), link_(link), unit_(fieldUnit(parameter, link)) {
    setObjectName(qt(parameter.key));
    const QString name = qt(translated(parameter.label));
    setToolTip(fieldToolTip(parameter));

    label_ = makeLabel(name);
    QHBoxLayout* row = makeRow({label_});
    row->setContentsMargins({});
    setLayout(row);
    addEditors(*row);

    row->addWidget(sign_);

    for (QWidget* editor : findChildren<QWidget*>(Qt::FindDirectChildrenOnly)) {
        if (editor->focusPolicy() != Qt::NoFocus) {
            editor->installEventFilter(this);
            editor->setAccessibleName(name);
        }
    }
}

int Field::leastLabelWidth() const {
    constexpr int labelCharacters = 18;
    int width = fontMetrics().averageCharWidth() * labelCharacters;
    for (const QString& word : label_->text().split(QRegularExpression("(?<=-)| "))) {
        width = std::max(width, fontMetrics().horizontalAdvance(word) + 2);
    }
    return width;
}

void Field::addLineEdit() {
    auto* edit = edits_.emplace_back(new QLineEdit);
    // Qt would else cut a long list short without a word.
    edit->setMaxLength(std::numeric_limits<int>::max());
    edit->setMinimumWidth(30);
    if (!parameter_.fallback) {
        // Three boxes in a row have no room for the words.
        edit->setPlaceholderText(parameter_.size > 2 ? "–" : ui("not set"));
    }
    if (parameter_.shownOffset > 0) {
        edit->setPlaceholderText(ui("none"));
        labelInside(*edit, qt(translated(parameter_.partLabels[0]) + " " +
                              translated(parameter_.partLabels[1]) + ";"));
    }
    if (parameter_.size > 1 && !parameter_.repeats) {
        labelInside(*edit, qt(translated(parameter_.partLabels.at(edits_.size() - 1))));
    }

    connect(edit, &QLineEdit::textEdited, this, &Field::commit);
    connect(edit, &QLineEdit::editingFinished, this, &Field::tidyText);
    connect(edit, &QLineEdit::returnPressed, this, [this] {
        endTyping();
        keepValue();
    });

    // Typing over a selection starts a new edit.
    connect(edit, &QLineEdit::selectionChanged, this, [this, edit] {
        if (edit->hasSelectedText()) {
            endTyping();
        }
    });

    boxes_->addWidget(edit, 1);
}

void Field::fitBoxes() {
    // A layout that has just been changed has no size until it is laid out again.
    if (edits_.size() < 2 || !boxes_->geometry().isValid()) {
        return;
    }

    const int count = static_cast<int>(edits_.size());
    const int room = (boxes_->geometry().width() - (count - 1) * boxes_->spacing()) / count;
    const bool clips = std::any_of(edits_.begin(), edits_.end(), [&](const QLineEdit* edit) {
        constexpr int frame = 9;
        const int textWidth = edit->fontMetrics().horizontalAdvance(edit->text());
        return textWidth + edit->textMargins().left() + frame > room;
    });
    boxes_->setDirection(clips ? QBoxLayout::TopToBottom : QBoxLayout::LeftToRight);
}

void Field::resizeEvent(QResizeEvent*) {
    fitBoxes();
    sign_->placeMessage();
}

void Field::addEditors(QHBoxLayout& row) {
    if (parameter_.type == ValueType::Choice) {
        combo_ = makeCombo({}, "", [this](int index) {
            link_.edited(parameter_.key, combo_->itemData(index).toString().toStdString(), false);
        });
        combo_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        row.addWidget(combo_, 1);
    } else if (parameter_.type == ValueType::Flag) {
        check_ = new QCheckBox;
        row.addWidget(check_, 1);
        connect(check_, &QCheckBox::clicked, this,
                [this](bool on) { link_.edited(parameter_.key, on, false); });
    } else if (parameter_.type == ValueType::Lines) {
        lines_ = new QPlainTextEdit;
        row.addWidget(lines_, 1);
        lines_->setFixedHeight(3 * fontMetrics().height());
        lines_->setTabChangesFocus(true);
        connect(lines_, &QPlainTextEdit::textChanged, this, &Field::commit);
    } else {
        boxes_ = makeRow({});
        row.addLayout(boxes_, 1);
        // A list of any length is typed into one box.
        const std::size_t count = parameter_.repeats ? 1 : parameter_.size;
        for (std::size_t i = 0; i < count; ++i) {
            addLineEdit();
        }
    }

    if (parameter_.type == ValueType::File) {
        row.addWidget(makeIconButton("open", ui("Choose a file"), [this] {
            const std::string path = askOpenPath(this, qt(translated(parameter_.label)), {});
            if (!path.empty()) {
                link_.edited(parameter_.key, path, false);
            }
        }));
    } else if (parameter_.type == ValueType::Number || parameter_.type == ValueType::Integer) {
        auto* unit = new QLabel(qt(unit_));
        // All units get the same room, so that the boxes line up.
        unit->setFixedWidth(fontMetrics().horizontalAdvance("mm/min") + 2);
        row.addWidget(unit);
    }
}

bool Field::eventFilter(QObject*, QEvent* event) {
    if (event->type() == QEvent::FocusIn) {
        endTyping();
        keepValue();
        link_.focused(parameter_.key);
    }
    if (event->type() == QEvent::FocusIn || event->type() == QEvent::FocusOut) {
        sign_->placeMessage();
    }

    // With nothing to take back, Escape goes on to close a dialog.
    return event->type() == QEvent::KeyPress &&
           static_cast<QKeyEvent*>(event)->key() == Qt::Key_Escape && revert();
}

std::optional<Value> Field::givenValue() const {
    const Settings& settings = link_.settings();
    return settings.has(parameter_.key) ? std::optional(*settings.find(parameter_.key))
                                        : std::nullopt;
}

void Field::keepValue() {
    kept_ = givenValue();
}

bool Field::revert() {
    const bool isTyped = combo_ == nullptr && check_ == nullptr;
    if (!isTyped || (givenValue() == kept_ && textMeans(link_.settings().find(parameter_.key)))) {
        return false;
    }

    const QScopedValueRollback ownChange(committing_, true);
    link_.edited(parameter_.key, kept_, true);
    endTyping();
    showValue(link_.settings().find(parameter_.key));
    return true;
}

void Field::tidyText() {
    const Value* value = link_.settings().find(parameter_.key);
    if (parameter_.type == ValueType::Number && textMeans(value)) {
        showValue(value);
    }
    fitBoxes();
}

std::optional<Value> Field::typedValue() const {
    if (lines_ != nullptr) {
        return parameter_.checked(lines_->toPlainText().toStdString());
    }

    std::string first = edits_[0]->text().toStdString();
    if (parameter_.type == ValueType::Text || parameter_.type == ValueType::File) {
        return first;
    }
    if (parameter_.repeats) {
        return parameter_.checked(parseRows(parameter_, first, unit_));
    }

    const auto isBlank = [](const QLineEdit* edit) { return edit->text().trimmed().isEmpty(); };
    if (!parameter_.fallback && std::all_of(edits_.begin(), edits_.end(), isBlank)) {
        return std::nullopt;
    }

    Numbers numbers;
    for (const QLineEdit* edit : edits_) {
        numbers.push_back(parseQuantity(edit->text().toStdString(), parameter_.dimension, unit_));
    }
    return parameter_.checked(parameter_.size > 1 ? Value(numbers) : Value(numbers[0]));
}

bool Field::textMeans(const Value* value) const {
    try {
        const auto typed = typedValue();
        return value != nullptr ? typed == *value : !typed;
    } catch (const InputError&) {
        return false;
    }
}

void Field::endTyping() {
    typing_ = false;
    link_.typingEnded();
}

void Field::commit() {
    if (!typing_) {
        typing_ = true;
        beforeTyping_ = givenValue();
    }

    const QScopedValueRollback ownChange(committing_, true);
    try {
        link_.edited(parameter_.key, typedValue(), true);
    } catch (const InputError& error) {
        link_.mistyped(parameter_.key, error.problems()[0].message, beforeTyping_);
    }
}

void Field::refreshChoices(const std::string& current) {
    combo_->clear();
    for (const Choice& choice : parameter_.choices) {
        if (choice.name == current || link_.offers(parameter_.key, choice.name)) {
            combo_->addItem(qt(translated(choice.label)), qt(choice.name));
        }
    }
    combo_->setCurrentIndex(combo_->findData(qt(current)));
}

std::string Field::boxText(const Value* value, std::size_t box) const {
    if (const auto* words = std::get_if<std::string>(value)) {
        return *words;
    }

    std::string text;
    if (const auto* number = std::get_if<double>(value)) {
        text = shownNumber(parameter_, *number, unit_);
    } else if (const auto* list = std::get_if<Numbers>(value)) {
        text = parameter_.repeats ? shownRows(parameter_, *list, unit_)
                                  : shownNumber(parameter_, (*list)[box], unit_);
    }

    // 1,125 could not be read back, since its comma may mark thousands. 1,1250 can.
    QStringList words = withLocalNumbers(text).split(' ');
    for (QString& word : words) {
        const qsizetype end = word.endsWith(';') ? word.size() - 1 : word.size();
        if (commaIsAmbiguous(word.first(end).toStdString())) {
            word.insert(end, '0');
        }
    }
    return words.join(' ').toStdString();
}

void Field::refresh(bool keepText) {
    // After a save, an undo or another change from outside, typing starts from the new value.
    typing_ = typing_ && committing_;

    const Value* value = link_.settings().find(parameter_.key);
    if (combo_ != nullptr) {
        refreshChoices(std::get<std::string>(*value));
    } else if (check_ != nullptr) {
        check_->setChecked(std::get<bool>(*value));
    } else if (!keepText && !textMeans(value)) {
        showValue(value);
        if (!committing_) {
            keepValue();
        }
    }
}

void Field::showValue(const Value* value) {
    if (lines_ != nullptr) {
        const QSignalBlocker quiet(lines_);
        lines_->setPlainText(qt(std::get<std::string>(*value)));
    }

    for (std::size_t i = 0; i < edits_.size(); ++i) {
        if (const QString text = qt(boxText(value, i)); text != edits_[i]->text()) {
            edits_[i]->setText(text);
            edits_[i]->setCursorPosition(0);
        }
    }
    fitBoxes();
}

void Field::setProblem(const QString& text, Tone tone) {
    if (text == accessibleDescription()) {
        return;
    }

    setAccessibleDescription(text);
    sign_->setProblem(text, tone);

    const bool isWrong = !text.isEmpty() && tone == Tone::Error;
    const char* redFrame = "QLineEdit { border: 2px solid #e03131; border-radius: 2px }";
    for (QLineEdit* edit : edits_) {
        // A style sheet would else change the box's height.
        edit->setFixedHeight(std::min(edit->maximumHeight(), edit->sizeHint().height()));
        edit->setStyleSheet(isWrong ? redFrame : "");
    }
}

} // namespace facetcam
