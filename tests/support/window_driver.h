#pragma once
#include "app/gui/editing/field.h"
#include "app/gui/shell/main_window.h"
#include "app/gui/views/view_3d.h"
#include "tests/support/jobs.h"

#include <QCoreApplication>
#include <QDialog>

namespace facetcam {

/// Gives the process a home of its own, so that no test sees or changes the user's settings.
class WindowApplication {
public:
    WindowApplication(int& argc, char** argv);
    ~WindowApplication();

private:
    Scratch home_;
    std::unique_ptr<QCoreApplication> application_;
};

/// The real window, worked by mouse and keyboard.
class WindowDriver {
public:
    explicit WindowDriver(const Job& job, WorkStep step = WorkStep::Design);

    /// The visible widget of that name. Throws if there is none.
    template <class Widget = QWidget>
    Widget& find(const QString& name, QWidget* within = nullptr) {
        for (Widget* widget : (within != nullptr ? within : &window)->findChildren<Widget*>(name)) {
            if (widget->isVisible()) {
                return *widget;
            }
        }
        throw std::runtime_error("no visible widget " + name.toStdString());
    }

    /// Until no background work is left and the picture is drawn.
    static void settle();
    void goTo(WorkStep step);
    void type(const QString& key, const QString& text, int editor = 0, QWidget* within = nullptr);
    void choose(const QString& name, const QString& item);
    void click(const QString& name, QWidget* within = nullptr);
    void clickAt(View3d& view, const Vec3& point);
    void drop(const std::string& path);
    void press(const QKeySequence& keys);
    /// Triggers the menu entry with that text.
    void trigger(const QString& text, QWidget* within = nullptr);
    /// Opens a button's menu, and takes the entry that starts with that text.
    void chooseFromMenu(const QString& button, const QString& text);
    std::string text(const QString& label);

    /// Answers the next dialog that opens; calls queue up in order.
    void onDialog(std::function<void(QDialog&)> answer);
    void answerWithPath(const std::string& path);
    void answerWithButton(int standardButton);

    MainWindow window;

private:
    std::deque<std::function<void(QDialog&)>> answers_;
    QTimer watcher_;
};

} // namespace facetcam
