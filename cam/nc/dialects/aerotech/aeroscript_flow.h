#pragma once
#include "cam/nc/reader/expression.h"

namespace facetcam {

/// AeroScript's program block, variables, loops and branches. Each statement has a line of its own.
class AeroScriptFlow {
public:
    AeroScriptFlow(Source& source, Variables& variables, Expressions& expressions)
        : source_(source), variables_(variables), expressions_(expressions) {}

    /// Runs the line if it is such a statement.
    bool runStatement();
    /// At the end of the text.
    void finish();

private:
    enum class Kind : std::uint8_t { Program, While, Repeat, If };

    struct Block {
        Kind kind;
        Source::Place start;
        LoopGuard guard;
        int repeatsLeft = 0;
    };

    void declare();
    void assign();
    /// Reads the condition that fills the rest of the line.
    bool test();
    void expectLineEnd();
    void runLoop(Kind kind, const Source::Place& here);
    void runBranch(const Source::Place& here);
    void runEnd();
    /// Goes on to the present block's `end` or, with `toBranch`, to an earlier `else` of its own.
    void skipBlock(bool toBranch);

    Source& source_;
    Variables& variables_;
    Expressions& expressions_;
    /// Those that are open, from the outermost in.
    std::vector<Block> blocks_;
    /// Whether anything but a declaration has run. `program` must come before that.
    bool begun_ = false;
    bool ended_ = false;
};

} // namespace facetcam
