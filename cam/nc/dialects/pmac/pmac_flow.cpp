#include "cam/nc/dialects/pmac/pmac_flow.h"

#include "core/base/message.h"

namespace facetcam {

PmacFlow::PmacFlow(Source& source, Variables& variables, Expressions& expressions)
    : source_(source), variables_(variables), expressions_(expressions),
      power_(source.rules().grammar == Grammar::PowerPmac), buffers_(source, expressions) {
    calls_.push_back({.buffer = buffers_.main()});
    source_.jump(buffers_.find(buffers_.main(), 0));
}

void PmacFlow::call(const std::string& buffer, int label) {
    source_.checkCallDepth(calls_.size());

    // An argument is a lone letter with its value. Two letters start a keyword.
    const auto atCapital = [&](std::size_t ahead) {
        return source_.peek(ahead) >= 'A' && source_.peek(ahead) <= 'Z';
    };
    Call next{.buffer = buffer};
    while (atCapital(0) && !atCapital(1) && !expressions_.atVariable()) {
        const char letter = source_.take();
        next.arguments[letter] = expressions_.operand();
    }

    next.back = source_.place();
    source_.jump(buffers_.find(buffer, label));
    variables_.enterCall();
    calls_.push_back(std::move(next));
}

void PmacFlow::runCall() {
    // The whole part names the buffer. The label is six decimals on a Power, and five on a Turbo.
    const double target = expressions_.operand();
    const double number = std::floor(target);
    const double labelScale = power_ ? 1e6 : 1e5;
    const int label = static_cast<int>(std::round((target - number) * labelScale));
    call(PmacBuffers::nameOf(power_, number), label);
}

void PmacFlow::goTo() {
    const int label = expressions_.whole();
    jumps_[source_.line()].pass(source_, variables_.changes());
    source_.jump(buffers_.find(calls_.back().buffer, label));
    calls_.back().nests.clear();
}

void PmacFlow::readArguments() {
    auto& arguments = calls_.back().arguments;
    for (const char letter : source_.until(')')) {
        if (const auto given = arguments.extract(letter)) {
            // The k-th letter of the alphabet goes into Dk on a Power, and Q(100 + k) on a Turbo.
            const int place = letter - 'A' + 1;
            if (power_) {
                variables_.assign({'D', place}, given.mapped());
            } else {
                variables_.assign({'Q', 100 + place}, given.mapped());
            }
        }
    }
}

bool PmacFlow::acceptStart() {
    if (power_) {
        return source_.accept("{");
    }
    return source_.accept("WHILE") || source_.accept("IF");
}

bool PmacFlow::acceptEnd(std::optional<bool>& isLoop) {
    if (power_) {
        return source_.accept("}");
    }
    isLoop = source_.accept("ENDWHILE") || source_.accept("ENDW");
    return *isLoop || source_.accept("ENDIF") || source_.accept("ENDI");
}

bool PmacFlow::condition() {
    const bool holds = expressions_.condition();
    const bool opensBlock = power_ ? source_.acceptAhead("{") : source_.atLineEnd();
    if (!opensBlock) {
        source_.fail(say("a WHILE or IF must open a block of its own"));
    }
    return holds;
}

bool PmacFlow::acceptElseBlock() {
    if (!power_ || !source_.acceptAhead("ELSE")) {
        return false;
    }
    if (!source_.acceptAhead("{")) {
        source_.fail(say("a WHILE or IF must open a block of its own"));
    }
    return true;
}

bool PmacFlow::skipBlock() {
    const Source::Place from = source_.place();
    std::optional<bool> isLoop;
    for (int depth = 1; depth > 0;) {
        if (acceptEnd(isLoop)) {
            --depth;
        } else if (acceptStart()) {
            ++depth;
        } else if (!power_ && depth == 1 && source_.accept("ELSE")) {
            return true;
        } else if (source_.accept("CLOSE") || (source_.take() == 0 && !source_.nextLine())) {
            source_.jump(from);
            source_.fail(say("this block has no end"));
        }
    }
    return acceptElseBlock();
}

void PmacFlow::openBlock(bool isLoop, const Source::Place& start, bool holds) {
    auto& nests = calls_.back().nests;

    // A loop comes back to its WHILE with its block still open.
    const bool again = !nests.empty() && nests.back().start == start;
    if (again && !holds) {
        nests.pop_back();
        skipBlock();
    }

    // Where the test fails, an ELSE block may run instead.
    if (!again && (holds || skipBlock())) {
        nests.push_back({.isLoop = isLoop, .start = start});
    }
    if (holds && isLoop) {
        nests.back().guard.pass(source_, variables_.changes());
    }
}

void PmacFlow::closeBlock(std::optional<bool> isLoop) {
    auto& nests = calls_.back().nests;
    if (nests.empty() || isLoop.value_or(nests.back().isLoop) != nests.back().isLoop) {
        source_.fail(say("this ends a loop that has not begun"));
    }

    if (nests.back().isLoop) {
        source_.jump(nests.back().start);
        return;
    }

    nests.pop_back();
    if (acceptElseBlock()) {
        skipBlock();
    }
}

bool PmacFlow::atStatement() const {
    static constexpr std::string_view starts[] = {"WHILE", "IF",   "ELSE", "END", "}",    "CALL",
                                                  "GOSUB", "GOTO", "READ", "RET", "CLOSE"};
    return std::any_of(std::begin(starts), std::end(starts),
                       [&](std::string_view word) { return source_.rest().starts_with(word); });
}

void PmacFlow::leave(bool closes) {
    // Spaces are gone, so a word such as RETRACT starts like a return.
    if (!closes && !source_.atLineEnd() && source_.peek() != ';' && source_.peek() != '}' &&
        !source_.rest().starts_with("CLOSE")) {
        source_.failAtUnknown("RET" + std::string(source_.rest()));
    }

    const Call done = calls_.back();
    if (closes && !done.nests.empty()) {
        source_.jump(done.nests.back().start);
        source_.fail(say("this block has no end"));
    }

    calls_.pop_back();
    if (!ended()) {
        variables_.leaveCall();
        source_.jump(done.back);
    }
    if (!done.arguments.empty()) {
        source_.fail(say("the subprogram does not read {}, so the control would run it as a move",
                         done.arguments.begin()->first));
    }
}

void PmacFlow::runStatement() {
    const Source::Place here = source_.place();
    branched_ = branched_ || !source_.rest().starts_with("CLOSE");

    std::optional<bool> endsLoop;
    if (const bool isLoop = source_.accept("WHILE"); isLoop || source_.accept("IF")) {
        openBlock(isLoop, here, condition());
    } else if (acceptEnd(endsLoop)) {
        closeBlock(endsLoop);
    } else if (!power_ && source_.accept("ELSE")) {
        // The branch before it has run.
        closeBlock(false);
        skipBlock();
    } else if (source_.accept("CALL")) {
        runCall();
    } else if (source_.accept("GOSUB")) {
        call(calls_.back().buffer, expressions_.whole());
    } else if (source_.accept("GOTO")) {
        goTo();
    } else if (source_.accept("READ(")) {
        readArguments();
    } else if (source_.accept("CLOSE")) {
        leave(true);
    } else if (source_.accept("RETURN") || (!power_ && source_.accept("RET"))) {
        leave(false);
    } else {
        source_.failAtUnknown(source_.rest());
    }
}

} // namespace facetcam
