#pragma once
#include "app/gui/document/job_document.h"
#include "app/gui/views/clip_control.h"
#include "app/gui/views/inspection.h"
#include "app/gui/views/view_3d.h"

#include <QTimer>

namespace facetcam {

/// The part as designed, following each edit.
/// It has the tools that pick, measure, clip and switch its cells.
class DesignView : public QWidget {
public:
    explicit DesignView(JobDocument& document);

    /// What was picked or measured, for the page to place.
    QWidget* details() { return details_; }

    View3d& view() { return *view_; }

private:
    /// In the order of the items of `modes_`.
    enum class Mode { Pick, Measure, Switch, Turn };

    /// Whether the job has the key that this mode edits.
    bool offers(Mode mode) const;
    /// Brings the modes, the notice and the picture up to date with the document.
    void follow();
    void remesh();
    void setMode(int index);
    void click(const QPointF& pixel);
    void drag(const QPointF& from, const QPointF& to, bool released);

    void turnRegion(const Footprint& area);
    /// Nothing on a part that has no cells to choose.
    std::optional<int> chosenCell() const;
    /// Lists the chosen cell, with `more` after it.
    void showCell(const Rows& more);
    /// Draws those marks, with the chosen cell's outline and toolpath.
    void drawMarks(Mesh marks = {});
    /// Draws the part's mesh, cut open if a plane is set.
    void applyClip();
    void showNotice();
    /// What the left button does in the present mode.
    QString hint() const;

    JobDocument& document_;
    View3d* view_ = new View3d("designView");
    RowsLabel* details_ = new RowsLabel("details");
    QComboBox* modes_;
    ClipControl* clip_ = new ClipControl([this] { applyClip(); });
    /// What the picture shows.
    Evaluation shown_;
    /// Whole, and as it is drawn.
    std::shared_ptr<const Mesh> mesh_ = std::make_shared<Mesh>();
    std::shared_ptr<const Mesh> drawn_ = mesh_;
    /// Where a part too large to draw whole is drawn in detail.
    std::optional<Box> window_;
    /// Empty until the job's first mesh has come.
    Box extent_;
    /// The plane that the picture has, or is about to have.
    std::optional<Plane> plane_;
    std::optional<Vec3> chosen_;
    Measurement measurement_;
    /// Runs out when the camera has come to rest.
    QTimer settle_;
    /// Runs while a plan may yet turn out to be quick.
    QTimer planning_;
    BackgroundTask meshing_;
    BackgroundTask clipping_;
    BackgroundTask lineSearch_;
};

} // namespace facetcam
