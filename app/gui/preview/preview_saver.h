#pragma once
#include "app/gui/document/job_document.h"
#include "app/gui/preview/cut_view.h"
#include "app/gui/preview/frames_dialog.h"
#include "app/gui/preview/transport.h"

#include <QPointer>

namespace facetcam {

/// Writes what the Preview step shows: a picture, the frames of a range, or the cut stock.
/// A watched file may change while any of its dialogs is open, and the session is then replaced.
class PreviewSaver {
public:
    /// All four must outlive it. `bar` must outlast the page too, since a write goes on without it.
    PreviewSaver(JobDocument& document, CutView& cut, Transport& transport, TaskBar& bar)
        : document_(document), cut_(cut), transport_(transport), bar_(bar) {}

    /// Null if there is nothing to save.
    void setSession(std::shared_ptr<PreviewSession> session);
    void fillMenu(QMenu& menu);
    /// Call it after each frame is shown.
    void frameShown();

private:
    void savePicture();
    void saveFrames();
    void saveStock();
    /// Empty if the user cancels, or names one of the inputs.
    std::string askPath(const QString& title, const QString& filter, const QString& ending);
    void write(const std::string& path, std::function<void(const Progress&)> work);

    JobDocument& document_;
    CutView& cut_;
    Transport& transport_;
    TaskBar& bar_;
    std::shared_ptr<PreviewSession> session_;
    QPointer<FramesDialog> frames_;
};

} // namespace facetcam
