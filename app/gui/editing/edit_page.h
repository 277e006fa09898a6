#pragma once
#include "app/gui/document/job_document.h"
#include "app/gui/editing/settings_form.h"
#include "app/gui/editing/source_view.h"
#include "app/gui/views/design_view.h"

#include <QSplitter>
#include <QStackedWidget>
#include <QTabWidget>

namespace facetcam {

/// The Design and Machining steps.
/// Their forms stand beside a view of the part or the machine, a sketch and the summary.
class EditPage : public QSplitter {
public:
    /// An empty `lengthUnit` leaves each field its own.
    EditPage(JobDocument& document, const std::string& lengthUnit);

    /// 0 for Design, 1 for Machining.
    void showForm(int step);
    /// Returns the step that holds the key's field, and gives it the focus.
    int focusKey(const std::string& key);

    DesignView& view() { return *view_; }

private:
    void refreshForms();
    void refreshState();
    void drawSketch();

    JobDocument& document_;
    std::array<SettingsForm*, 2> forms_{};
    QStackedWidget* formStack_ = new QStackedWidget;
    DesignView* view_;
    SourceView* source_;
    /// The machine, which only the Machining step offers, and the part.
    QTabWidget* pictures_ = new QTabWidget;
    int machiningPicture_ = 0;
    Canvas* sketch_ = new Canvas("sketch", 220);
    RowsLabel* summary_ = new RowsLabel("summary");
    /// The key, or the table, that the sketch explains.
    std::string activeKey_;
};

} // namespace facetcam
