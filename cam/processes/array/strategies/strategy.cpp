#include "cam/processes/array/strategies/strategy.h"

namespace facetcam {

const std::vector<Strategy>& strategies() {
    static const std::vector<Strategy> table{unidirectionalStrategy(), bidirectionalStrategy(),
                                             shiftingStrategy(), chisellingStrategy(),
                                             groovingStrategy()};
    return table;
}

} // namespace facetcam
