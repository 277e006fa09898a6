#include "cam/cutting/tool_settings.h"

#include "cam/cutting/job_keys.h"
#include "core/base/message.h"

namespace facetcam {

Parameter shankParameter() {
    return Parameter::length(keys::tool::shank, phrase("Shank"), 0.01, 500,
                             phrase("Width, thickness and length of the block behind the diamond, "
                                    "along the diamond's own axis."))
        .byDefault(Numbers{0.8, 0.8, 8})
        .withParts({phrase("W"), phrase("T"), phrase("L")});
}

Parameter holderParameter() {
    return Parameter::length(keys::tool::holder, phrase("Holder"), 0.01, 500,
                             phrase("Width, thickness and length of the block behind the shank."))
        .byDefault(Numbers{8, 8, 20})
        .withParts(shankParameter().partLabels);
}

bool hasFinishingTool(const Settings& job) {
    return job.find(keys::finishTool::enabled) != nullptr && job.flag(keys::finishTool::enabled);
}

Settings withFinishingTool(const Settings& job) {
    Settings result = job;
    for (const Parameter& parameter : job.schema()) {
        if (!parameter.key.starts_with("tool.")) {
            continue;
        }
        if (const Value* own = job.find("finish_" + parameter.key)) {
            result.set(parameter.key, *own);
        }
    }
    return result;
}

} // namespace facetcam
