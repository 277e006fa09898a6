#include "strategies/layers.h"

#include "base/message.h"
#include "toolpath/pattern_builder.h"

namespace facetcam {

Schema cuttingParameters(double roughDepth, double roughFeed, double finishDepth, double finishFeed) {
    using P = Parameter;
    return {
        P::fineLength("process.rough_depth", phrase("Roughing depth"), 1e-5, 10, phrase("The thickest roughing chip."))
            .byDefault(roughDepth),
        P::feed("process.rough_feed", phrase("Roughing feed"), phrase("The feed of roughing strokes."))
            .byDefault(roughFeed),
        P::fineLength("process.finish_depth", phrase("Finishing depth"), 1e-5, 10,
                      phrase("The thickness of the last chip."))
            .byDefault(finishDepth),
        P::feed("process.finish_feed", phrase("Finishing feed"), phrase("The feed of finishing strokes."))
            .byDefault(finishFeed),
    };
}

Parameter finishCutsParameter(double byDefault) {
    return Parameter::integer("process.finish_cuts", phrase("Finishing cuts"), 0, 100,
                              phrase("How many finishing layers follow the roughing."))
        .byDefault(byDefault);
}

Parameter orderParameter() {
    return Parameter::choice(
        "process.order", phrase("Order"),
        {{"row", phrase("Row by row")}, {"cell", phrase("Cell by cell")}, {"array", phrase("Whole array")}},
        phrase("How many cells get each stroke before the next one starts, and so share each index."));
}

Order orderOf(const Settings& job) {
    const std::string& name = job.text("process.order");
    return name == "cell" ? Order::Cell : name == "row" ? Order::Row : Order::Array;
}

double feedOf(const Settings& job, Operation operation) {
    return job.number(operation == Operation::Finishing ? "process.finish_feed" : "process.rough_feed");
}

double thickerLayer(const Settings& job) {
    return std::max(job.number("process.rough_depth"), job.number("process.finish_depth"));
}

std::vector<StageZone> roughThenFinish(const Settings& job, const Vec3& lift, const Region& bounds) {
    return {{phrase("the roughing feed"), feedOf(job, Operation::Roughing), lift, bounds},
            {phrase("the finishing feed"), feedOf(job, Operation::Finishing)}};
}

double finishingAllowance(const Settings& job) {
    return job.number("process.finish_cuts") * job.number("process.finish_depth");
}

void warnOfHugeDepths(const Settings& job, double whole, std::vector<Problem>& warnings) {
    for (const char* key : {"process.rough_depth", "process.finish_depth"}) {
        if (job.number(key) > whole) {
            warnings.push_back({key, say("{} is more than the whole depth of {}, which is then cut at once; in a file, "
                                         "a bare number is in mm",
                                         lengthText(job.number(key)), lengthText(whole))});
        }
    }
}

std::vector<std::pair<double, Operation>> nestedAllowances(const Settings& job, double total) {
    const int finishCuts = job.integer("process.finish_cuts");
    const double finishDepth = job.number("process.finish_depth");
    const double left = finishingAllowance(job);
    const int roughCuts = layerCount(total - left, job.number("process.rough_depth"), "process.rough_depth");
    std::vector<std::pair<double, Operation>> layers;
    for (int i = roughCuts - 1; i >= 0; --i) {
        layers.emplace_back(left + (total - left) * i / roughCuts, Operation::Roughing);
    }
    for (int i = finishCuts - 1; i >= 0; --i) {
        if (i * finishDepth < total) {
            layers.emplace_back(i * finishDepth, Operation::Finishing);
        }
    }
    return layers;
}

int roughLayerCount(const std::vector<std::pair<double, Operation>>& allowances) {
    return static_cast<int>(std::count_if(allowances.begin(), allowances.end(),
                                          [](const auto& layer) { return layer.second == Operation::Roughing; }));
}

Figure roughLayersFigure(int count) {
    return {"rough_layers", phrase("Roughing layers"), static_cast<double>(count)};
}

} // namespace facetcam
