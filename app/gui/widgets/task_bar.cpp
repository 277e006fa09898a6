#include "app/gui/widgets/task_bar.h"

namespace facetcam {

TaskBar::TaskBar(const char* name)
    : status_(makeLabel({}, name)),
      cancel_(makeButton(ui("Cancel"), "cancel", [this] { cancel(); })) {
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(status_);
    layout->addLayout(makeRow({bar_, cancel_}));

    connect(&poll_, &QTimer::timeout, this,
            [this] { bar_->setValue(static_cast<int>(100 * task_.share())); });
    finish({}, Tone::Plain);
}

void TaskBar::leavePage() {
    onChange = [] {};
    setParent(nullptr);
    cancel_->setText(ui("Cancel"));
    showText(status_, status_->text(), tone_);
}

void TaskBar::begin(const QString& doing) {
    tone_ = Tone::Plain;
    showText(status_, doing);
    bar_->setValue(0);
    bar_->show();
    cancel_->show();

    constexpr int pollMilliseconds = 100;
    poll_.start(pollMilliseconds);
    onChange();
}

void TaskBar::finish(const QString& text, Tone tone) {
    task_.abandon();
    poll_.stop();
    bar_->hide();
    cancel_->hide();
    tone_ = tone;
    showText(status_, text, tone);
    onChange();
}

void TaskBar::fail(const std::vector<Problem>& problems) {
    if (problems.empty()) {
        finish(ui("Cancelled; nothing was written."), Tone::Warning);
    } else {
        finish(InputError(problems).what(), Tone::Error);
    }
}

QString problemLines(const std::vector<Problem>& problems, const Settings& settings) {
    QStringList lines;
    for (const Problem& problem : problems) {
        const Parameter* parameter = settings.parameter(problem.key);
        if (parameter != nullptr) {
            lines << qt(translated(parameter->label) + ": " + problem.message);
        } else {
            lines << qt(problem.text());
        }
    }
    return lines.join('\n');
}

} // namespace facetcam
