#pragma once
#include "app/gui/preview/time_slider.h"
#include "app/gui/widgets/widgets.h"
#include "cam/cutting/timeline.h"

#include <QElapsedTimer>
#include <QTimer>

namespace facetcam {

/// The playback's clock: play, pause, speed, steps and the time slider.
class Transport : public QWidget {
public:
    Transport();

    /// Null or empty disables it.
    void setTimeline(std::shared_ptr<const Timeline> timeline);

    const Timeline::Moment& moment() const { return moment_; }

    /// Pauses there. Does nothing more while it is disabled.
    void goTo(const Timeline::Moment& moment);
    /// Playing from the end starts over.
    void setPlaying(bool playing);

    bool isPlaying() const { return ticker_.isActive(); }

    TimeSlider& slider() { return *slider_; }

    /// Called after each change of the moment. This and `largeStep` must be set.
    std::function<void()> onMoved;
    /// Gives the move that a step by cell, or by turn of the spindle, leads to.
    std::function<std::int64_t(std::int64_t from, int direction)> largeStep;

private:
    void tick();
    void step(int direction, bool large);
    /// Takes the moment, and moves the slider to it.
    void show(const Timeline::Moment& moment);

    std::shared_ptr<const Timeline> timeline_;
    Timeline::Moment moment_;
    QToolButton* play_;
    QComboBox* speed_;
    TimeSlider* slider_ = new TimeSlider;
    QTimer ticker_;
    /// The real time since the last tick.
    QElapsedTimer clock_;
};

} // namespace facetcam
