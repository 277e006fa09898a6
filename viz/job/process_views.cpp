#include "viz/job/process_views.h"

#include "cam/cutting/job_keys.h"
#include "viz/processes/array/array_view.h"
#include "viz/processes/turning/turning_view.h"

namespace facetcam {

const ProcessView& viewOf(const Settings& job) {
    // The one table of views, by the job's kind.
    static const std::map<std::string, const ProcessView*> table{{"array", &arrayView()},
                                                                 {"turning", &turningView()}};
    return *table.at(job.text(keys::kind));
}

} // namespace facetcam
