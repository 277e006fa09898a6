#include "cam/cutting/error_budget.h"

#include "core/base/message.h"
#include "core/units/quantity.h"

namespace facetcam {

double payFor(double measured, const std::vector<Approximation>& approximations, double tolerance,
              FindingList& findings) {
    double sum = measured;
    for (const Approximation& approximation : approximations) {
        sum += approximation.size;
    }

    // A measured error beyond the tolerance is a fault already, and needs no doubt beside it.
    if (measured <= tolerance && sum > tolerance) {
        const Approximation& largest =
            *std::ranges::max_element(approximations, {}, &Approximation::size);
        const std::string why =
            say("{} may add {} to the error, which takes it past the tolerance; {}",
                translated(largest.cause), lengthText(largest.size), translated(largest.remedy));
        findings.add({.kind = Fault::Unproved,
                      .move = largest.move,
                      .line = largest.line,
                      .point = largest.point,
                      .subject = why});
    }
    return sum;
}

} // namespace facetcam
