#include "viz/processes/turning/turning_view.h"

#include "core/settings/tolerance_key.h"
#include "viz/processes/turning/part_look.h"
#include "viz/processes/turning/surface_charts.h"
#include "viz/processes/turning/turned_meshes.h"
#include "viz/processes/turning/turning_charts.h"
#include "viz/processes/turning/turning_playback.h"
#include "viz/processes/turning/turning_sketches.h"
#include "viz/processes/turning/turning_studies.h"

namespace facetcam {
namespace {

class TurnedPartView : public PartView {
public:
    TurnedPartView(std::shared_ptr<const Workpiece> workpiece, bool canBeCut)
        : workpiece_(std::move(workpiece)), lathe_(asOwn<Lathe>(*workpiece_)), canBeCut_(canBeCut) {
    }

    Mesh mesh(const std::optional<Box>&, const Progress&) const override {
        return turnedDesignMesh(lathe_.part);
    }

    Box extent(const Mesh& mesh) const override { return boundsOf(mesh.points); }

    CloseUp closeUp(const std::optional<Vec3>& chosen) const override {
        const TurnedPart& part = lathe_.part;
        return {.focus = chosen.value_or(part.toWork(0, 0, part.blank, {})),
                .halfHeight = 2 * std::min(1.0, part.detail)};
    }

    Mesh path(const std::optional<Vec3>&) const override {
        // Round a roller, the turns behind would show through and tell nothing.
        return canBeCut_ && lathe_.part.hasCentre ? spiralMesh(lathe_) : Mesh();
    }

private:
    std::shared_ptr<const Workpiece> workpiece_;
    const Lathe& lathe_;
    bool canBeCut_;
};

class TurningView : public ProcessView {
public:
    Sketch sketch(const Settings& job, const std::string& key) const override {
        return turningSketch(job, key);
    }

    Drawing source(const Settings& job) const override {
        if (isRoller(job)) {
            return {};
        }
        // A poor fit matters more than the shape, which the summary also tells.
        const Surface surface = buildSurface(job);
        const bool fitsPoorly =
            surface.misses && (*surface.residual)[1] > job.number(keys::process::tolerance) / 4;
        return drawingOf(fitsPoorly ? residualChart(surface) : sagChart(surface));
    }

    Drawing picture(const Settings& job) const override {
        Chart heights = heightChart(*turnedPartOf(job));
        return [map = std::move(heights)](QPainter& painter, const QRectF& area, const Ink&) {
            map.paintBare(painter, area);
        };
    }

    std::string toolAlignment(const Settings&) const override {
        return say("The edge lies in the machine XZ plane, on the spindle's centre "
                   "height but for any drop, with the rake face toward -Y. The "
                   "reference point is the front of the nose.");
    }

    std::shared_ptr<const PartView> part(std::shared_ptr<const Workpiece> workpiece,
                                         std::shared_ptr<const Plan> plan) const override {
        return std::make_shared<const TurnedPartView>(std::move(workpiece), plan != nullptr);
    }

    std::unique_ptr<Playback> playback(const Verification& verification) const override {
        return turningPlayback(verification);
    }

    Plots plots(const Verification& verification) const override {
        return {{"form", [&verification] {
                     return formErrorChart(asOwn<TurningRun>(*verification.record));
                 }}};
    }

    std::vector<Study> studies(const Settings& job) const override { return turningStudies(job); }
};

} // namespace

const ProcessView& turningView() {
    static const TurningView view;
    return view;
}

} // namespace facetcam
