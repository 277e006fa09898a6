#include "cam/nc/reader/reading.h"

#include "core/base/message.h"

namespace facetcam {

std::optional<Problem> ReadResult::slowedSpindle() const {
    // Ours: a loss of 3 % and a second is not worth a warning.
    constexpr double allowedRatio = 1.03;
    constexpr double allowedSeconds = 1;
    if (pacedSecondsTaken <= allowedRatio * pacedSeconds + allowedSeconds) {
        return std::nullopt;
    }

    return Problem{
        .message = say(
            "the control cannot hold the rotary's speed: it takes {} over moves that ask for {}",
            durationText(pacedSecondsTaken), durationText(pacedSeconds))};
}

} // namespace facetcam
