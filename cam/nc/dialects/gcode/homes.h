#pragma once
#include "cam/nc/reader/control.h"

namespace facetcam {

/// The two places that G28 and G30 go to, in the machine frame, as far as the machine file gives
/// them.
class Homes {
public:
    Homes(Source& source, Control& control);

    /// Takes the axes, as bits, there by a rapid. Those whose home is not known become unknown.
    void goTo(const CodeWord& code, unsigned axes);
    /// G28.1 and G30.1: makes the present position the home.
    void store(const CodeWord& code);
    /// For a code that takes axes to a place of the builder's.
    void lose(const CodeWord& code, unsigned axes);

private:
    AxisWords& homeOf(const CodeWord& code) { return homes_[code.tenths / 10 == 28 ? 0 : 1]; }

    Source& source_;
    Control& control_;
    std::array<AxisWords, 2> homes_;
};

} // namespace facetcam
