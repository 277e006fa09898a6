#include "cam/nc/reader/reading.h"

#include "core/base/message.h"

namespace facetcam {

std::optional<Problem> ReadResult::slowedSpindle() const {
    if (pacedSecondsTaken <= 1.03 * pacedSeconds + 1) {
        return std::nullopt;
    }
    return Problem{
        .message = say(
            "the control cannot hold the rotary's speed: it takes {} over moves that ask for {}",
            durationText(pacedSecondsTaken), durationText(pacedSeconds))};
}

} // namespace facetcam
