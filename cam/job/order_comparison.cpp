#include "cam/job/order_comparison.h"

#include "cam/job/planning.h"
#include "cam/job/processes.h"

namespace facetcam {

std::vector<OrderChoice> compareOrders(const Job& job, const Progress& progress) {
    std::vector<OrderChoice> choices;
    for (const Variant& variant : processOf(job.values).orders(job.values)) {
        Job changed = job;
        for (const auto& [key, value] : variant) {
            changed.values.set(key, value);
        }
        choices.push_back(
            {.values = variant, .statistics = makePlan(changed, progress).statistics});
    }
    return choices;
}

} // namespace facetcam
