#pragma once
#include <functional>
#include <stdexcept>

namespace facetcam {

/// Unwinds work that the user has stopped. It is no fault of the input.
struct Cancelled : std::runtime_error {
    Cancelled() : std::runtime_error("cancelled") {}
};

/// Passed into long work. The listener hears the share done, from 0 to 1 and from any thread, and
/// returns false to cancel.
class Progress {
public:
    Progress() = default;

    explicit Progress(std::function<bool(double)> listener) : listener_(std::move(listener)) {}

    /// Throws Cancelled when the listener asks to stop.
    void report(double share) const {
        if (listener_ && !listener_(from_ + share * span_)) {
            throw Cancelled();
        }
    }

    /// The stretch between two shares, for a step that counts from 0 to 1 itself.
    Progress part(double from, double to) const {
        Progress result = *this;
        result.from_ = from_ + from * span_;
        result.span_ = (to - from) * span_;
        return result;
    }

private:
    std::function<bool(double)> listener_;
    double from_ = 0;
    double span_ = 1;
};

} // namespace facetcam
