#pragma once
#include "post/move_writer.h"
#include "program/program_sink.h"

#include <map>

namespace facetcam {

/// Writes each pattern once, as a subprogram that takes a run's first anchor, step and count in variables.
/// A cell's anchor is computed as `first + index * step` from unrounded values, so no error builds up.
class Subprograms {
public:
    Subprograms(const Dialect& dialect, const Machine& machine, int program, NcText& text, MoveWriter& moves);

    /// Gives the pattern a subprogram. Throws InputError when the control has no number left for it.
    void add(int patternNumber, const Pattern& pattern);
    void writeDefinitions();
    void writeCall(const Pass& pass);

    /// Makes the next call set every variable again.
    void forgetVariables() { values_.clear(); }

private:
    enum Variable { Anchor = 0, Stride = 3, Count = 6, Counter = 7, Site = 8 };

    std::string variable(int index) const;
    std::string line(const std::string& pattern, int subprogram) const;
    void writeBody(const Pattern& pattern);
    void assign(int index, double value, int decimals);

    const Dialect& dialect_;
    int decimals_;
    int program_;
    NcText& text_;
    MoveWriter& moves_;
    std::map<int, std::pair<int, const Pattern*>> known_;
    std::map<int, double> values_;
    /// Above any subprogram's number, since LinuxCNC's loops share their names.
    int loop_ = 10000;
};

/// Throws InputError for a number that the control does not have, or that belongs to the machine builder.
void checkProgramNumber(const Dialect& dialect, int program);

} // namespace facetcam
