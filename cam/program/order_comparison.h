#pragma once
#include "program/plan.h"

namespace facetcam {

struct OrderChoice {
    /// Empty for a strategy with one order.
    std::string order;
    std::string links;
    Statistics statistics;
};

/// The job under each order and each kind of link. Throws InputError if it cannot be cut.
std::vector<OrderChoice> compareOrders(const Job& job, const Progress& progress = {});

} // namespace facetcam
