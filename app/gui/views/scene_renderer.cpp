#include "app/gui/views/scene_renderer.h"

#include <QOffscreenSurface>
#include <QOpenGLContext>

namespace facetcam {

SceneRenderer::SceneRenderer(Scene& scene) : scene_(scene) {}

SceneRenderer::~SceneRenderer() {
    // VTK must free what it holds in the context while that is there.
    if (context_ && context_->makeCurrent(surface_.get())) {
        scene_.detach();
        context_->doneCurrent();
    }
}

bool SceneRenderer::works() {
    static const bool works = [] {
        QOpenGLContext context;
        QOffscreenSurface surface;
        surface.create();
        return context.create() && context.makeCurrent(&surface) && !context.isOpenGLES() &&
               context.format().version() >= qMakePair(3, 2);
    }();
    return works;
}

QImage SceneRenderer::render(const Camera& camera, const QSize& size, bool smooth) {
    if (!context_ && works()) {
        surface_ = std::make_unique<QOffscreenSurface>();
        surface_->create();
        context_ = std::make_unique<QOpenGLContext>();
        context_->create();
    }
    if (!context_ || !context_->makeCurrent(surface_.get())) {
        return {};
    }

    QImage image(size, QImage::Format_RGBX8888);
    scene_.render(camera, size.width(), size.height(), smooth, image.bits());
    // OpenGL's first row is the lowest.
    return std::move(image).mirrored();
}

} // namespace facetcam
