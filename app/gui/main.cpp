// facetcam-gui: reads its options, and opens the window or saves a picture of it.

#include "app/gui/shell/application.h"
#include "app/gui/shell/main_window.h"
#include "app/gui/widgets/dialogs.h"
#include "app/gui/widgets/widgets.h"
#include "cam/job/job_reader.h"
#include "cam/nc/program_name.h"
#include "core/base/pending_file.h"

#include <QApplication>
#include <QCommandLineParser>
#include <iostream>

namespace facetcam {
namespace {

/// The exit status when the options or the job are refused.
constexpr int refused = 2;

void saveScreenshot(MainWindow& window, const QString& path) {
    // Idle several times in a row, since one task's result may start the next, and a 3D view is
    // smoothed only once it rests.
    constexpr int lookMilliseconds = 50;
    int idleLooks = 0;
    while (idleLooks < 6) {
        QEventLoop loop;
        QTimer::singleShot(lookMilliseconds, &loop, &QEventLoop::quit);
        loop.exec();
        idleLooks = BackgroundTask::anyBusy() ? 0 : idleLooks + 1;
    }

    saveFile(path.toStdString(), pngOf(window.grab().toImage()).toStdString());
}

/// The step that --step names; else Design if there is a file, and Examples if there is none.
WorkStep startingStep(const QCommandLineParser& options) {
    if (!options.isSet("step")) {
        return options.positionalArguments().empty() ? WorkStep::Examples : WorkStep::Design;
    }

    // In the order of WorkStep.
    const QStringList steps{"examples", "design",   "machining", "preview",
                            "export",   "analysis", "program"};
    const qsizetype step = steps.indexOf(options.value("step"));
    if (step < 0) {
        throw InputError("--step", say("one of {}", steps.join(", ").toStdString()));
    }
    return static_cast<WorkStep>(step);
}

int runWindow(const QCommandLineParser& options) {
    const QStringList files = options.positionalArguments();
    if (files.size() > 1) {
        throw InputError(say("give one job at a time"));
    }
    const WorkStep step = startingStep(options);
    std::vector<std::string> overrides;
    for (const QString& assignment : options.values("set")) {
        overrides.push_back(assignment.toStdString());
    }

    // The window always holds a job. An example stands in if none is given, or if it is refused.
    const std::string example = ":/examples/rtp-brick.toml";
    const bool isSource = !files.empty() && sourceKindOf(files[0].toStdString());
    const bool isProgram = !files.empty() && !isSource && seemsToBeProgram(files[0].toStdString());
    std::optional<Job> job;
    std::string refusal;
    try {
        if (isProgram) {
            // The overrides are then the machine's, and not the job's.
            job = loadJob(example);
        } else {
            job = loadJob(files.empty() || isSource ? example : files[0].toStdString(), overrides);
        }
    } catch (const InputError& error) {
        // Nobody is there to read a dialog.
        if (options.isSet("screenshot")) {
            throw;
        }
        refusal = error.what();
    }

    MainWindow window(job ? *job : loadJob(example),
                      job && !isProgram && !isSource ? step : WorkStep::Examples);
    if (isProgram) {
        window.openProgram(files[0].toStdString(), overrides);
    }
    if (isSource) {
        window.open(files[0].toStdString());
    }
    window.show();
    if (options.isSet("screenshot")) {
        saveScreenshot(window, options.value("screenshot"));
        return 0;
    }

    // The dialogs wait for the event loop, so that they open over the window.
    QTimer::singleShot(0, &window, [&] {
        if (!job) {
            showError(&window, qt(refusal));
        }
        window.offerRecovery();
    });
    return QApplication::exec();
}

} // namespace
} // namespace facetcam

int main(int argc, char** argv) {
    using namespace facetcam;

    // With no display, Qt would abort before even --help could answer.
    const bool blind = qEnvironmentVariableIsEmpty("DISPLAY") &&
                       qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY") &&
                       qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM");
    if (blind) {
        qputenv("QT_QPA_PLATFORM", "offscreen");
    }

    prepareBeforeApplication();
    const QApplication application(argc, argv);
    prepareApplication();

    QCommandLineParser options;
    options.setApplicationDescription("The FacetCAM window.");
    options.addHelpOption();
    options.addVersionOption();
    options.addPositionalArgument("JOB", "A job file, or an NC file to show by itself.", "[JOB]");
    options.addOptions({{"screenshot", "Save the window once it is drawn, and exit.", "PNG"},
                        {"set", "Override a key.", "table.key=value"},
                        {"step", "Start at this step, such as preview.", "step"}});

    try {
        // process() would end the program by itself on a bad option, and with another status.
        if (!options.parse(QApplication::arguments())) {
            throw InputError(options.errorText().toStdString());
        }
        options.process(application);
        if (blind && !options.isSet("screenshot")) {
            throw InputError(say("there is no display; the command facetcam needs none"));
        }
        return runWindow(options);
    } catch (const std::exception& error) {
        std::cerr << "error: " << error.what() << '\n';
        return refused;
    }
}
