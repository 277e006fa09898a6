#pragma once
#include "app/gui/widgets/widgets.h"

namespace facetcam {

/// The mark at the end of a field that has a problem. The message takes no room in the form, so
/// that no field ever moves: it floats under the field while that has the focus.
class ProblemSign : public QLabel {
public:
    /// The field must lie in a section of a form.
    explicit ProblemSign(QWidget& field);

    /// An empty text clears it.
    void setProblem(const QString& text, Tone tone);
    /// Call it when the field moves, shows or hides, and when it gains or loses the focus.
    void placeMessage();

private:
    QWidget& field_;
    QLabel* message_ = makeLabel({}, "problem");
};

} // namespace facetcam
