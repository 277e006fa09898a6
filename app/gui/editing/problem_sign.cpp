#include "app/gui/editing/problem_sign.h"

#include <QApplication>

namespace facetcam {

ProblemSign::ProblemSign(QWidget& field) : field_(field) {
    setAlignment(Qt::AlignCenter);
    setFixedWidth(fontMetrics().averageCharWidth());

    message_->setParent(this);
    message_->setAttribute(Qt::WA_TransparentForMouseEvents);
    message_->setFrameShape(QFrame::Box);
    message_->setMargin(3);
    message_->setBackgroundRole(QPalette::Base);
    message_->setAutoFillBackground(true);
    message_->hide();
}

void ProblemSign::setProblem(const QString& text, Tone tone) {
    showText(message_, text, tone);
    placeMessage();
    setText(text.isEmpty() ? "" : "!");
    setStyleSheet(message_->styleSheet() + "; font-weight: bold");
    setToolTip(text.isEmpty() ? QString() : "<p>" + message_->text().toHtmlEscaped() + "</p>");
}

void ProblemSign::placeMessage() {
    if (!field_.isVisible() || message_->text().isEmpty() ||
        !field_.isAncestorOf(QApplication::focusWidget())) {
        message_->hide();
        return;
    }

    // Under the field, or over it where that would be out of sight.
    QWidget* const form = field_.parentWidget()->parentWidget();
    message_->setParent(form);
    QRect place(field_.mapTo(form, QPoint(0, field_.height() + 1)),
                QSize(field_.width(), message_->heightForWidth(field_.width())));
    if (place.bottom() > form->visibleRegion().boundingRect().bottom()) {
        place.translate(0, -place.height() - field_.height() - 2);
    }

    message_->setGeometry(place);
    message_->show();
    message_->raise();
}

} // namespace facetcam
