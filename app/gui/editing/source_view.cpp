#include "app/gui/editing/source_view.h"

#include "core/base/text.h"
#include "core/design/design_keys.h"
#include "viz/job/process_views.h"

namespace facetcam {

SourceView::SourceView(JobDocument& document) : document_(document) {
    threshold_->setObjectName("threshold");
    threshold_->setAccessibleName(ui("Threshold"));
    threshold_->setRange(1, 99);
    QHBoxLayout* row = makeRow({new QLabel(ui("Threshold")), threshold_});
    row->setContentsMargins({});
    thresholdRow_->setLayout(row);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(canvas_);
    layout->addWidget(thresholdRow_);
    hide();

    // One drag is one step to undo.
    connect(threshold_, &QSlider::valueChanged, this, [this](int percent) {
        document_.setValue(keys::layout::threshold, static_cast<double>(percent), true);
    });
    connect(threshold_, &QSlider::sliderReleased, this, [this] { document_.endTyping(); });
    connect(&document, &JobDocument::stateChanged, this, &SourceView::follow);
}

void SourceView::setWanted(bool wanted) {
    isWanted_ = wanted;
    setVisible(isWanted_ && hasDrawing_);
    follow();
}

void SourceView::follow() {
    const Settings& job = document_.job().values;
    const bool hasThreshold = job.parameter(keys::layout::threshold) != nullptr &&
                              !lowerCase(job.text(keys::layout::file)).ends_with(".dxf");
    thresholdRow_->setVisible(hasThreshold);
    if (hasThreshold) {
        const QSignalBlocker ownChange(threshold_);
        threshold_->setValue(qRound(job.number(keys::layout::threshold)));
    }
    if (!isWanted_ || document_.hasTypingErrors() || (shown_ && document_.isAt(*shown_))) {
        return;
    }

    // The fields tell what is wrong. The slider stays, since it may be what puts that right.
    shown_ = document_.state();
    task_.start([job](const Progress&) { return viewOf(job).source(job); },
                [this](const Drawing& drawing) { showDrawing(drawing); },
                [this, hasThreshold](const std::vector<Problem>&) {
                    showDrawing(hasThreshold ? Drawing([](QPainter&, const QRectF&, const Ink&) {})
                                             : Drawing());
                });
}

void SourceView::showDrawing(const Drawing& drawing) {
    hasDrawing_ = drawing != nullptr;
    canvas_->setDrawing(drawing);
    setVisible(isWanted_ && hasDrawing_);
}

} // namespace facetcam
