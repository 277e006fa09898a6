// Ultraprecise single point inverted cutting of prisms, after Hamilton (2016).
#include "cam/cutting/job_keys.h"
#include "cam/processes/array/strategies/layers.h"
#include "cam/processes/array/strategies/pattern_builder.h"
#include "cam/processes/array/strategies/runs.h"
#include "cam/processes/array/strategies/strategy.h"
#include "cam/processes/array/strategies/strategy_keys.h"
#include "cam/processes/array/strategies/tool_checks.h"
#include "cam/processes/array/tools/tool.h"
#include "cam/processes/array/tools/tool_keys.h"
#include "core/base/message.h"
#include "core/structures/prism.h"

namespace facetcam {
namespace {

/// Facet 2 upright, then facet 1.
std::vector<Pose> prismPoses(const Prism& prism) {
    return {Pose::onTable(prism.beta + prism.apexError, degrees(0), Vec3::UnitX()),
            Pose::onTable(degrees(90) - prism.beta, degrees(180), Vec3::UnitX())};
}

Angle rakeLean(const Settings& job) {
    return job.angle(keys::tool::clearance) + job.angle(keys::tool::wedge);
}

/// Where the tool stands along the ridge. Neighbouring passes overlap, so that no fin is left
/// between them.
std::vector<Vec3> passesAcross(const Prism& prism, const Settings& tool) {
    const double width = tool.number(keys::tool::width);
    const double spare = prism.width - width;
    const int gaps = spare < nanometre ? 0 : layerCount(spare, 0.95 * width, keys::tool::width);
    std::vector<Vec3> offsets;
    for (int i = 0; i <= gaps; ++i) {
        offsets.emplace_back(gaps == 0 ? 0 : spare * i / gaps - spare / 2, 0, 0);
    }
    return offsets;
}

Pattern ploughedRoughing(const Settings& job, const Design& design, const Prism& prism,
                         int& layers) {
    const Vec3 root = prism.root(finishingAllowance(job));
    const double length = (design.rise - root.z()) / prism.up1.z();
    layers = layerCount(length * prism.apexError.cos(), job.number(keys::process::roughDepth),
                        keys::process::roughDepth);
    const double feed = job.number(keys::process::roughFeed);
    const std::vector<Vec3> passes = passesAcross(prism, job);
    checkPatternSize(static_cast<double>(passes.size()) * layers);
    PatternBuilder path(job, design, 0, Operation::Roughing);
    for (int layer = layers - 1; layer >= 0; --layer) {
        const double plough = std::max(job.number(keys::process::chipbreaker), length / layers);
        for (const Vec3& across : passes) {
            const Vec3 foot = root + prism.up1 * (length * layer / layers) + across;
            path.plunge(foot, prism.up2, feed);
            path.cut(foot + prism.up1 *
                                std::min(plough,
                                         (design.rise + job.number(keys::process::clearanceHeight) -
                                          foot.z()) /
                                             prism.up1.z()),
                     feed);
            path.lift(prism.up2, feed);
        }
    }
    return path.pattern();
}

Pattern sideOfVee(const Settings& job, const Design& design, const Prism& prism, int pose,
                  double allowance, Operation operation) {
    const Settings tool = operation == Operation::Finishing ? withFinishingTool(job) : job;
    const double feed = feedOf(job, operation);
    const Vec3 bisector = (prism.up1 + prism.up2).normalized();
    PatternBuilder path(job, design, pose, operation);
    for (const Vec3& across : passesAcross(prism, tool)) {
        path.plunge(prism.root(allowance) + across, pose == 0 ? prism.up2 : prism.up1, feed);
        // A slender tool's rake face does not reach the bisector, and cuts the rest on its way out.
        if (rakeLean(tool) < (degrees(90) + prism.apexError) / 2) {
            path.cut(path.position() + (prism.root(thickerLayer(job)) - prism.apex), feed);
        }
        path.lift(bisector, feed);
    }
    return path.pattern();
}

template <bool Ploughed>
Toolpath planPrisms(const Settings& job, const Design& design) {
    const Prism prism(job);
    const auto allowances =
        nestedAllowances(job, (design.rise - prism.apex.z()) / (prism.root(1) - prism.apex).z());
    checkPatternSize(
        2.0 * static_cast<double>(allowances.size() *
                                  std::max(passesAcross(prism, job).size(),
                                           passesAcross(prism, withFinishingTool(job)).size())));
    std::vector<Pattern> layers;
    int roughLayers = roughLayerCount(allowances);
    if (Ploughed) {
        layers.push_back(ploughedRoughing(job, design, prism, roughLayers));
    }
    for (const auto& [allowance, operation] : allowances) {
        if (Ploughed && operation == Operation::Roughing) {
            continue;
        }
        for (const int pose : {0, 1}) {
            layers.push_back(sideOfVee(job, design, prism, pose, allowance, operation));
        }
    }
    Toolpath toolpath{.runs = runsOf(design), .figures = {roughLayersFigure(roughLayers)}};
    toolpath.addStage(orderOf(job), layers, prismPoses(prism), design);
    return toolpath;
}

void checkChisel(const Settings& job, std::vector<Problem>& problems) {
    const Prism prism(job);
    checkWedge(job, degrees(90) + prism.apexError, problems);
    if (job.number(keys::tool::width) > prism.width + nanometre) {
        problems.push_back(
            {keys::tool::width,
             say("the tool is too wide: {} in a cavity of {}; use a narrower tool or a wider cell",
                 lengthText(job.number(keys::tool::width)), lengthText(prism.width))});
        problems.back().remedy = prism.width;
    }
}

/// The plough meets the wedge that the rake face left standing, which a slender tool makes tall.
double ploughedChip(const Settings& job) {
    return thickerLayer(job) * std::max(1.0, 1 / rakeLean(job).tan());
}

std::vector<StageZone> prismStages(const Settings& job, const Design&) {
    const Prism prism(job);
    return roughThenFinish(job, prism.root(finishingAllowance(job)) - prism.apex);
}

} // namespace

Strategy bidirectionalStrategy() {
    Schema parameters = cuttingParameters(0.02, 20, 0.01, 10);
    parameters.push_back(finishCutsParameter(2));
    parameters.push_back(orderParameter());
    return {"bidirectional",
            phrase("Bidirectional"),
            "rtp",
            "chisel",
            {"ac-table", "bc-head-table"},
            parameters,
            [](const Settings& job) { return prismPoses(Prism(job))[0]; },
            checkChisel,
            planPrisms<false>,
            thickerLayer,
            prismStages};
}

Strategy unidirectionalStrategy() {
    Strategy strategy = bidirectionalStrategy();
    strategy.name = "unidirectional";
    strategy.label = phrase("Unidirectional");
    strategy.machines.emplace_back("xyz");
    strategy.parameters.push_back(
        Parameter::fineLength(
            keys::process::chipbreaker, phrase("Chipbreaker"), 0, 10,
            phrase(
                "How far each layer is ploughed back to part the chip. Never less than one layer."))
            .byDefault(0.0));
    strategy.plan = planPrisms<true>;
    strategy.thickestChip = ploughedChip;
    return strategy;
}

} // namespace facetcam
