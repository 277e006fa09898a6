#include "program/order_comparison.h"

namespace facetcam {

std::vector<OrderChoice> compareOrders(const Job& job, const Progress& progress) {
    const bool hasOrders = job.values.parameter("process.order") != nullptr;
    std::vector<OrderChoice> choices;
    for (const std::string links : {"feed", "fast"}) {
        for (const std::string& order :
             hasOrders ? std::vector<std::string>{"cell", "row", "array"} : std::vector<std::string>{""}) {
            Job variant = job;
            variant.values.set("process.links", links);
            if (hasOrders) {
                variant.values.set("process.order", order);
            }
            choices.push_back({order, links, makePlan(variant, progress).statistics});
        }
    }
    return choices;
}

} // namespace facetcam
