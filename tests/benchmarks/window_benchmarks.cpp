#include "app/gui/preview/preview_page.h"
#include "cam/job/job_reader.h"
#include "core/base/text.h"
#include "tests/benchmarks/measure.h"
#include "tests/support/window_driver.h"

#include <QScrollBar>
#include <QTest>

namespace facetcam {
namespace {

/// From an action until the picture that follows from it has been drawn.
template <class Action>
double untilDrawn(View3d& view, const Action& action) {
    return secondsOf([&] {
        action();
        while (BackgroundTask::anyBusy()) {
            QTest::qWait(1);
        }
        QCoreApplication::processEvents();
        view.repaint();
    });
}

double slowestSeek(WindowDriver& user) {
    double slowest = 0;
    for (int i = 1; i <= 24; ++i) {
        slowest = std::max(slowest, untilDrawn(user.find<View3d>("machineView"), [&] {
                               user.find<QSlider>("time").setValue(i * 618034 % 1000000);
                           }));
    }
    return slowest;
}

void benchmarkEditing() {
    WindowDriver user(example("hex-dsc"));
    auto& view = user.find<View3d>("designView");
    double slowest = 0;
    for (int i = 1; i <= 8; ++i) {
        slowest =
            std::max(slowest, untilDrawn(view, [&] {
                         user.window.document().setValue("structure.diameter", 0.3 - 1e-4 * i);
                     }));
    }
    atMost("Edit of 2,002 cells until redrawn, s", slowest, 0.2);
    note("That / drawing the picture alone", slowest / bestOfThree([&] { view.picture(); }));
}

/// With the slowest of the three cameras.
double framesASecond(WindowDriver& user) {
    auto& view = user.find<View3d>("machineView");
    Transport& transport = user.find<PreviewPage>("previewPage").transport();
    double least = infinity;
    for (const char* shot : {"Whole machine", "Workpiece", "Follow the tool"}) {
        user.choose("shot", shot);
        transport.setPlaying(true);
        const int before = view.framesDrawn();
        QEventLoop loop;
        QTimer::singleShot(2000, &loop, &QEventLoop::quit);
        const double seconds = secondsOf([&] { loop.exec(); });
        least = std::min(least, (view.framesDrawn() - before) / seconds);
        transport.setPlaying(false);
    }

    return least;
}

void benchmarkPlayback() {
    for (const std::string& path : examplePaths()) {
        WindowDriver user(loadJob(path), WorkStep::Preview);
        atLeast("Frames a second, " + fileNameOf(path), framesASecond(user), 30);
    }

    WindowDriver user(example("rtp-brick"), WorkStep::Preview);
    user.choose("shot", "Workpiece");
    const double seek = slowestSeek(user);
    atMost("Slowest seek in 663 cells, s", seek, 0.5);
    note("That / drawing the picture alone",
         seek / bestOfThree([&] { user.find<View3d>("machineView").picture(); }));
}

void benchmarkLargeWindow() {
    WindowDriver user(example("hex-dsc"));
    user.goTo(WorkStep::Preview);
    user.goTo(WorkStep::Design);
    QElapsedTimer gap;
    QTimer heartbeat;
    qint64 longest = 0;
    QObject::connect(&heartbeat, &QTimer::timeout,
                     [&] { longest = std::max(longest, gap.restart()); });
    gap.start();
    heartbeat.start(2);
    note("Opening 170,274 cells, s", untilDrawn(user.find<View3d>("designView"), [&] {
             user.window.document().reset(example("hex-dsc", mouldOf(100, 100)));
         }));
    user.type("layout.offset", "0.1");
    note("Posting, verifying and loading it for playback, s",
         secondsOf([&] { user.goTo(WorkStep::Preview); }));
    note("Slowest seek in it, s", slowestSeek(user));
    QScrollBar* lines = user.find<NcListing>("listing").verticalScrollBar();
    for (int i = 1; i <= 10; ++i) {
        lines->setValue(lines->maximum() / 10 * i);
        QTest::qWait(20);
    }
    atMost("Longest stall of the UI thread, drawing included, s",
           static_cast<double>(longest) / 1000, 0.1);
}

const bool windowAdded = addBenchmark("Editing", benchmarkEditing) &&
                         addBenchmark("Playback", benchmarkPlayback) &&
                         addBenchmark("LargeWindow", benchmarkLargeWindow);

} // namespace
} // namespace facetcam
