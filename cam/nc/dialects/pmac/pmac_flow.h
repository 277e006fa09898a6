#pragma once
#include "cam/nc/dialects/pmac/pmac_buffers.h"

#include <map>

namespace facetcam {

/// The loops, branches and calls in a PMAC's program buffers.
class PmacFlow {
public:
    /// Downloads the file, and goes to the main program's start.
    PmacFlow(Source& source, Variables& variables, Expressions& expressions);

    bool atStatement() const;
    /// Runs the flow statement that comes next.
    void runStatement();

    bool ended() const { return calls_.empty(); }

    bool mayHaveSkippedLines() const { return branched_ || buffers_.holdsOthers(); }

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

    void call(const std::string& buffer, int label);
    void readArguments();
    bool condition();
    void openBlock(bool isLoop, const Source::Place& start, bool holds);
    /// `isLoop` is what the end word says, if it tells the two apart.
    void closeBlock(std::optional<bool> isLoop);
    void leave(bool closes);
    /// Passes the block that has just been opened. True if it ended at an ELSE.
    bool skipBlock();
    /// Accepts the end of a block: whether it is a loop's, where the word tells.
    bool acceptEnd(std::optional<bool>& isLoop);

    Source& source_;
    Variables& variables_;
    Expressions& expressions_;
    bool power_;
    PmacBuffers buffers_;
    std::vector<Call> calls_;
    std::map<long, LoopGuard> jumps_;
    bool branched_ = false;
};

} // namespace facetcam
