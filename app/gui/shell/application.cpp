#include "app/gui/shell/application.h"

#include <QAbstractSpinBox>
#include <QApplication>
#include <QComboBox>
#include <QKeyEvent>
#include <QLineEdit>
#include <QPainter>
#include <QSlider>
#include <QSurfaceFormat>
#include <QSvgRenderer>
#include <clocale>

namespace facetcam {
namespace {

/// Sees every event of the application, and keeps keys and the wheel from editing by accident.
class InputRules : public QObject {
public:
    using QObject::QObject;

    bool eventFilter(QObject* target, QEvent* event) override {
        if (event->type() == QEvent::ShortcutOverride &&
            qobject_cast<QLineEdit*>(target) != nullptr) {
            // Undo belongs to the job, not to the field that has the focus.
            const auto* key = static_cast<QKeyEvent*>(event);
            return QApplication::activeModalWidget() == nullptr &&
                   (key->matches(QKeySequence::Undo) || key->matches(QKeySequence::Redo));
        }

        if (event->type() != QEvent::Wheel && event->type() != QEvent::Polish) {
            return false;
        }
        const bool takesWheel = qobject_cast<QComboBox*>(target) != nullptr ||
                                qobject_cast<QAbstractSpinBox*>(target) != nullptr ||
                                qobject_cast<QSlider*>(target) != nullptr;
        if (!takesWheel) {
            return false;
        }

        // With this policy a click or Tab gives the field the focus, but the wheel does not.
        auto* field = static_cast<QWidget*>(target);
        if (event->type() == QEvent::Polish) {
            field->setFocusPolicy(Qt::StrongFocus);
        }

        // The wheel scrolls the form past a field that has no focus.
        const bool passes = event->type() == QEvent::Wheel && !field->hasFocus();
        if (passes) {
            event->ignore();
        }
        return passes;
    }
};

} // namespace

void prepareBeforeApplication() {
    // What VTK needs.
    QSurfaceFormat format;
    format.setVersion(3, 2);
    format.setProfile(QSurfaceFormat::CoreProfile);
    format.setDepthBufferSize(24);
    QSurfaceFormat::setDefaultFormat(format);

    QCoreApplication::setOrganizationName("facetcam");
    QCoreApplication::setApplicationName("facetcam");
    QCoreApplication::setApplicationVersion(FACETCAM_VERSION);
}

void prepareApplication() {
    // Qt adopts the user's locale, and C libraries would then write decimal commas into CAD files.
    std::setlocale(LC_NUMERIC, "C");
    QCoreApplication::instance()->installEventFilter(new InputRules(QCoreApplication::instance()));

    QPixmap icon(128, 128);
    icon.fill(Qt::transparent);
    QPainter painter(&icon);
    QSvgRenderer(QString(":/data/facetcam.svg")).render(&painter);
    QApplication::setWindowIcon(icon);
    QApplication::setDesktopFileName("facetcam");
}

} // namespace facetcam

#ifdef __SANITIZE_ADDRESS__
// Keeps the OpenGL driver loaded. Once it is unloaded, what its globals point to looks like a leak.
extern "C" int dlclose(void*) noexcept {
    return 0;
}
#endif
