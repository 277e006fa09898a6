#include "app/gui/preview/frames_dialog.h"

#include "app/gui/widgets/dialogs.h"
#include "core/base/text.h"

#include <QFileInfo>
#include <QFormLayout>
#include <QMessageBox>

namespace facetcam {
namespace {

/// Ours. Four digits number them all.
constexpr int mostFrames = 2000;

std::string framePath(const std::string& chosen, int number) {
    const bool hasSuffix = lowerCase(chosen).ends_with(".png");
    return fmt::format("{}-{:04}.png", chosen.substr(0, chosen.size() - (hasSuffix ? 4 : 0)),
                       number);
}

/// The frames of an earlier run under that name, which would else mix with the new ones.
std::vector<std::string> earlierFrames(const std::string& chosen) {
    std::vector<std::string> paths;
    for (int number = 1; number <= mostFrames; ++number) {
        if (QFileInfo::exists(qt(framePath(chosen, number)))) {
            paths.push_back(framePath(chosen, number));
        }
    }
    return paths;
}

} // namespace

FramesDialog::FramesDialog(Source source, QWidget* parent)
    : QDialog(parent), source_(std::move(source)),
      start_(makeButton(ui("Save…"), "startFrames", [this] { start(); })) {
    setWindowTitle(ui("Save frames"));
    auto* form = new QFormLayout(this);
    form->addRow(makeLabel(ui("The frames show the view as it stands, at equal steps of time.")));

    const auto moves = static_cast<int>(source_.timeline->size());
    const auto first = static_cast<int>(source_.firstMove) + 1;
    for (const auto& [box, name, label, most, value] :
         {std::tuple{from_, "framesFrom", ui("From move"), moves, first},
          {to_, "framesTo", ui("To move"), moves, first + 100},
          {count_, "framesCount", ui("Frames"), mostFrames, 60}}) {
        box->setObjectName(name);
        box->setRange(1, most);
        box->setValue(value);
        form->addRow(label, box);
    }

    form->addRow(bar_);
    form->addRow(
        makeRow({nullptr, start_, makeButton(ui("Close"), "close", [this] { reject(); })}));
    resize(420, 0);

    // Between two frames the bar is idle too, so a stop shows only once the events have settled.
    bar_->onChange = [this] {
        QTimer::singleShot(0, this, [this] {
            if (files_ && !bar_->busy() && !awaitsPicture_) {
                setWorking(false);
            }
        });
    };
}

void FramesDialog::setWorking(bool working) {
    files_ = working ? std::make_shared<std::vector<PendingFile>>() : nullptr;
    awaitsPicture_ = false;
    for (QWidget* widget : std::initializer_list<QWidget*>{from_, to_, count_, start_}) {
        widget->setEnabled(!working && source_.timeline);
    }
}

void FramesDialog::abort(const QString& why) {
    source_.timeline = nullptr;
    setWorking(false);
    bar_->finish(why, Tone::Warning);
}

void FramesDialog::start() {
    if (to_->value() < from_->value()) {
        bar_->finish(ui("The last move must not come before the first."), Tone::Error);
        return;
    }

    chosen_ = askSavePath(this, windowTitle(), "PNG (*.png)", source_.suggestedName);
    if (chosen_.empty()) {
        return;
    }

    const std::vector<std::string> earlier = earlierFrames(chosen_);
    const bool mayWrite =
        attempt(this, [&] { std::ranges::for_each(earlier, source_.checkPath); }) &&
        (earlier.empty() || QMessageBox::question(this, windowTitle(),
                                                  ui("Replace the {} frames that have this name?",
                                                     earlier.size())) == QMessageBox::Yes);
    if (mayWrite && source_.timeline) {
        setWorking(true);
        askForNext();
    }
}

void FramesDialog::askForNext() {
    const Timeline& timeline = *source_.timeline;
    const Timeline::Moment first{.move = from_->value() - 1, .share = 0};
    const Timeline::Moment last{.move = to_->value() - 1, .share = 1};

    const auto done = static_cast<int>(files_->size());
    Timeline::Moment moment = done + 1 == count_->value() ? last : first;
    if (done > 0 && done + 1 < count_->value()) {
        const double share = done / (count_->value() - 1.0);
        moment = timeline.momentAt(std::lerp(timeline.timeOf(first), timeline.timeOf(last), share));
    }

    awaitsPicture_ = true;
    source_.show(moment);
}

void FramesDialog::take(const QImage& picture) {
    if (!std::exchange(awaitsPicture_, false)) {
        return;
    }

    const int number = static_cast<int>(files_->size()) + 1;
    const bool isLast = number == count_->value();
    bar_->start(
        ui("Frame {} of {}", number, count_->value()),
        [files = files_, chosen = chosen_, number, isLast, picture](const Progress& progress) {
            PendingFile& file = files->emplace_back(framePath(chosen, number));
            file.write(pngOf(picture).toStdString());
            file.finish();
            progress.report(1);

            if (isLast) {
                std::vector<std::string> obsolete = earlierFrames(chosen);
                std::erase_if(obsolete,
                              [&](const std::string& path) { return path <= file.path(); });
                PendingFile::commitTogether(*files, obsolete);
            }
            return isLast;
        },
        [this](bool isWhole) {
            if (!isWhole) {
                askForNext();
                return;
            }
            bar_->finish(
                ui("Wrote {} to {}", framePath(chosen_, 1), fileNameOf(files_->back().path())),
                Tone::Good);
            setWorking(false);
        });
}

} // namespace facetcam
