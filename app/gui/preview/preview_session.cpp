#include "app/gui/preview/preview_session.h"

#include "cam/job/export/export.h"
#include "cam/job/export/file_names.h"
#include "cam/job/export/posted_program.h"
#include "cam/job/verify/verify.h"
#include "cam/nc/nc_reader.h"
#include "core/base/message.h"
#include "viz/job/process_views.h"
#include "viz/meshes/mesh_cut.h"
#include "viz/process/trail.h"

namespace facetcam {
namespace {

/// The plane that lays a place bare, for a viewer who stands too low to see it over the surface.
std::optional<Plane> openingFor(const Vec3& place, const Vec3& outward, const Vec3& toViewer) {
    // Ours. It goes by the camera alone, so that the stock does not open and shut as the tool
    // moves.
    const double height = toViewer.dot(outward);
    if (height > degrees(28).sin()) {
        return std::nullopt;
    }

    // Square to the surface, as a section is, unless the viewer is well below it.
    const bool isBelow = height < degrees(-60).sin();
    return Plane::through(place, isBelow ? toViewer : Vec3(toViewer - height * outward));
}

} // namespace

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
    scene = std::make_unique<MachineScene>(machine());
}

Vec3 PreviewSession::tipAt(const Timeline::Moment& moment) const {
    const Axes axes = timeline().axesAt(moment);
    const int cutter = timeline().cutterAt(moment.move);
    return playback->machine().toolToWork(axes, cutter).shift;
}

Placement PreviewSession::workToCloseView(const Timeline::Moment& moment) const {
    const Axes axes = timeline().axesAt(moment);
    return machine().bedToCloseView(axes) * machine().workToBed(axes);
}

Timeline::Moment PreviewSession::momentOf(const Finding& finding) const {
    const std::int64_t last = timeline().size() - 1;
    return {.move = finding.move >= 0 ? std::min(finding.move, last) : last,
            .share = finding.share};
}

Vec3 PreviewSession::placeWorkedAt(const Timeline::Moment& moment) const {
    // Ours: more than any link of our own has moves.
    constexpr std::int64_t longestLink = 400;
    const std::optional<std::int64_t> cut =
        nextCut(timeline(), *playback, moment.move, longestLink);
    return tipAt(cut && *cut > moment.move ? Timeline::Moment{.move = *cut, .share = 1} : moment);
}

PreviewFrame PreviewSession::frame(const FrameWish& wish) {
    PreviewFrame made{.moment = wish.moment,
                      .subject = placeWorkedAt(wish.moment),
                      .trail = trailAt(timeline(), *playback, wish.moment)};
    if (wish.held) {
        // A gouge is deepest on a corner of the diamond, where a section would only graze it.
        constexpr double towardTip = 0.1 * micrometre;
        made.subject = *wish.held + towardTip * (tipAt(wish.moment) - *wish.held).normalized();
    }

    const Placement toView = workToCloseView(wish.moment);
    if (wish.clip) {
        made.cuts.push_back(placedPlane(*wish.clip, toView.inverse()));
    }
    if (wish.toViewer) {
        const Vec3 place = toView(made.subject);
        if (const auto opening =
                openingFor(place, playback->bearingsAt(place).outward, *wish.toViewer)) {
            made.cuts.push_back(placedPlane(*opening, toView.inverse()));
        }
    }

    // A collision elsewhere on the machine has no section.
    const bool isOnStock = grownBox(playback->stockBounds(), micrometre).contains(made.subject);
    // The detail goes with the camera, which keeps to the tool unless a place is held.
    const Vec3 followed = wish.held ? made.subject : tipAt(wish.moment);
    {
        const std::scoped_lock lock(mutex);
        Playback::Frame cut =
            playback->frame({.moment = wish.moment,
                             .detail = wish.detail.value_or(followed),
                             .reach = wish.reach,
                             .pixel = wish.pixel,
                             .section = isOnStock ? made.subject : placeWorkedAt(wish.moment),
                             .sectionAlong = wish.sectionAlong,
                             .colourByDeviation = wish.colourByDeviation});
        made.stock = std::move(cut.stock);
        made.section = std::move(cut.section);
        made.profile = std::move(cut.profile);
    }

    for (const Plane& plane : made.cuts) {
        made.stock = cutOpen(made.stock, plane);
    }
    made.drawn = made.stock;
    return made;
}

Rows PreviewSession::readoutAt(const Timeline::Moment& moment, const Operations* operations) const {
    const auto& axes = machine().machine().axes;
    const Stint* operation = operations != nullptr ? operations->at(moment.move) : nullptr;
    Rows rows{{say("Operation"), operation != nullptr ? operation->name : "–"}};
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
    if (const int cell = playback->cellAt(placeWorkedAt(moment)); cell >= 0) {
        rows.emplace_back(say("Cell"), std::to_string(cell + 1));
    }
    return rows;
}

} // namespace facetcam
