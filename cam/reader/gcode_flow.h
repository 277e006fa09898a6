#pragma once
#include "reader/expression.h"

#include <map>

namespace facetcam {

/// Loops, branches and subprograms in G-code: LinuxCNC's o-words, and ISO macro statements with M98 and M99.
class GCodeFlow {
public:
    GCodeFlow(Source& source, Expressions& expressions) : source_(source), expressions_(expressions) {}

    /// Runs the line if it is a flow statement. False leaves the rest of it to be read as a block.
    bool runStatement();
    void callProgram(int number, int times);
    /// Calls the file that the line names, as in `M98(part.nc)`.
    void callFile();
    void returnFromProgram();

    bool inSubprogram() const { return calls_.size() > 1; }

private:
    struct Loop {
        Source::Place start;
        LoopGuard guard;
        int repeatsLeft = 0;
        bool testsLast = false;
    };

    struct Call {
        Source::Place back;
        Source::Place start;
        int repeatsLeft = 0;
        std::vector<std::optional<double>> savedLocals;
        std::map<std::string, Loop> loops;
    };

    std::string label();
    void runOWord(const Source::Place& here);
    void runBranch(const std::string& name, bool holds);
    void runLoopTest(const std::string& name, const Source::Place& here, bool holds, const std::string& end);
    void endLoop(const std::string& name);
    void callSubroutine(const std::string& name);
    void enter(const std::string& heading, int times);
    void push(const Source::Place& back, const Source::Place& start, int times);
    void goTo(int sequence);
    /// Goes on to the next line that starts with one of the texts, passes it, and returns its index.
    /// With no such line it stays, and returns their count.
    std::size_t skipTo(const std::vector<std::string>& starts);
    void skipSequenceNumber();
    /// Passes the heading if the line starts with it; `O0012SUB` matches `O12SUB`.
    bool acceptHeading(const std::string& heading);

    Source& source_;
    Expressions& expressions_;
    std::vector<Call> calls_{1};
    std::map<std::string, Source::Place> headings_;
    std::map<long, LoopGuard> jumps_;
};

} // namespace facetcam
