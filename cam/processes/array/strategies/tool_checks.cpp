#include "cam/processes/array/strategies/tool_checks.h"

#include "cam/cutting/job_keys.h"
#include "cam/processes/array/tools/tool_keys.h"
#include "core/base/message.h"

namespace facetcam {

void checkWedge(const Settings& job, Angle corner, std::vector<Problem>& problems) {
    const Angle both = job.angle(keys::tool::clearance) + job.angle(keys::tool::wedge);
    if (both >= corner) {
        problems.push_back(
            {keys::tool::wedge, say("the tool is too blunt: clearance and wedge add up to {}°, and "
                                    "must stay under {}°; use a sharper tool",
                                    numberText(both.degrees()), numberText(corner.degrees()))});
    }
    checkHasClearance(job, keys::tool::clearance, problems);
}

void checkHasClearance(const Settings& job, const AngleKey& key, std::vector<Problem>& problems) {
    if (job.angle(key).degrees() <= 0) {
        problems.push_back({key, say("with no clearance the tool rubs on the finished facet; use a "
                                     "tool with a few degrees")});
    }
}

void checkSharperThan(const Settings& job, const AngleKey& key, Angle limit,
                      std::vector<Problem>& problems) {
    if (job.angle(key) >= limit) {
        problems.push_back(
            {key, say("the tool is too blunt: this angle must stay under {}°; use a sharper tool",
                      numberText(limit.degrees()))});
    }
}

void checkFormingAngle(const Settings& job, const AngleKey& key, Angle needed,
                       std::vector<Problem>& problems) {
    // This is 3.6 seconds of arc, so that an angle typed to three decimals passes. Ours.
    constexpr double allowedDegrees = 0.001;
    if (std::abs((job.angle(key) - needed).degrees()) > allowedDegrees) {
        problems.push_back({key, say("this angle of the tool forms the dihedral angles: the design "
                                     "needs a tool of {:.6f}°, not {}°",
                                     needed.degrees(), numberText(job.angle(key).degrees()))});
        problems.back().remedy = needed.degrees();
    }
}

} // namespace facetcam
