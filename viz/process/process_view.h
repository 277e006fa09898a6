#pragma once
#include "viz/drawing/sketch.h"
#include "viz/process/part_view.h"
#include "viz/process/playback.h"
#include "viz/process/study.h"

namespace facetcam {

/// By kind, the plots that a run can make.
using Plots = std::map<std::string, std::function<Chart()>>;

/// The pictures of one kind of job.
/// The window, the command line and the setup sheet draw only through these.
class ProcessView {
public:
    virtual ~ProcessView() = default;

    /// The sketch that explains a key of the job.
    virtual Sketch sketch(const Settings& job, const std::string& key) const = 0;
    /// What was made of the file or the prescription that the design comes from, such as a
    /// picture's mask. Empty if it has none. It may take long, and throws InputError.
    virtual Drawing source(const Settings& job) const = 0;
    /// The part from above, for a thumbnail. Throws InputError.
    virtual Drawing picture(const Settings& job) const = 0;
    /// How the operator aligns the tool, for the setup sheet.
    virtual std::string toolAlignment(const Settings& job) const = 0;

    /// `plan` is null if the job cannot be cut.
    virtual std::shared_ptr<const PartView> part(std::shared_ptr<const Workpiece> workpiece,
                                                 std::shared_ptr<const Plan> plan) const = 0;
    /// The verification must have been recorded.
    virtual std::unique_ptr<Playback> playback(const Verification& verification) const = 0;

    /// They refer to the verification, which must outlive them.
    virtual Plots plots(const Verification&) const { return {}; }

    /// Those that suit the job.
    virtual std::vector<Study> studies(const Settings&) const { return {}; }
};

} // namespace facetcam
