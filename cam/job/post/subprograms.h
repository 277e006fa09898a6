#pragma once
#include "cam/job/post/run_ramps.h"
#include "cam/nc/writer/move_writer.h"

#include <map>

namespace facetcam {

/// Writes each pattern once, as a subprogram that takes a run's first anchor, step and count in
/// variables. A cell's anchor is computed as `first + index * step` from unrounded values, so no
/// error builds up.
class Subprograms {
public:
    Subprograms(const Dialect& dialect, const Machine& machine, int program, NcText& text,
                MoveWriter& moves);

    /// Tells of a pass that will be called, and where the tool stands before it. Throws InputError
    /// when the control has no number left for its pattern.
    void add(const Pass& pass, const Vec3& from);
    void writeDeclarations();
    void writeDefinitions();
    /// Sets the variables that have changed. A dialect with no calls gets the body in place.
    void writeCall(const Pass& pass);

    /// Makes the next call set every variable again.
    void forgetVariables() { values_.clear(); }

private:
    /// Counted from the dialect's first variable. Anchor, Stride and Site each take three, for X, Y
    /// and Z; Site is the anchor of the present cell.
    enum Variable {
        Anchor = 0,
        Stride = 3,
        Count = 6,
        Counter = 7,
        Site = 8,
        Ramps = compactVariables
    };

    struct Subprogram {
        int number;
        const Pattern* pattern;
        /// Only on a PMAC.
        RunRamps ramps;
    };

    int nextNumber() const;
    std::string variable(int index) const;
    /// One of the dialect's patterns of text, with its named fields filled in.
    std::string line(const std::string& pattern, int subprogram) const;
    void writeBody(const Subprogram& subprogram);
    void writeSegment(const Segment& segment);
    /// In the subprogram, at a place as RunRamps counts them.
    void writeRamp(const Subprogram& subprogram, int place);
    /// In its caller, those that are not constant.
    void passRamps(const Subprogram& subprogram, const Pass& pass);
    /// Has the control compute a variable.
    void set(int index, const std::string& expression);
    /// Gives a variable a number, unless it holds that already.
    void assign(int index, double value, int decimals);

    const Dialect& dialect_;
    const Machine& machine_;
    int decimals_;
    int program_;
    NcText& text_;
    MoveWriter& moves_;
    /// By the number of their pattern.
    std::map<int, Subprogram> known_;
    /// What the control's variables are known to hold.
    std::map<int, double> values_;
    /// Above any subprogram's number, since LinuxCNC's loops share their names.
    int loop_ = 10000;
};

} // namespace facetcam
