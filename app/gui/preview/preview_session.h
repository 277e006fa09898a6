#pragma once

#include "app/gui/preview/nc_listing.h"
#include "cam/process/plan.h"
#include "viz/process/operations.h"
#include "viz/scenes/machine_scene.h"

#include <mutex>

namespace facetcam {

/// What the user has chosen to see of one moment.
struct FrameWish {
    Timeline::Moment moment;
    /// A point of the work frame that stands in for the place being worked.
    std::optional<Vec3> held;
    /// Where a large part is drawn in detail, if not round that place, and how far round it.
    std::optional<Vec3> detail;
    double reach = infinity;
    /// In mm.
    double pixel = 0;
    bool sectionAlong = true;
    bool colourByDeviation = false;
    /// These two are in the frame of a close view. With a way to the viewer, the stock is cut open
    /// if it would hide the place from there.
    std::optional<Plane> clip;
    std::optional<Vec3> toViewer;
};

/// One moment, ready to be drawn. All is in the work frame.
struct PreviewFrame {
    Timeline::Moment moment;
    /// The place being worked, or the one that is held.
    Vec3 subject;
    Region cuts;
    Mesh stock;
    SceneMesh drawn;
    Notes trail;
    Chart section;
    Notes profile;
};

/// Verified programs, ready to be listed and played.
struct PreviewSession {
    /// With no paths it posts the plan's program; only then is `plan` needed.
    /// An empty dialect is detected. Throws InputError.
    PreviewSession(const Job& job, const Plan* plan, const std::vector<std::string>& paths,
                   const std::string& dialect, const Progress& progress);

    const Timeline& timeline() const { return *verification.timeline; }

    const MachineModel& machine() const { return playback->machine(); }

    /// The tool's reference point, in the work frame.
    Vec3 tipAt(const Timeline::Moment& moment) const;
    /// From the work frame to that of a close view.
    Placement workToCloseView(const Timeline::Moment& moment) const;
    /// Where a finding shows. One that no move is to blame for shows at the program's end.
    Timeline::Moment momentOf(const Finding& finding) const;
    /// The axes, feed, time, move and cell. The operations may be null.
    Rows readoutAt(const Timeline::Moment& moment, const Operations* operations) const;
    /// Any thread may call it.
    PreviewFrame frame(const FrameWish& wish);

    Verification verification;
    /// Every file that the verdict rests on, but for those that the job names.
    std::vector<std::string> files;
    /// One for each program, as Timeline::fileOf() counts them.
    std::vector<std::shared_ptr<const IndexedText>> texts;
    std::unique_ptr<Playback> playback;
    std::unique_ptr<MachineScene> scene;
    /// Frames and the STL export take turns at the playback.
    std::mutex mutex;

private:
    /// The tool's tip while it cuts, and else where it will cut next.
    Vec3 placeWorkedAt(const Timeline::Moment& moment) const;
};

} // namespace facetcam
