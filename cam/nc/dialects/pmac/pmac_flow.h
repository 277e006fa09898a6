#pragma once
#include "cam/nc/dialects/pmac/pmac_buffers.h"

#include <map>

namespace facetcam {

/// The loops, branches and calls in a PMAC's program buffers.
class PmacFlow {
public:
    /// Downloads the file, and goes to the main program's start.
    PmacFlow(Source& source, Variables& variables, Expressions& expressions);

    /// Whether a flow statement comes next.
    bool atStatement() const;
    /// Runs the flow statement that comes next.
    void runStatement();

    bool ended() const { return calls_.empty(); }

    /// Whether the file may hold lines that the run has not read.
    bool mayHaveSkippedLines() const { return branched_ || buffers_.holdsOthers(); }

private:
    /// A WHILE or an IF whose block is open.
    struct Nest {
        bool isLoop;
        Source::Place start;
        LoopGuard guard;
    };

    struct Call {
        Source::Place back;
        std::string buffer;
        /// Those that no READ has taken yet.
        std::map<char, double> arguments;
        std::vector<Nest> nests;
    };

    /// Reads the arguments that follow, and goes to the label; 0 is the buffer's start.
    void call(const std::string& buffer, int label);
    void runCall();
    void goTo();
    void readArguments();
    /// Reads the test of a WHILE or an IF, and on a Power the brace after it.
    bool condition();
    /// Accepts a Power's ELSE, with its brace.
    bool acceptElseBlock();
    void openBlock(bool isLoop, const Source::Place& start, bool holds);
    /// `isLoop` is what the end word says, if it tells the two apart.
    void closeBlock(std::optional<bool> isLoop);
    /// Ends the present call, at its buffer's CLOSE or else at a RETURN.
    void leave(bool closes);
    /// Passes the block that has just been opened. True if it ended at an ELSE.
    bool skipBlock();
    /// Accepts what opens a block: a brace on a Power, and WHILE or IF on a Turbo.
    bool acceptStart();
    /// Accepts the end of a block, and sets `isLoop` where the word tells.
    bool acceptEnd(std::optional<bool>& isLoop);

    Source& source_;
    Variables& variables_;
    Expressions& expressions_;
    bool power_;
    PmacBuffers buffers_;
    std::vector<Call> calls_;
    /// By the line of each GOTO.
    std::map<long, LoopGuard> jumps_;
    bool branched_ = false;
};

} // namespace facetcam
