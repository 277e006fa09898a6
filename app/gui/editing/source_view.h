#pragma once
#include "app/gui/document/job_document.h"
#include "app/gui/widgets/widgets.h"

#include <QSlider>

namespace facetcam {

/// What was made of the job's picture, file or prescription, following each edit. A picture's mask
/// has a slider for its threshold. The document must outlive it.
class SourceView : public QWidget {
public:
    explicit SourceView(JobDocument& document);

    /// Only the Design step has room for it.
    void setWanted(bool wanted);

private:
    void follow();
    void showDrawing(const Drawing& drawing);

    JobDocument& document_;
    Canvas* canvas_ = new Canvas("source", 230);
    QSlider* threshold_ = new QSlider(Qt::Horizontal);
    QWidget* thresholdRow_ = new QWidget;
    bool isWanted_ = true;
    bool hasDrawing_ = false;
    /// What the drawing shows, or is about to.
    std::optional<JobState> shown_;
    BackgroundTask task_;
};

} // namespace facetcam
