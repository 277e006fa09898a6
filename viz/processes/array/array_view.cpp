#include "viz/processes/array/array_view.h"

#include "cam/cutting/job_keys.h"
#include "cam/processes/array/tools/tool.h"
#include "viz/processes/array/array_part_view.h"
#include "viz/processes/array/array_playback.h"
#include "viz/processes/array/array_studies.h"
#include "viz/processes/array/design_sketches.h"
#include "viz/processes/array/machining_sketches.h"
#include "viz/processes/array/mask_picture.h"
#include "viz/processes/array/part_picture.h"

namespace facetcam {
namespace {

/// The first tool's sketch with the second's values, and with its marks under the second's keys.
Sketch finishingToolSketch(const Settings& job, const std::string& key) {
    Sketch sketch = toolSketch(withFinishingTool(job), key.substr(key.find("tool.")));
    for (Sketch::Mark& mark : sketch.marks) {
        mark.key = "finish_" + mark.key;
    }
    return sketch;
}

class ArrayView : public ProcessView {
public:
    Sketch sketch(const Settings& job, const std::string& key) const override {
        const std::string table = key.substr(0, key.find('.'));
        if (table == "tool") {
            return toolSketch(job, key);
        }
        if (table == "finish_tool") {
            return finishingToolSketch(job, key);
        }
        if (table == "layout") {
            return layoutSketch(job, key);
        }
        if (table == "process") {
            return processSketch(job);
        }
        if (table == "stock" || table == "base" || table == "setup") {
            return stockSketch(job);
        }
        return structureSketch(job);
    }

    Drawing source(const Settings& job) const override { return maskPicture(job); }

    Drawing picture(const Settings& job) const override { return arrayPicture(job); }

    std::string toolAlignment(const Settings& job) const override {
        return translated(findNamed(toolKinds(), job.text(keys::tool::kind))->alignment);
    }

    std::shared_ptr<const PartView> part(std::shared_ptr<const Workpiece> workpiece,
                                         std::shared_ptr<const Plan> plan) const override {
        return arrayPartView(std::move(workpiece), std::move(plan));
    }

    std::unique_ptr<Playback> playback(const Verification& verification) const override {
        return arrayPlayback(verification);
    }

    std::vector<Study> studies(const Settings&) const override { return arrayStudies(); }
};

} // namespace

const ProcessView& arrayView() {
    static const ArrayView view;
    return view;
}

} // namespace facetcam
