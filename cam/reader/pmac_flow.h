#pragma once
#include "reader/expression.h"

#include <map>

namespace facetcam {

/// A PMAC file's program buffers, and the loops, branches and calls in them.
class PmacFlow {
public:
    PmacFlow(Source& source, Expressions& expressions)
        : source_(source), expressions_(expressions), power_(source.dialect().name == "power-pmac") {}

    /// Passes what stands outside the buffers, and the buffers that others call, up to the main program's start.
    void findMain();
    /// Checks that nothing after the main program would move the machine as the file is loaded.
    void checkRest();
    bool atStatement() const;
    /// Runs the flow statement that comes next.
    void runStatement();

    bool ended() const { return calls_.empty(); }

private:
    struct Nest {
        bool isLoop;
        Source::Place start;
        LoopGuard guard;
    };

    struct Call {
        Source::Place back;
        std::string buffer;
        std::map<char, double> arguments;
        std::vector<Nest> nests;
    };

    /// Passes commands outside any buffer, and returns the name of the next buffer, or nothing at the end.
    std::optional<std::string> nextBuffer();
    std::string bufferName(bool subprogram);
    void skipBuffer();
    Source::Place find(const std::string& buffer, int label);
    void call(const std::string& buffer, int label);
    void readArguments();
    bool condition();
    void openBlock(bool isLoop, const Source::Place& start, bool holds);
    void closeBlock();
    /// Passes the block that has just been opened. True if it ended at an ELSE.
    bool skipBlock();
    bool acceptAhead(std::string_view word);
    bool acceptEndWord();

    Source& source_;
    Expressions& expressions_;
    bool power_;
    std::string main_;
    std::vector<Call> calls_;
    std::map<std::pair<std::string, int>, Source::Place> found_;
    std::map<long, LoopGuard> jumps_;
};

} // namespace facetcam
