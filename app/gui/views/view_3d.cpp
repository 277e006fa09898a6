#include "app/gui/views/view_3d.h"

#include "app/gui/views/view_overlay.h"
#include "app/gui/widgets/theme.h"

#include <QMouseEvent>

namespace facetcam {

View3d::View3d(const char* name) : overlay_(std::make_unique<ViewOverlay>(*this)) {
    setAttribute(Qt::WA_OpaquePaintEvent);
    setObjectName(name);
    setMinimumSize(260, 200);
    setFocusPolicy(Qt::StrongFocus);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    scene_.setBackground(themeIsDark() ? Rgb{24, 28, 33} : Rgb{250, 251, 253});

    changing_.setSingleShot(true);
    connect(&changing_, &QTimer::timeout, this, [this] {
        drawn_ = {};
        update();
    });
}

View3d::~View3d() = default;

void View3d::redraw() {
    constexpr int restMilliseconds = 200;
    changing_.start(restMilliseconds);
    drawn_ = {};
    update();
}

void View3d::paintEvent(QPaintEvent*) {
    QPainter painter(this);
    const QSize pixels = size() * devicePixelRatioF();
    if (drawn_.size() != pixels) {
        drawn_ = renderer_.render(camera_, pixels, !changing_.isActive());
        drawn_.setDevicePixelRatio(devicePixelRatioF());
        ++frames_;
    }

    if (drawn_.isNull()) {
        painter.fillRect(rect(), palette().window());
        painter.drawText(rect().adjusted(30, 30, -30, -30), Qt::AlignCenter | Qt::TextWordWrap,
                         ui("The 3D view needs OpenGL 3.2, which does not work on this "
                            "computer. Editing, verifying and exporting still work."));
        return;
    }
    painter.drawImage(QPoint(), drawn_);
    overlay_->paint(painter);
}

void View3d::cameraMoved() {
    fitted_ = false;
    redraw();
    onCameraMoved();
}

void View3d::fit() {
    camera_.fit(extent_, static_cast<double>(width()) / height());
    fitted_ = true;
    redraw();
    onCameraMoved();
}

void View3d::closeUp(const Vec3& point, double halfHeight) {
    camera_.focus = point;
    camera_.halfHeight = halfHeight;
    cameraMoved();
}

Vec3 View3d::onHeight(const Vec3& point, double z) const {
    // Nearer to level than about 6°, the line would reach the height far out of view.
    constexpr double leastRise = 0.1;
    const Vec3 sight = camera_.toViewer();
    if (sight.z() > leastRise) {
        const double alongSight = (z - point.z()) / sight.z();
        return point + sight * alongSight;
    }
    return point;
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

void View3d::setOblique(const Camera& oblique) {
    oblique_ = oblique;
    camera_.stance = oblique.stance;
    camera_.azimuth = oblique.azimuth;
    camera_.elevation = oblique.elevation;
}

QWidget* View3d::makeViewButtons() {
    auto* buttons = new QWidget;
    const QString fitTip = ui("Fit (F). Drag to orbit, drag with the right button or Shift to pan, "
                              "and turn the wheel to zoom.");
    QHBoxLayout* row = makeRow({makeIconButton("fit", fitTip, [this] { fit(); })});

    const auto addButton = [&](const QString& text, const char* name, const auto& action) {
        auto* button = new QToolButton;
        button->setObjectName(name);
        button->setText(text);
        button->setAutoRaise(true);
        connect(button, &QToolButton::clicked, this, action);
        row->addWidget(button);
    };
    addButton(ui("Oblique"), "oblique", [this] { look(oblique_.azimuth, oblique_.elevation); });
    addButton(ui("Top"), "top", [this] { look(degrees(-90), degrees(90)); });
    addButton(ui("Front"), "front", [this] { look(degrees(-90), degrees(0)); });
    addButton(ui("Side"), "side", [this] { look(degrees(0), degrees(0)); });

    row->setContentsMargins({});
    row->setSpacing(0);
    buttons->setLayout(row);
    return buttons;
}

void View3d::setNotice(const QString& text, bool veiled) {
    overlay_->notice = text;
    overlay_->veiled = veiled;
    setAccessibleDescription(text);
    update();
}

void View3d::setNotes(Notes notes) {
    overlay_->notes = std::move(notes);
    redraw();
}

void View3d::setKey(Notes key) {
    overlay_->key = std::move(key);
}

Vec3 View3d::pointAt(const QPointF& pixel) const {
    const Vec2 inHalfHeights = Vec2(2 * pixel.x() - width(), height() - 2 * pixel.y()) / height();
    return camera_.pointAt(inHalfHeights);
}

QPointF View3d::pixelOf(const Vec3& point) const {
    return pixelIn(rect(), camera_, point);
}

QImage View3d::picture() {
    changing_.stop();
    drawn_ = {};
    return grab().toImage().convertToFormat(QImage::Format_RGB32);
}

void View3d::resizeEvent(QResizeEvent*) {
    redraw();
    if (fitted_) {
        fit();
    }
}

void View3d::mousePressEvent(QMouseEvent* event) {
    pressed_ = event->position();
    last_ = pressed_;
    dragged_ = false;

    // The focus slides along the line of sight, so the picture does not move.
    if (pivotHeight && !fitted_) {
        camera_.focus = centreAtHeight(*pivotHeight);
    }
}

void View3d::mouseMoveEvent(QMouseEvent* event) {
    // Ours: a hand that moves no more than this, in pixels, is still clicking.
    constexpr double clickSlack = 3;
    dragged_ = dragged_ || (event->position() - pressed_).manhattanLength() > clickSlack;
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
        constexpr double degreesPerPixel = 0.4;
        const Angle across = degrees(degreesPerPixel * (before - last_).x());
        const Angle upward = degrees(degreesPerPixel * (last_ - before).y());
        camera_.orbit(across, upward);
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
    // Qt counts eighths of a degree, and a notch of most wheels is 15°.
    constexpr double unitsPerNotch = 120;
    constexpr double zoomPerNotch = 0.8;
    const double notches = event->angleDelta().y() / unitsPerNotch;
    camera_.zoom(std::pow(zoomPerNotch, notches), pointAt(event->position()));
    cameraMoved();
}

void View3d::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    if (key == Qt::Key_F) {
        fit();
        return;
    }

    constexpr double zoomIn = 0.8;
    constexpr double zoomOut = 1.25;
    constexpr double degreesPerPress = 10;
    switch (key) {
    case Qt::Key_Plus:
        camera_.zoom(zoomIn, camera_.focus);
        break;
    case Qt::Key_Minus:
        camera_.zoom(zoomOut, camera_.focus);
        break;
    case Qt::Key_Left:
        camera_.orbit(degrees(degreesPerPress), {});
        break;
    case Qt::Key_Right:
        camera_.orbit(degrees(-degreesPerPress), {});
        break;
    case Qt::Key_Down:
        camera_.orbit({}, degrees(degreesPerPress));
        break;
    case Qt::Key_Up:
        camera_.orbit({}, degrees(-degreesPerPress));
        break;
    default:
        QWidget::keyPressEvent(event);
    }

    if (event->isAccepted()) {
        cameraMoved();
    }
}

} // namespace facetcam
