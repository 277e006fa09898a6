#pragma once
#include "app/gui/views/scene_renderer.h"
#include "app/gui/widgets/widgets.h"
#include "viz/meshes/notes.h"

#include <QTimer>

namespace facetcam {

class ViewOverlay;

/// A scene that the mouse and keyboard orbit, pan and zoom.
/// With no working OpenGL it says so instead.
class View3d : public QWidget {
    Q_OBJECT
public:
    explicit View3d(const char* name);
    ~View3d() override;

    Scene& scene() { return scene_; }

    Camera& camera() { return camera_; }

    /// Call it after changing the scene or the camera.
    void redraw();

    /// What the Fit button shows.
    void setExtent(const Box& extent) { extent_ = cornersOf(extent); }

    void setExtent(std::vector<Vec3> points) { extent_ = std::move(points); }

    void fit();

    /// Whether the camera stands as fit() left it.
    bool fitted() const { return fitted_; }

    /// Centres on a point. `halfHeight` is half of the view's height, in mm.
    void closeUp(const Vec3& point, double halfHeight);
    /// Where the line of sight through a point reaches a height; the point itself in a level view.
    Vec3 onHeight(const Vec3& point, double z) const;

    Vec3 centreAtHeight(double z) const { return onHeight(camera_.focus, z); }

    /// Turns the camera. A fitted view stays fitted.
    void look(Angle azimuth, Angle elevation);
    /// Takes that camera's stance and direction, now and for the Oblique button.
    void setOblique(const Camera& oblique);
    /// The standard views and Fit.
    QWidget* makeViewButtons();
    /// Shown over the picture, such as that it is stale.
    void setNotice(const QString& text, bool veiled);
    /// Drawn over the scene, in its frame. It redraws.
    void setNotes(Notes notes);
    /// A key to the notes' lines, in a corner.
    void setKey(Notes key);
    /// The point at the focus's depth under a pixel, and the pixel over a point.
    Vec3 pointAt(const QPointF& pixel) const;
    QPointF pixelOf(const Vec3& point) const;

    /// In mm.
    double pixelSize() const { return 2 * camera_.halfHeight / height(); }

    /// With its notes, axes and scale bar.
    QImage picture();

    int framesDrawn() const { return frames_; }

    /// Hears the pixel of a left click that was no drag.
    std::function<void(const QPointF&)> onClick = [](const QPointF&) {};
    /// While set, the left button drags this instead of orbiting.
    /// It hears from where, to where, and whether the button has been released.
    std::function<void(const QPointF&, const QPointF&, bool)> onDrag;
    std::function<void()> onCameraMoved = [] {};
    /// The height about which to orbit, so that a close-up does not swing out of view.
    std::optional<double> pivotHeight;

protected:
    void paintEvent(QPaintEvent*) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    void cameraMoved();

    Scene scene_;
    Camera camera_;
    Camera oblique_;
    std::vector<Vec3> extent_{Vec3::Zero(), Vec3::Ones()};
    SceneRenderer renderer_{scene_};
    /// The scene as it was last drawn; null once that is out of date.
    QImage drawn_;
    std::unique_ptr<ViewOverlay> overlay_;
    /// Where the button went down, and where the drag has got to.
    QPointF pressed_;
    QPointF last_;
    bool dragged_ = false;
    /// Until the user moves the camera, it keeps the extent in view.
    bool fitted_ = false;
    int frames_ = 0;
    /// Runs while the picture changes. Only one that has come to rest is smoothed, which takes
    /// time.
    QTimer changing_;
};

} // namespace facetcam
