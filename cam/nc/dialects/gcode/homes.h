#pragma once
#include "cam/nc/reader/control.h"

namespace facetcam {

/// The two places that G28 and G30 go to, in the machine frame. An axis has a home only where the
/// machine file gives one, or the program has stored one.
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
    /// 0 for G28 and G28.1, and 1 for G30 and G30.1.
    static std::size_t indexOf(const CodeWord& code) { return code.tenths / 10 == 28 ? 0 : 1; }

    AxisWords& homeOf(const CodeWord& code) { return homes_[indexOf(code)]; }

    Source& source_;
    Control& control_;
    std::array<AxisWords, 2> homes_;
};

} // namespace facetcam
