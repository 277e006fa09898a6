#pragma once
#include "app/gui/document/job_document.h"
#include "app/gui/views/view_3d.h"

#include <QSlider>
#include <QTimer>

namespace facetcam {

/// The part as designed, following each edit, with the tools that pick, measure, clip and switch
/// its cells.
class DesignView : public QWidget {
public:
    explicit DesignView(JobDocument& document);

    /// What was picked or measured, for the page to place.
    QWidget* details() { return details_; }

    View3d& view() { return *view_; }

private:
    enum class Mode { Pick, Measure, Switch, Turn };
    /// Whether the job has the key that this mode edits.
    bool offers(Mode mode) const;
    void follow();
    void remesh();
    void setMode(int index);
    void click(const QPointF& pixel);
    void drag(const QPointF& from, const QPointF& to, bool released);

    void turnRegion(const Footprint& area);
    /// Nothing on a part that has no cells to choose.
    std::optional<int> chosenCell() const;
    void showCell(const Rows& more);
    void drawMarks(Mesh marks = {});
    void applyClip();
    void showNotice();

    JobDocument& document_;
    View3d* view_ = new View3d("designView");
    RowsLabel* details_ = new RowsLabel("details");
    QComboBox* modes_;
    QComboBox* clipAxis_;
    QSlider* clipPlace_ = new QSlider(Qt::Horizontal);
    /// What the picture shows.
    Evaluation shown_;
    std::shared_ptr<const Mesh> mesh_ = std::make_shared<Mesh>();
    std::optional<Box> window_;
    Box extent_;
    std::optional<Plane> clip_;
    std::optional<Vec3> chosen_;
    std::optional<Mesh::Hit> measuredFrom_;
    QTimer settle_;
    QTimer planning_;
    BackgroundTask meshing_;
    BackgroundTask lineSearch_;
};

} // namespace facetcam
