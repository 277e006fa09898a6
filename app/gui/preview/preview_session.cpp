#include "app/gui/preview/preview_session.h"

#include "cam/job/export/export.h"
#include "cam/job/export/file_names.h"
#include "cam/job/export/posted_program.h"
#include "cam/job/verify/verify.h"
#include "cam/nc/nc_reader.h"
#include "core/base/message.h"
#include "viz/job/process_views.h"

namespace facetcam {

PreviewSession::PreviewSession(const Job& job, const Plan* plan,
                               const std::vector<std::string>& paths, const std::string& dialect,
                               const Progress& progress) {
    // The share of the progress bar that is given to posting.
    constexpr double postingShare = 0.15;
    const std::vector<TextFile> programs =
        paths.empty()
            ? std::vector{postedProgram(*plan, {dialect}, {}, progress.part(0, postingShare))}
            : openPrograms(paths);
    const VerifyOptions options{
        .dialect = dialect, .record = true, .servoTables = servoTablesBeside(job, paths)};
    verification = verify(job, programs, options, progress.part(postingShare, 1));

    files = withServoTablePaths(paths);
    for (const TextFile& called : verification.calledFiles) {
        files.push_back(called.name());
    }

    for (const TextFile& program : programs) {
        texts.push_back(std::make_shared<IndexedText>(program));
    }
    playback = viewOf(job.values).playback(verification);
}

Vec3 PreviewSession::tipAt(const Timeline::Moment& moment) const {
    const Axes axes = timeline().axesAt(moment);
    const int cutter = timeline().cutterAt(moment.move);
    return playback->machine().toolToWork(axes, cutter).shift;
}

Rows PreviewSession::readoutAt(const Timeline::Moment& moment) const {
    const auto& axes = playback->machine().axes();
    Rows rows;
    for (int i = 0; i < std::ssize(axes); ++i) {
        if (axes[i].moves()) {
            const char* unit = i < 3 ? " mm" : "°";
            const double position = timeline().axesAt(moment)[i];
            rows.emplace_back(std::string(1, axes[i].letter),
                              fmt::format("{:.6f}{}", position, unit));
        }
    }

    const double feed = timeline()[moment.move].feed;
    rows.emplace_back(say("Feed"), feed < 0 ? say("rapid") : fmt::format("{:.4g} mm/min", feed));
    rows.emplace_back(say("Elapsed"), durationText(timeline().timeOf(moment)));
    rows.emplace_back(say("Machine time"), durationText(timeline().duration()));
    rows.emplace_back(say("Move"), say("{} of {}", moment.move + 1, timeline().size()));
    if (const int cell = playback->cellAt(tipAt(moment)); cell >= 0) {
        rows.emplace_back(say("Cell"), std::to_string(cell + 1));
    }
    return rows;
}

} // namespace facetcam
