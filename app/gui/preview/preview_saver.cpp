#include "app/gui/preview/preview_saver.h"

#include "app/gui/widgets/dialogs.h"
#include "cam/job/job_files.h"
#include "core/solid/stl.h"

#include <QMenu>

namespace facetcam {
namespace {

QString sessionReplacedText() {
    return ui("A file has just changed, so nothing was written. Export again.");
}

} // namespace

void PreviewSaver::setSession(std::shared_ptr<PreviewSession> session) {
    session_ = std::move(session);
    if (frames_) {
        frames_->abort(sessionReplacedText());
    }
}

void PreviewSaver::fillMenu(QMenu& menu) {
    const auto offer = [&](const QString& text, void (PreviewSaver::*save)()) {
        return menu.addAction(text, [this, save] {
            if (session_) {
                (this->*save)();
            }
        });
    };
    offer(ui("This picture…"), &PreviewSaver::savePicture)->setEnabled(SceneRenderer::works());
    offer(ui("Frames of a range…"), &PreviewSaver::saveFrames)->setEnabled(SceneRenderer::works());
    offer(ui("The cut stock as STL…"), &PreviewSaver::saveStock);
}

void PreviewSaver::frameShown() {
    if (frames_ && cut_.isUpToDate()) {
        frames_->take(cut_.view().picture());
    }
}

std::string PreviewSaver::askPath(const QString& title, const QString& filter,
                                  const QString& ending) {
    const std::vector<std::string> inputs = session_->files;
    const std::string path = askSavePath(&cut_, title, filter, document_.baseName() + ending);
    const bool mayWrite =
        !path.empty() && attempt(&cut_, [&] { checkNotAnInput(document_.job(), path, inputs); });
    return mayWrite ? path : std::string();
}

void PreviewSaver::write(const std::string& path, std::function<void(const Progress&)> work) {
    bar_.start(
        ui("Writing…"),
        [work = std::move(work)](const Progress& progress) {
            work(progress);
            return true;
        },
        [&bar = bar_, path](bool) { bar.finish(ui("Wrote {}", path), Tone::Good); });
}

void PreviewSaver::savePicture() {
    // Taken first, since the playback may go on while the dialog is open.
    const QImage picture = cut_.view().picture();
    const std::string path = askPath(ui("Save the picture"), "PNG (*.png)", ".png");
    if (!path.empty()) {
        write(path,
              [picture, path](const Progress&) { saveFile(path, pngOf(picture).toStdString()); });
    }
}

void PreviewSaver::saveFrames() {
    const Timeline::Moment before = transport_.moment();
    const std::weak_ptr<PreviewSession> shown = session_;
    transport_.setPlaying(false);

    FramesDialog dialog(
        {.timeline = session_->verification.timeline,
         .firstMove = before.move,
         .suggestedName = document_.baseName() + ".png",
         .show = [this](const Timeline::Moment& moment) { transport_.goTo(moment); },
         .checkPath =
             [this, inputs = session_->files](const std::string& path) {
                 checkNotAnInput(document_.job(), path, inputs);
             }},
        &cut_);
    frames_ = &dialog;
    dialog.exec();

    if (session_ && session_ == shown.lock()) {
        transport_.goTo(before);
    }
}

void PreviewSaver::saveStock() {
    const std::weak_ptr<PreviewSession> shown = session_;
    const std::string path = askPath(ui("The stock as it stands now"), "STL (*.stl)", "-cut.stl");
    if (path.empty()) {
        return;
    }
    if (!session_ || session_ != shown.lock()) {
        bar_.finish(sessionReplacedText(), Tone::Warning);
        return;
    }

    write(path, [session = session_, moment = transport_.moment(), path](const Progress& progress) {
        // The share of the progress bar that is given to finding the surface.
        constexpr double surfaceShare = 0.6;
        const std::scoped_lock lock(session->mutex);
        writeStl(session->playback->surfaceAt(moment, progress.part(0, surfaceShare)), path,
                 progress.part(surfaceShare, 1));
    });
}

} // namespace facetcam
