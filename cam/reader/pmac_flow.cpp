#include "reader/pmac_flow.h"

#include "base/message.h"

namespace facetcam {

std::string PmacFlow::bufferName(bool subprogram) {
    if (!source_.atDigit()) {
        source_.fail(say("a program needs a number; names are resolved by the PMAC's own editor"));
    }
    return fmt::format("{}{}", subprogram ? "SUBPROG" : "PROG", source_.number());
}

std::optional<std::string> PmacFlow::nextBuffer() {
    while (!source_.atLineEnd() || source_.nextLine()) {
        if (source_.accept("OPENPROGRAM") || source_.accept("OPENPROG")) {
            return bufferName(false);
        }
        if (power_ && source_.accept("OPENSUBPROG")) {
            return bufferName(true);
        }
        if (source_.accept("&")) {
            source_.number();
        } else if (expressions_.atVariable()) {
            expressions_.runAssignment();
        } else if (!source_.atLineEnd() && !source_.accept("CLOSE") && !source_.accept("DELETEGATHER") &&
                   !source_.accept(";")) {
            source_.failAtUnknown(source_.rest());
        }
    }
    return std::nullopt;
}

void PmacFlow::skipBuffer() {
    while (!source_.accept("CLOSE") && (source_.take() != 0 || source_.nextLine())) {
    }
}

void PmacFlow::findMain() {
    // A file that holds a subprogram before its main program is short.
    constexpr std::size_t shortFile = std::size_t{4} << 20;
    std::set<std::string> called;
    while (!power_ && source_.file().text().size() < shortFile && (source_.take() != 0 || source_.nextLine())) {
        if (source_.accept("CALL") && source_.atDigit()) {
            called.insert(fmt::format("PROG{}", std::floor(source_.number())));
        }
    }
    source_.jump({});
    for (auto buffer = nextBuffer(); buffer; buffer = nextBuffer()) {
        if (buffer->starts_with("PROG") && !called.contains(*buffer)) {
            main_ = *buffer;
            calls_.push_back({{}, main_});
            if (!power_ && !acceptAhead("CLEAR")) {
                source_.warn(
                    say("without CLEAR, the program is appended to whatever the control holds under its number"));
            }
            return;
        }
        skipBuffer();
    }
    source_.fail(say("the file holds no main program (OPEN PROG)"));
}

void PmacFlow::checkRest() {
    for (auto buffer = nextBuffer(); buffer; buffer = nextBuffer()) {
        if (*buffer == main_) {
            source_.fail(say("the main program is opened a second time"));
        }
        skipBuffer();
    }
}

Source::Place PmacFlow::find(const std::string& buffer, int label) {
    if (const auto known = found_.find({buffer, label}); known != found_.end()) {
        return known->second;
    }
    const Source::Place back = source_.place();
    source_.jump({});
    bool inside = false;
    bool found = false;
    while (!found && source_.nextLine()) {
        source_.accept("CLOSE");
        if (source_.accept("OPEN")) {
            inside = source_.accept(buffer) && !source_.atDigit();
        }
        found = inside && (label == 0 || (source_.accept("N") && source_.atDigit() && source_.number() == label));
    }
    if (!found) {
        source_.jump(back);
        source_.fail(say("the subprogram is not in this file"));
    }
    source_.accept(":");
    if (label == 0) {
        acceptAhead("CLEAR");
    }
    return found_[{buffer, label}] = source_.place();
}

void PmacFlow::call(const std::string& buffer, int label) {
    source_.checkCallDepth(calls_.size());
    Call next{{}, buffer};
    while (source_.peek() >= 'A' && source_.peek() <= 'Z' && !(source_.peek(1) >= 'A' && source_.peek(1) <= 'Z') &&
           !expressions_.atVariable()) {
        const char letter = source_.take();
        next.arguments[letter] = expressions_.operand();
    }
    next.back = source_.place();
    source_.jump(find(buffer, label));
    calls_.push_back(std::move(next));
}

void PmacFlow::readArguments() {
    auto& arguments = calls_.back().arguments;
    for (const char letter : source_.until(')')) {
        if (const auto given = arguments.extract(letter)) {
            const int place = letter - 'A' + 1;
            expressions_.assign(power_ ? fmt::format("D{}", place) : fmt::format("Q{}", 100 + place), given.mapped());
        }
    }
}

bool PmacFlow::acceptAhead(std::string_view word) {
    const Source::Place from = source_.place();
    while (source_.atLineEnd() && source_.nextLine()) {
    }
    if (source_.accept(word)) {
        return true;
    }
    source_.jump(from);
    return false;
}

bool PmacFlow::acceptEndWord() {
    return source_.accept("ENDWHILE") || source_.accept("ENDW") || source_.accept("ENDIF") || source_.accept("ENDI");
}

bool PmacFlow::condition() {
    const bool holds = expressions_.operand() != 0;
    if (power_ ? !acceptAhead("{") : !source_.atLineEnd()) {
        source_.fail(say("a WHILE or IF must open a block of its own"));
    }
    return holds;
}

bool PmacFlow::skipBlock() {
    const Source::Place from = source_.place();
    for (int depth = 1; depth > 0;) {
        if (power_ ? source_.accept("}") : acceptEndWord()) {
            --depth;
        } else if (power_ ? source_.accept("{") : source_.accept("WHILE") || source_.accept("IF")) {
            ++depth;
        } else if (!power_ && depth == 1 && source_.accept("ELSE")) {
            return true;
        } else if (source_.take() == 0 && !source_.nextLine()) {
            source_.jump(from);
            source_.fail(say("this block has no end"));
        }
    }
    if (!power_ || !acceptAhead("ELSE")) {
        return false;
    }
    if (!acceptAhead("{")) {
        source_.fail(say("a WHILE or IF must open a block of its own"));
    }
    return true;
}

void PmacFlow::openBlock(bool isLoop, const Source::Place& start, bool holds) {
    auto& nests = calls_.back().nests;
    const bool again = !nests.empty() && nests.back().start == start;
    if (again && !holds) {
        nests.pop_back();
    }
    if (!again && (holds || skipBlock())) {
        nests.push_back({isLoop, start});
    }
    if (again && !holds) {
        skipBlock();
    }
    if (holds && isLoop) {
        nests.back().guard.pass(source_, expressions_.changes());
    }
}

void PmacFlow::closeBlock() {
    auto& nests = calls_.back().nests;
    if (nests.empty()) {
        source_.fail(say("this ends a loop that has not begun"));
    }
    if (nests.back().isLoop) {
        source_.jump(nests.back().start);
        return;
    }
    nests.pop_back();
    if (power_ && acceptAhead("ELSE") && acceptAhead("{")) {
        skipBlock();
    }
}

bool PmacFlow::atStatement() const {
    static constexpr std::string_view starts[] = {"WHILE", "IF",   "ELSE", "END", "}",    "CALL",
                                                  "GOSUB", "GOTO", "READ", "RET", "CLOSE"};
    return std::any_of(std::begin(starts), std::end(starts),
                       [&](std::string_view word) { return source_.rest().starts_with(word); });
}

void PmacFlow::runStatement() {
    const Source::Place here = source_.place();
    if (const bool isLoop = source_.accept("WHILE"); isLoop || source_.accept("IF")) {
        openBlock(isLoop, here, condition());
    } else if (source_.accept("}") || acceptEndWord()) {
        closeBlock();
    } else if (!power_ && source_.accept("ELSE")) {
        closeBlock();
        skipBlock();
    } else if (source_.accept("CALL")) {
        const double target = expressions_.operand();
        call(fmt::format("{}{}", power_ ? "SUBPROG" : "PROG", std::floor(target)),
             static_cast<int>(std::round((target - std::floor(target)) * (power_ ? 1e6 : 1e5))));
    } else if (source_.accept("GOSUB")) {
        call(calls_.back().buffer, expressions_.whole());
    } else if (source_.accept("GOTO")) {
        const int label = expressions_.whole();
        jumps_[source_.line()].pass(source_, expressions_.changes());
        source_.jump(find(calls_.back().buffer, label));
        calls_.back().nests.clear();
    } else if (source_.accept("READ(")) {
        readArguments();
    } else if (const bool closes = source_.accept("CLOSE");
               closes || source_.accept("RETURN") || source_.accept("RET")) {
        const Call done = calls_.back();
        calls_.pop_back();
        if (!ended()) {
            source_.jump(done.back);
        } else if (!closes) {
            skipBuffer();
        }
        if (!done.arguments.empty()) {
            source_.fail(say("the subprogram does not read {}, so the control would run it as a move",
                             done.arguments.begin()->first));
        }
    } else {
        source_.failAtUnknown(source_.rest());
    }
}

} // namespace facetcam
