#pragma once

#include "app/gui/preview/nc_listing.h"
#include "cam/process/plan.h"
#include "viz/process/playback.h"

#include <mutex>

namespace facetcam {

/// Verified programs, ready to be listed and played.
struct PreviewSession {
    /// With no paths it posts the plan's program; only then is `plan` needed.
    /// An empty dialect is detected. Throws InputError.
    PreviewSession(const Job& job, const Plan* plan, const std::vector<std::string>& paths,
                   const std::string& dialect, const Progress& progress);

    const Timeline& timeline() const { return *verification.timeline; }

    /// The tool's reference point, in the work frame.
    Vec3 tipAt(const Timeline::Moment& moment) const;
    /// The axes, feed, time, move and cell.
    Rows readoutAt(const Timeline::Moment& moment) const;

    Verification verification;
    /// Every file that the verdict rests on, but for those that the job names.
    std::vector<std::string> files;
    /// One for each program, as Timeline::fileOf() counts them.
    std::vector<std::shared_ptr<const IndexedText>> texts;
    std::unique_ptr<Playback> playback;
    /// Frames and the STL export take turns at the playback.
    std::mutex mutex;
};

} // namespace facetcam
