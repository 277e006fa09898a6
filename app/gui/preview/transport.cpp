#include "app/gui/preview/transport.h"

#include "app/gui/widgets/theme.h"
#include "viz/drawing/local_numbers.h"

namespace facetcam {

/// The slider runs over the program's time, not over its moves.
constexpr int sliderSteps = 1'000'000;
/// Seconds of the machine's time in one of ours.
constexpr std::array playbackSpeeds{0.1, 0.3, 1.0, 3.0, 10.0, 100.0, 1000.0, 10000.0};

Transport::Transport()
    : play_(makeIconButton("play", ui("Play or pause (Space)"),
                           [this] { setPlaying(!ticker_.isActive()); })),
      speed_(makeCombo({}, "speed", [](int) {})) {
    for (const double speed : playbackSpeeds) {
        speed_->addItem(withLocalNumbers(fmt::format("{} ×", speed)));
    }
    constexpr int trueSpeedIndex = 2;
    speed_->setCurrentIndex(trueSpeedIndex);
    speed_->setToolTip(ui("Playback speed"));
    play_->setShortcut(Qt::Key_Space);

    slider_->setObjectName("time");
    slider_->setRange(0, sliderSteps);
    slider_->setPageStep(sliderSteps / 50);
    slider_->setSingleStep(sliderSteps / 2000);

    const auto stepper = [this](const char* icon, const QString& tip, const QKeySequence& key,
                                int direction, bool large) {
        QToolButton* button =
            makeIconButton(icon, tip + " (" + key.toString(QKeySequence::NativeText) + ")",
                           [=, this] { step(direction, large); });
        button->setShortcut(key);
        button->setAutoRepeat(true);
        return button;
    };

    QHBoxLayout* row = makeRow(
        {makeIconButton("to-start", ui("To the start"), [this] { goTo({}); }),
         stepper("last-cell", ui("Back one cell or turn"), Qt::CTRL | Qt::Key_Comma, -1, true),
         stepper("last-move", ui("Back one move"), Qt::Key_Comma, -1, false), play_,
         stepper("next-move", ui("Forward one move"), Qt::Key_Period, 1, false),
         stepper("next-cell", ui("Forward one cell or turn"), Qt::CTRL | Qt::Key_Period, 1, true),
         makeIconButton("to-end", ui("To the end"), [this] { goTo({timeline_->size() - 1, 1}); }),
         speed_});
    row->addWidget(slider_, 1);
    row->setContentsMargins({});
    setLayout(row);

    connect(slider_, &QSlider::valueChanged, this, [this](int value) {
        show(timeline_->momentAt(timeline_->duration() * value / sliderSteps));
    });
    connect(&ticker_, &QTimer::timeout, this, &Transport::tick);
    setEnabled(false);
}

void Transport::setTimeline(std::shared_ptr<const Timeline> timeline) {
    // First, so that nobody hears of a moment of the timeline that goes.
    ticker_.stop();
    setPlaying(false);
    slider_->setMarks({});
    timeline_ = std::move(timeline);
    setEnabled(timeline_ && timeline_->size() > 0);
}

void Transport::setPlaying(bool playing) {
    play_->setIcon(themedIcon(playing ? "pause" : "play"));
    if (!playing) {
        // The last word goes to the moment at which it stopped.
        if (ticker_.isActive()) {
            ticker_.stop();
            onMoved();
        }
        return;
    }

    if (timeline_->timeOf(moment_) >= timeline_->duration()) {
        show({});
    }

    clock_.start();
    // Ours: 50 frames a second at most.
    constexpr int tickMilliseconds = 20;
    ticker_.start(tickMilliseconds);
}

void Transport::show(const Timeline::Moment& moment) {
    moment_ = moment;

    // Else the slider would answer with its own, rounded, moment.
    const QSignalBlocker quiet(slider_);
    if (!slider_->isSliderDown() && timeline_->duration() > 0) {
        const double position = sliderSteps * timeline_->timeOf(moment) / timeline_->duration();
        slider_->setValue(static_cast<int>(std::round(position)));
    }
    onMoved();
}

void Transport::goTo(const Timeline::Moment& moment) {
    setPlaying(false);
    if (isEnabled()) {
        show(moment);
    }
}

void Transport::tick() {
    // By the clock and not by the count of ticks, so that slow frames do not slow the playback.
    const double speed = playbackSpeeds[speed_->currentIndex()];
    const auto milliseconds = static_cast<double>(clock_.restart());
    const double time = timeline_->timeOf(moment_) + speed * milliseconds / 1000;

    if (time >= timeline_->duration() || !isVisible()) {
        setPlaying(false);
    }
    show(timeline_->momentAt(time));
}

void Transport::step(int direction, bool large) {
    // A small step forward from within a move only finishes that move.
    const bool finishesMove = direction > 0 && moment_.share < 1;
    std::int64_t move = moment_.move;
    if (large) {
        move = largeStep(moment_.move, direction);
    } else if (!finishesMove) {
        move += direction;
    }

    // A step lands at a move's end, but one back from the first lands at the program's start.
    const double share = move < 0 ? 0.0 : 1.0;
    goTo({.move = std::clamp<std::int64_t>(move, 0, timeline_->size() - 1), .share = share});
}

} // namespace facetcam
