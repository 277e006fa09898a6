#pragma once
#include "viz/scenes/scene.h"

#include <QImage>

class QOffscreenSurface;
class QOpenGLContext;

namespace facetcam {

/// Draws a scene off the screen, into an image.
///
/// An OpenGL widget would make Qt compose the whole window with OpenGL, whenever any part of it
/// changes. With a software renderer that takes longer than the scene itself.
class SceneRenderer {
public:
    /// The scene must outlive it.
    explicit SceneRenderer(Scene& scene);
    ~SceneRenderer();

    /// Whether this computer has the OpenGL that VTK needs.
    static bool works();

    /// The size is in device pixels. A null image if OpenGL fails.
    QImage render(const Camera& camera, const QSize& size, bool smooth);

private:
    Scene& scene_;
    /// Null until the first picture, since many a view is never shown.
    std::unique_ptr<QOffscreenSurface> surface_;
    std::unique_ptr<QOpenGLContext> context_;
};

} // namespace facetcam
