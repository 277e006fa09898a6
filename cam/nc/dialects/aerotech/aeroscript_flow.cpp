#include "cam/nc/dialects/aerotech/aeroscript_flow.h"

#include "core/base/message.h"

namespace facetcam {

void AeroScriptFlow::expectLineEnd() {
    if (!source_.atLineEnd()) {
        source_.failAtUnknown(source_.rest());
    }
}

bool AeroScriptFlow::test() {
    const bool holds = expressions_.condition();
    expectLineEnd();
    return holds;
}

void AeroScriptFlow::declare() {
    do {
        if (!expressions_.atVariable()) {
            source_.failAtMissing("$");
        }
        const Variables::Name name = expressions_.variableName();

        // The source has dropped the space in `as integer`.
        const bool isWhole = source_.accept("asinteger");
        if (!isWhole && !source_.accept("asreal")) {
            source_.fail(say("only variables of the types real and integer are followed"));
        }

        variables_.declare(name, isWhole);
        if (source_.accept("=")) {
            variables_.assign(name, expressions_.formula());
        }
    } while (source_.accept(","));
}

void AeroScriptFlow::assign() {
    const Variables::Name name = expressions_.variableName();
    if (source_.accept("+=")) {
        variables_.assign(name, variables_.value(name) + expressions_.formula());
    } else if (source_.accept("-=")) {
        variables_.assign(name, variables_.value(name) - expressions_.formula());
    } else if (source_.accept("++")) {
        variables_.assign(name, variables_.value(name) + 1);
    } else {
        source_.expect("=");
        variables_.assign(name, expressions_.formula());
    }
}

void AeroScriptFlow::skipBlock(bool toBranch) {
    const Source::Place from = source_.place();
    const auto opens = [&](std::string_view word) { return source_.rest().starts_with(word); };

    for (int depth = 0; source_.nextLine();) {
        if (depth == 0 && (source_.rest() == "end" || (toBranch && opens("else")))) {
            return;
        }
        if (source_.rest() == "end") {
            --depth;
        } else if (opens("while") || opens("repeat") || opens("if") || opens("for") ||
                   opens("switch")) {
            ++depth;
        }
    }

    source_.jump(from);
    source_.fail(say("this block has no end"));
}

void AeroScriptFlow::runLoop(Kind kind, const Source::Place& here) {
    // A loop's `end` jumps back to this line, so its block may be open already.
    if (blocks_.empty() || blocks_.back().start != here) {
        blocks_.push_back({.kind = kind, .start = here});
        if (kind == Kind::Repeat) {
            blocks_.back().repeatsLeft = expressions_.whole();
            expectLineEnd();
        }
    }

    Block& loop = blocks_.back();
    if (kind == Kind::While && test()) {
        loop.guard.pass(source_, variables_.changes());
    } else if (kind == Kind::Repeat && loop.repeatsLeft > 0) {
        // Its count is what changes, so it need not change a variable.
        --loop.repeatsLeft;
        loop.guard.pass(source_, loop.repeatsLeft);
    } else {
        blocks_.pop_back();
        skipBlock(false);
    }
}

void AeroScriptFlow::runBranch(const Source::Place& here) {
    for (bool holds = test(); !holds;) {
        skipBlock(true);
        if (source_.accept("end")) {
            return;
        }
        holds = source_.accept("elseif") ? test() : source_.accept("else");
        expectLineEnd();
    }
    blocks_.push_back({.kind = Kind::If, .start = here});
}

void AeroScriptFlow::runEnd() {
    if (blocks_.empty()) {
        source_.fail(say("this ends a loop that has not begun"));
    }

    const Block& block = blocks_.back();
    if (block.kind == Kind::While || block.kind == Kind::Repeat) {
        source_.jump(block.start);
        source_.repeatLine();
        return;
    }

    ended_ = block.kind == Kind::Program;
    blocks_.pop_back();
}

bool AeroScriptFlow::runStatement() {
    const Source::Place here = source_.place();
    if (ended_) {
        source_.fail(
            say("code stands after the program's end; functions of its own are not followed"));
    }

    if (source_.accept("var")) {
        declare();
        expectLineEnd();
        return true;
    }

    const bool isFirst = !std::exchange(begun_, true);
    if (isFirst && source_.rest() == "program") {
        blocks_.push_back({.kind = Kind::Program, .start = here});
    } else if (expressions_.atVariable()) {
        assign();
        expectLineEnd();
    } else if (source_.accept("while")) {
        runLoop(Kind::While, here);
    } else if (source_.accept("repeat")) {
        runLoop(Kind::Repeat, here);
    } else if (source_.accept("if")) {
        runBranch(here);
    } else if (source_.rest().starts_with("else") && !blocks_.empty() &&
               blocks_.back().kind == Kind::If) {
        // The branch that held has run, so the others are passed.
        blocks_.pop_back();
        skipBlock(false);
    } else if (source_.rest() == "end") {
        runEnd();
    } else {
        return false;
    }
    return true;
}

void AeroScriptFlow::finish() {
    if (blocks_.size() == 1 && blocks_[0].kind == Kind::Program) {
        source_.noteMissingEnd();
    } else if (!blocks_.empty()) {
        source_.jump(blocks_.back().start);
        source_.fail(say("this block has no end"));
    }
}

} // namespace facetcam
