#include "cam/processes/turning/part/lathe.h"

#include "cam/cutting/job_keys.h"
#include "core/base/message.h"

namespace facetcam {

Lathe::Lathe(const Job& source)
    : job(source), machine(machineOf(job.machine)), heldPart(turnedPartOf(job.values)),
      part(*heldPart), edge(job.values, part), origin(job.values.vec3(keys::setup::origin)),
      feedAxis(part.feedAxis), plungeAxis(2 - feedAxis) {
    if (!machine.isLathe()) {
        throw InputError(keys::setup::machine,
                         say("turning needs a lathe: one rotary, which carries the work about Z "
                             "exactly; use a machine like lathe-xzc"));
    }

    const Axis& spindle = machine.rotary(0);
    const double offAxis = (origin - spindle.point).head<2>().norm();
    if (offAxis > nanometre || (!machine.axes[1].moves() && origin.y() != 0)) {
        throw InputError(keys::setup::origin,
                         say("the work origin must lie on the spindle's axis, at X {}, Y {}",
                             spindle.point.x(), spindle.point.y()));
    }

    sense = spindle.direction.z() > 0 ? 1 : -1;
}

Axes Lathe::axesAt(const ToolPlace& place) const {
    Axes axes(0, toolY(), 0, sense * place.turn, 0);
    axes[feedAxis] = origin[feedAxis] + place.u;
    axes[plungeAxis] = origin[plungeAxis] + place.w;
    return axes;
}

} // namespace facetcam
