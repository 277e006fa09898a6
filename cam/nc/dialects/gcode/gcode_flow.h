#pragma once
#include "cam/nc/reader/expression.h"

#include <map>

namespace facetcam {

/// Loops, branches and subprograms in G-code. This class has what both grammars share: M98 and M99,
/// and loops that go back to a line.
class GCodeFlow {
public:
    GCodeFlow(Source& text, Variables& values, Expressions& formulas)
        : source(text), variables(values), expressions(formulas) {}

    virtual ~GCodeFlow() = default;

    /// Runs the line if it is a flow statement. False leaves the rest of it to be read as a block.
    virtual bool runStatement() = 0;
    /// M98: runs the numbered program that many times.
    virtual void callProgram(int number, int times);
    /// Calls the file that the line names, as in `M98(part.nc)`.
    void callFile();
    /// M99: starts the subprogram's next repeat, or else goes back to its caller.
    void returnFromProgram();

    bool inSubprogram() const { return calls_.size() > 1; }

protected:
    struct Loop {
        Source::Place start;
        LoopGuard guard;
        /// Only for LinuxCNC's `repeat`.
        int repeatsLeft = 0;
    };

    struct Call {
        /// Where the caller goes on.
        Source::Place back;
        Source::Place start;
        int repeatsLeft = 0;
        /// The o-word subroutine's label; empty for the main program and for M98.
        std::string subroutine;
        /// Those under way, by label or number.
        std::map<std::string, Loop> loops;
    };

    /// The innermost one.
    Call& call() { return calls_.back(); }

    /// Passes an N word. Returns its number, if the line has one.
    std::optional<double> skipSequenceNumber();
    void expectLineEnd();
    /// The place after the heading of the numbered program.
    Source::Place programStart(int number);
    /// Starts a call, with a scope of its own for variables.
    void enter(Call next, const std::optional<std::vector<double>>& arguments = {});
    void leave();
    /// Counts a pass of the loop that starts at `here`.
    void passLoop(const std::string& name, const Source::Place& here);
    /// Goes back to the loop's first line.
    void repeatLoop(const std::string& name);

    Source& source;
    Variables& variables;
    Expressions& expressions;

private:
    void listPrograms();

    /// The main program comes first, and is never left.
    std::vector<Call> calls_{1};
    /// By file and number. A file is listed when it first calls a program.
    std::map<std::size_t, std::multimap<int, Source::Place>> programs_;
};

/// LinuxCNC's o-words. The arguments must outlive the flow.
std::unique_ptr<GCodeFlow> makeOWordFlow(Source& source, Variables& variables,
                                         Expressions& expressions);
/// The WHILE, IF and GOTO of ISO controls. The arguments must outlive the flow.
std::unique_ptr<GCodeFlow> makeMacroFlow(Source& source, Variables& variables,
                                         Expressions& expressions);

} // namespace facetcam
