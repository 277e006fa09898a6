#pragma once
#include "cam/process/process.h"

namespace facetcam {

struct OrderChoice {
    /// The keys that select it.
    Variant values;
    Statistics statistics;
};

/// The job under each order that its process offers. Throws InputError if it cannot be cut.
std::vector<OrderChoice> compareOrders(const Job& job, const Progress& progress = {});

} // namespace facetcam
