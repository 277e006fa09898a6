#include "cam/cutting/depths.h"

#include "cam/cutting/job_keys.h"
#include "core/base/message.h"

namespace facetcam {

int layerCount(double total, double thickest, const std::string& key) {
    constexpr double mostLayers = 10000;
    // Rounding must not add a layer to a depth that divides evenly.
    constexpr double slack = 1e-9;
    const double count = std::ceil(total / thickest - slack);
    if (count > mostLayers) {
        throw InputError(
            key, say("this would take {:.0f} layers; the limit is {:.0f}", count, mostLayers));
    }
    return std::max(0, static_cast<int>(count));
}

void warnOfHugeDepths(const Settings& job, double whole, std::vector<Problem>& warnings) {
    for (const NumberKey& key : {keys::process::roughDepth, keys::process::finishDepth}) {
        if (job.number(key) > whole) {
            warnings.push_back({key, say("{} is more than the whole depth of {}, which is then cut "
                                         "at once; in a file, a bare number is in mm",
                                         lengthText(job.number(key)), lengthText(whole))});
        }
    }
}

} // namespace facetcam
