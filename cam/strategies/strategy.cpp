#include "strategies/strategy.h"

#include "base/message.h"
#include "toolpath/pattern_builder.h"

namespace facetcam {

const std::vector<Strategy>& strategies() {
    static const std::vector<Strategy> table{unidirectionalStrategy(), bidirectionalStrategy(), shiftingStrategy(),
                                             chisellingStrategy(), groovingStrategy()};
    return table;
}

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

double thickerLayer(const Settings& job) {
    return std::max(job.number("process.rough_depth"), job.number("process.finish_depth"));
}

std::vector<std::pair<double, Operation>> nestedAllowances(const Settings& job, double total) {
    const int finishCuts = job.integer("process.finish_cuts");
    const double finishDepth = job.number("process.finish_depth");
    const double left = finishCuts * finishDepth;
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

void checkWedge(const Settings& job, Angle corner, std::vector<Problem>& problems) {
    const Angle both = job.angle("tool.clearance") + job.angle("tool.wedge");
    if (both >= corner) {
        problems.push_back({"tool.wedge", say("the tool is too blunt: clearance and wedge add up to {}°, and must stay "
                                              "under {}°; use a sharper tool",
                                              numberText(both.degrees()), numberText(corner.degrees()))});
    }
    if (job.number("tool.clearance") <= 0) {
        problems.push_back(
            {"tool.clearance",
             say("with no clearance the tool rubs on the finished facet; use a tool with a few degrees")});
    }
}

void checkSharperThan(const Settings& job, const std::string& key, Angle limit, std::vector<Problem>& problems) {
    if (job.angle(key) >= limit) {
        problems.push_back({key, say("the tool is too blunt: this angle must stay under {}°; use a sharper tool",
                                     numberText(limit.degrees()))});
    }
}

void checkFormingAngle(const Settings& job, const std::string& key, Angle needed, std::vector<Problem>& problems) {
    constexpr double allowedDegrees = 0.001;
    if (std::abs((job.angle(key) - needed).degrees()) > allowedDegrees) {
        problems.push_back(
            {key, say("this angle of the tool forms the dihedral angles: the design needs a tool of {:.6f}°, not {}°",
                      needed.degrees(), numberText(job.number(key)))});
        problems.back().remedy = needed.degrees();
    }
}

} // namespace facetcam
