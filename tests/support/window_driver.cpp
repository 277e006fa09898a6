#include "tests/support/window_driver.h"

#include "app/gui/shell/application.h"

#include <QApplication>
#include <QMenu>
#include <QMessageBox>
#include <QMimeData>
#include <QTest>

namespace facetcam {

WindowApplication::WindowApplication(int& argc, char** argv) {
    for (const char* variable : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_RUNTIME_DIR"}) {
        qputenv(variable, home_.path("").c_str());
    }
    qputenv("LANGUAGE", "en");
    qputenv("LIBGL_ALWAYS_SOFTWARE", "1");
    QCoreApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    prepareBeforeApplication();
    application_ = std::make_unique<QApplication>(argc, argv);
    prepareApplication();
}

WindowApplication::~WindowApplication() = default;

WindowDriver::WindowDriver(const Job& job, WorkStep step) : window(job, step) {
    QObject::connect(&watcher_, &QTimer::timeout, [this] {
        auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget());
        if (dialog == nullptr || dialog->property("answered").toBool()) {
            return;
        }
        if (answers_.empty()) {
            qFatal("an unexpected dialog: %s",
                   qPrintable(dialog->windowTitle() + " " + dialog->property("text").toString()));
        }
        dialog->setProperty("answered", true);
        // From a timer of its own, since the answer may open a further dialog.
        QTimer::singleShot(0, dialog, [dialog, answer = answers_.front()] { answer(*dialog); });
        answers_.pop_front();
    });
    watcher_.start(10);
    window.show();
    window.activateWindow();
    if (!QTest::qWaitForWindowActive(&window, 60000)) {
        throw std::runtime_error("the window did not open");
    }
    settle();
}

void WindowDriver::settle() {
    for (int idle = 0; idle < 3; idle = BackgroundTask::anyBusy() ? 0 : idle + 1) {
        QTest::qWait(10);
    }
}

void WindowDriver::goTo(WorkStep step) {
    auto& tabs = find<QTabBar>("steps");
    QTest::mouseClick(&tabs, Qt::LeftButton, {}, tabs.tabRect(static_cast<int>(step)).center());
    settle();
}

void WindowDriver::type(const QString& key, const QString& text, int editor, QWidget* within) {
    QWidget& field = find(key, within);
    QWidget* edit =
        field.findChildren<QLineEdit*>().value(editor, qobject_cast<QLineEdit*>(&field));
    edit->setFocus();
    QTest::keySequence(edit, QKeySequence::SelectAll);
    QTest::keyClicks(edit, text);
    settle();
}

void WindowDriver::choose(const QString& name, const QString& item) {
    QWidget& field = find(name);
    QComboBox* combo = field.findChildren<QComboBox*>().value(0, qobject_cast<QComboBox*>(&field));
    const int index = combo->findText(item, Qt::MatchStartsWith);
    if (index < 0) {
        throw std::runtime_error(item.toStdString() + " is not offered");
    }
    combo->setCurrentIndex(index);
    Q_EMIT combo->activated(index);
    settle();
}

void WindowDriver::click(const QString& name, QWidget* within) {
    QWidget& widget = find(name, within);
    QTest::mouseClick(&widget, Qt::LeftButton, {}, QPoint(8, widget.height() / 2));
    settle();
}

void WindowDriver::clickAt(View3d& view, const Vec3& point) {
    QTest::mouseClick(&view, Qt::LeftButton, {}, view.pixelOf(point).toPoint());
    settle();
}

void WindowDriver::drop(const std::string& path) {
    QMimeData data;
    data.setUrls({QUrl::fromLocalFile(QString::fromStdString(path))});
    QDragEnterEvent enter({9, 9}, Qt::CopyAction, &data, Qt::LeftButton, {});
    QDropEvent drop({9, 9}, Qt::CopyAction, &data, Qt::LeftButton, {});
    QCoreApplication::sendEvent(&window, &enter);
    QCoreApplication::sendEvent(&window, &drop);
    settle();
}

void WindowDriver::press(const QKeySequence& keys) {
    window.activateWindow();
    if (!QTest::qWaitForWindowActive(&window, 60000)) {
        throw std::runtime_error("the window is not active");
    }
    QTest::keySequence(window.focusWidget() != nullptr ? window.focusWidget() : &window, keys);
    settle();
}

void WindowDriver::trigger(const QString& text, QWidget* within) {
    QWidget* top = within != nullptr ? within : window.menuWidget();
    for (QMenu* menu : top->findChildren<QMenu*>()) {
        Q_EMIT menu->aboutToShow();
    }
    for (QAction* action : top->findChildren<QAction*>()) {
        if (action->text().startsWith(text)) {
            action->trigger();
            settle();
            return;
        }
    }
    throw std::runtime_error(text.toStdString() + " is in no menu");
}

void WindowDriver::chooseFromMenu(const QString& button, const QString& text) {
    // From a timer, since the click on the button returns only once its menu has closed.
    QMenu* menu = find<QPushButton>(button).menu();
    bool found = false;
    QTimer::singleShot(0, menu, [&] {
        for (QAction* action : menu->actions()) {
            if (!found && action->isEnabled() && action->text().startsWith(text)) {
                found = true;
                // By key, since a newer Qt takes no click in a menu that the pointer has not
                // roamed.
                menu->setActiveAction(action);
                QTest::keyClick(menu, Qt::Key_Return);
            }
        }
        menu->close();
    });
    click(button);
    if (!found) {
        throw std::runtime_error(text.toStdString() + " is not in the menu");
    }
}

std::string WindowDriver::text(const QString& label) {
    return find<QLabel>(label).text().toStdString();
}

void WindowDriver::onDialog(std::function<void(QDialog&)> answer) {
    answers_.push_back(std::move(answer));
}

void WindowDriver::answerWithPath(const std::string& path) {
    onDialog([path](QDialog& dialog) {
        dialog.findChild<QLineEdit*>("fileNameEdit")->setText(QString::fromStdString(path));
        dialog.accept();
    });
}

void WindowDriver::answerWithButton(int standardButton) {
    onDialog([=](QDialog& dialog) {
        static_cast<QMessageBox&>(dialog)
            .button(static_cast<QMessageBox::StandardButton>(standardButton))
            ->click();
    });
}

} // namespace facetcam
