#pragma once
#include "app/gui/preview/preview_session.h"
#include "app/gui/views/clip_control.h"
#include "app/gui/views/inspection.h"
#include "app/gui/views/view_3d.h"
#include "app/gui/widgets/background_task.h"

class QMenu;

namespace facetcam {

/// The Preview step's picture: the machine and the stock at one moment, with the cameras and the
/// tools that hide, clip and measure.
class CutView : public QWidget {
public:
    /// `besideCameras` joins the first row of buttons.
    explicit CutView(QWidget* besideCameras);

    View3d& view() { return *view_; }

    /// What was measured, for the page to place.
    QWidget* details() { return details_; }

    QWidget* shotChooser() { return shot_; }

    /// Null, or one with no moves, clears it.
    void setSession(std::shared_ptr<PreviewSession> session);
    /// Lets go of any finding or picked point.
    void showMoment(const Timeline::Moment& moment, bool isPlaying);
    /// Chooses a view that shows a finding at the present moment.
    void showFinding(int index);
    void setSectionAlong(bool along);
    void setColourByDeviation(bool byDeviation);

    /// Whether the picture is of all that has been asked for.
    bool isUpToDate() const { return !frames_.busy(); }

    /// Hears each frame as it is shown.
    std::function<void(const PreviewFrame&)> onFrame;

private:
    /// In the order of the items of `shot_`.
    enum class Shot { Machine, Workpiece, Tool };

    bool shotIs(Shot shot) const { return shot_->currentIndex() == static_cast<int>(shot); }

    void setShot(Shot shot);
    /// At a place of the work frame, at the present moment.
    Playback::Bearings bearingsAt(const Vec3& point) const;
    void fillPartsMenu(QMenu& menu);
    void cameraMoved();
    /// One frame is computed at a time.
    void requestFrame();
    void showFrame(PreviewFrame frame);
    bool showsFaultInSurface() const;
    MachineShot machineShot() const;
    /// Moves the machine and draws the notes, for the frame in hand and the camera as it stands.
    void pose();
    void click(const QPointF& pixel);

    std::shared_ptr<PreviewSession> session_;
    FrameWish wish_;
    std::shared_ptr<const PreviewFrame> frame_;
    /// Whether another frame was asked for while one was being computed.
    bool frameWanted_ = false;
    bool isPlaying_ = false;
    int chosenFinding_ = -1;
    std::set<std::string> hidden_;
    Measurement measurement_;

    View3d* view_ = new View3d("machineView");
    RowsLabel* details_ = new RowsLabel("measured");
    QComboBox* shot_;
    QComboBox* mode_;
    ClipControl* clip_ = new ClipControl([this] { requestFrame(); });
    BackgroundTask frames_;
};

} // namespace facetcam
