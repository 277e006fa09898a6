#include "app/gui/views/view_3d.h"

#include "app/gui/views/view_overlay.h"
#include "app/gui/widgets/theme.h"

#include <QMouseEvent>
#include <QOffscreenSurface>
#include <QOpenGLContext>
#include <QOpenGLWidget>

namespace facetcam {
namespace {

bool openGlWorks() {
    static const bool works = [] {
        QOpenGLContext context;
        QOffscreenSurface surface;
        surface.create();
        return context.create() && context.makeCurrent(&surface) && !context.isOpenGLES() &&
               context.format().version() >= qMakePair(3, 2);
    }();
    return works;
}

} // namespace

class View3d::Surface : public QOpenGLWidget {
public:
    explicit Surface(View3d& view) : QOpenGLWidget(&view), view_(view) {
        setAttribute(Qt::WA_TransparentForMouseEvents);
    }

    ~Surface() override {
        disconnect(lost_);
        release();
    }

protected:
    void initializeGL() override {
        view_.scene_.attach();
        lost_ = connect(context(), &QOpenGLContext::aboutToBeDestroyed, this, &Surface::release);
    }

    void paintGL() override {
        const QSize pixels = size() * devicePixelRatioF();
        view_.scene_.render(view_.camera_, pixels.width(), pixels.height());
        ++view_.frames_;
    }

private:
    void release() {
        makeCurrent();
        view_.scene_.detach();
        doneCurrent();
    }

    View3d& view_;
    QMetaObject::Connection lost_;
};

View3d::View3d(const char* name)
    : surface_(openGlWorks() ? new Surface(*this) : nullptr),
      overlay_(new ViewOverlay(*this, surface_ != nullptr)) {
    setObjectName(name);
    setMinimumSize(260, 200);
    setFocusPolicy(Qt::StrongFocus);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    scene_.setBackground(themeIsDark() ? Rgb{24, 28, 33} : Rgb{250, 251, 253});
}

// The surface needs the scene to release what it holds in the context.
View3d::~View3d() {
    delete surface_;
}

void View3d::redraw() {
    if (surface_ != nullptr) {
        surface_->update();
    }
    overlay_->update();
}

void View3d::cameraMoved() {
    fitted_ = false;
    redraw();
    onCameraMoved();
}

void View3d::fit() {
    camera_.fit(extent_, static_cast<double>(width()) / height());
    cameraMoved();
    fitted_ = true;
}

void View3d::closeUp(const Vec3& point, double halfHeight) {
    camera_.focus = point;
    camera_.halfHeight = halfHeight;
    cameraMoved();
}

Vec3 View3d::onHeight(const Vec3& point, double z) const {
    const Vec3 sight = camera_.toViewer();
    return sight.z() > 0.1 ? Vec3(point + sight * ((z - point.z()) / sight.z())) : point;
}

void View3d::look(Angle azimuth, Angle elevation) {
    camera_.azimuth = azimuth;
    camera_.elevation = elevation;
    if (fitted_) {
        fit();
    } else {
        cameraMoved();
    }
}

QWidget* View3d::makeViewButtons() {
    auto* buttons = new QWidget;
    QHBoxLayout* row =
        makeRow({makeIconButton("fit",
                                ui("Fit (F). Drag to orbit, drag with the right button or Shift to "
                                   "pan, and turn the wheel to zoom."),
                                [this] { fit(); })});
    const Camera oblique;
    for (const auto& [text, azimuth, elevation] :
         {std::tuple{ui("Oblique"), oblique.azimuth, oblique.elevation},
          {ui("Top"), degrees(-90), degrees(90)},
          {ui("Front"), degrees(-90), degrees(0)},
          {ui("Side"), degrees(0), degrees(0)}}) {
        auto* button = new QToolButton;
        button->setText(text);
        button->setAutoRaise(true);
        connect(button, &QToolButton::clicked, this,
                [this, across = azimuth, up = elevation] { look(across, up); });
        row->addWidget(button);
    }
    row->setContentsMargins({});
    row->setSpacing(0);
    buttons->setLayout(row);
    return buttons;
}

void View3d::setNotice(const QString& text, bool veiled) {
    overlay_->notice = text;
    overlay_->veiled = veiled;
    setAccessibleDescription(text);
    overlay_->update();
}

Vec3 View3d::pointAt(const QPointF& pixel) const {
    return camera_.pointAt(Vec2(2 * pixel.x() - width(), height() - 2 * pixel.y()) / height());
}

QPointF View3d::pixelOf(const Vec3& point) const {
    return QPointF(width(), height()) / 2 + QPointF(camera_.right().dot(point - camera_.focus),
                                                    -camera_.up().dot(point - camera_.focus)) /
                                                pixelSize();
}

QImage View3d::picture() {
    return surface_ != nullptr ? surface_->grabFramebuffer() : QImage();
}

void View3d::resizeEvent(QResizeEvent*) {
    if (surface_ != nullptr) {
        surface_->resize(size());
    }
    overlay_->resize(size());
    if (fitted_) {
        fit();
    }
}

void View3d::mousePressEvent(QMouseEvent* event) {
    pressed_ = last_ = event->position();
    dragged_ = false;
    if (pivotHeight && !fitted_) {
        camera_.focus = centreAtHeight(*pivotHeight);
    }
}

void View3d::mouseMoveEvent(QMouseEvent* event) {
    dragged_ = dragged_ || (event->position() - pressed_).manhattanLength() > 3;
    if (!dragged_) {
        return;
    }
    const QPointF before = std::exchange(last_, event->position());
    const bool left = event->buttons() == Qt::LeftButton && event->modifiers() != Qt::ShiftModifier;
    if (left && onDrag) {
        onDrag(pressed_, last_, false);
        return;
    }
    if (left) {
        camera_.orbit(degrees(0.4 * (before - last_).x()), degrees(0.4 * (last_ - before).y()));
    } else {
        camera_.focus += pointAt(before) - pointAt(last_);
    }
    cameraMoved();
}

void View3d::mouseReleaseEvent(QMouseEvent* event) {
    if (event->button() != Qt::LeftButton || event->modifiers() == Qt::ShiftModifier) {
        return;
    }
    if (onDrag) {
        onDrag(pressed_, event->position(), true);
    } else if (!dragged_) {
        onClick(event->position());
    }
}

void View3d::wheelEvent(QWheelEvent* event) {
    camera_.zoom(std::pow(0.8, event->angleDelta().y() / 120.0), pointAt(event->position()));
    cameraMoved();
}

void View3d::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    if (key == Qt::Key_F) {
        fit();
        return;
    }
    if (key == Qt::Key_Plus || key == Qt::Key_Minus) {
        camera_.zoom(key == Qt::Key_Plus ? 0.8 : 1.25, camera_.focus);
    } else if (key == Qt::Key_Left || key == Qt::Key_Right) {
        camera_.orbit(degrees(key == Qt::Key_Left ? 10 : -10), {});
    } else if (key == Qt::Key_Up || key == Qt::Key_Down) {
        camera_.orbit({}, degrees(key == Qt::Key_Down ? 10 : -10));
    } else {
        QWidget::keyPressEvent(event);
    }
    if (event->isAccepted()) {
        cameraMoved();
    }
}

} // namespace facetcam
