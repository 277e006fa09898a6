#include "app/gui/preview/finding_marks.h"

namespace facetcam {

void FindingMark::paint(QPainter& painter, const QRectF& box) const {
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(colourOf(colour));
    painter.drawEllipse(box);

    QFont font;
    font.setBold(true);
    font.setPixelSize(static_cast<int>(box.height() * (number < 10 ? 0.72 : 0.56)));
    painter.setFont(font);
    painter.setPen(Qt::white);
    painter.drawText(box, Qt::AlignCenter | Qt::TextDontClip, QString::number(number));
    painter.restore();
}

QIcon FindingMark::icon() const {
    QPixmap picture(40, 40);
    picture.fill(Qt::transparent);
    QPainter painter(&picture);
    paint(painter, picture.rect());
    painter.end();

    // Qt would else tint it in a selected row.
    QIcon icon(picture);
    icon.addPixmap(picture, QIcon::Selected);
    return icon;
}

FindingMark markOf(const std::vector<Finding>& findings, int index) {
    constexpr Rgb doubtColour{85, 92, 104};
    const bool isDoubt = findings[index].kind == Fault::Unproved;
    return {.number = index + 1, .colour = isDoubt ? doubtColour : colours::mark};
}

Notes findingPins(const std::vector<Finding>& findings, int chosen) {
    Notes pins;
    for (int i = 0; i < std::ssize(findings); ++i) {
        // A doubt belongs to a line, and to no place.
        if (findings[i].kind == Fault::Unproved) {
            continue;
        }

        // The chosen one goes first, so that the others make way for it.
        const FindingMark mark = markOf(findings, i);
        pins.insert(i == chosen ? pins.begin() : pins.end(),
                    {.style = i == chosen ? Note::Style::ChosenPin : Note::Style::Pin,
                     .points = {findings[i].point},
                     .colour = mark.colour,
                     .text = std::to_string(mark.number)});
    }
    return pins;
}

} // namespace facetcam
