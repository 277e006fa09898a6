#include "reader/gcode_flow.h"

#include "base/message.h"

namespace facetcam {

/// LinuxCNC's #1 to #30 belong to each call.
constexpr int localVariables = 30;

void GCodeFlow::skipSequenceNumber() {
    if (source_.peek() == 'N' && source_.atDigit(1)) {
        source_.take();
        source_.number();
    }
}

std::string GCodeFlow::label() {
    return source_.accept("<") ? "<" + source_.until('>') + ">" : fmt::format("{}", source_.number());
}

bool GCodeFlow::acceptHeading(const std::string& heading) {
    std::string_view line = source_.rest();
    if (line.empty() || line[0] != heading[0]) {
        return false;
    }
    std::size_t length = 1;
    while (line[0] != 'E' && length + 1 < line.size() && line[length] == '0' && source_.atDigit(length + 1)) {
        ++length;
    }
    if (!line.substr(length).starts_with(std::string_view(heading).substr(1))) {
        return false;
    }
    length += heading.size() - 1;
    const bool endsInDigit = heading.back() >= '0' && heading.back() <= '9';
    return !(endsInDigit && source_.atDigit(length)) && source_.accept(line.substr(0, length));
}

std::size_t GCodeFlow::skipTo(const std::vector<std::string>& starts) {
    const Source::Place from = source_.place();
    while (source_.nextLine()) {
        if (starts[0][0] != 'N') {
            skipSequenceNumber();
        }
        for (std::size_t i = 0; i < starts.size(); ++i) {
            if (acceptHeading(starts[i])) {
                return i;
            }
        }
    }
    source_.jump(from);
    return starts.size();
}

void GCodeFlow::enter(const std::string& heading, int times) {
    const Source::Place back = source_.place();
    if (!headings_.contains(heading)) {
        source_.jump({.file = source_.place().file});
        if (skipTo({heading}) != 0) {
            source_.jump(back);
            source_.fail(say("the subprogram is not in this file"));
        }
        headings_[heading] = source_.place();
    }
    source_.jump(back);
    push(back, headings_[heading], times);
}

void GCodeFlow::push(const Source::Place& back, const Source::Place& start, int times) {
    source_.checkCallDepth(calls_.size());
    calls_.push_back({back, start, times - 1});
    source_.jump(start);
}

void GCodeFlow::callFile() {
    push(source_.place(), source_.startOfNamedFile(), 1);
}

void GCodeFlow::callProgram(int number, int times) {
    if (times > 0) {
        enter(fmt::format("O{}", number), times);
    }
}

void GCodeFlow::returnFromProgram() {
    if (!inSubprogram()) {
        source_.fail(say("a return in the main program repeats it, which is an endless loop"));
    }
    Call& call = calls_.back();
    if (call.repeatsLeft-- > 0) {
        source_.jump(call.start);
        return;
    }
    for (std::size_t i = 0; i < call.savedLocals.size(); ++i) {
        expressions_.exchange(fmt::format("#{}", i + 1), call.savedLocals[i]);
    }
    source_.jump(call.back);
    calls_.pop_back();
}

void GCodeFlow::callSubroutine(const std::string& name) {
    std::vector<std::optional<double>> arguments;
    while (!source_.atLineEnd()) {
        arguments.emplace_back(expressions_.operand());
    }
    arguments.resize(localVariables);
    enter("O" + name + "SUB", 1);
    for (int i = 0; i < localVariables; ++i) {
        calls_.back().savedLocals.push_back(expressions_.exchange(fmt::format("#{}", i + 1), arguments[i]));
    }
}

void GCodeFlow::runLoopTest(const std::string& name, const Source::Place& here, bool holds, const std::string& end) {
    auto& loops = calls_.back().loops;
    if (holds) {
        Loop& loop = loops[name];
        if (loop.start != here) {
            loop = {here};
        }
        loop.guard.pass(source_, expressions_.changes());
        return;
    }
    loops.erase(name);
    if (skipTo({end}) != 0) {
        source_.failAtMissing(end);
    }
}

void GCodeFlow::endLoop(const std::string& name) {
    const auto loop = calls_.back().loops.find(name);
    if (loop == calls_.back().loops.end()) {
        source_.fail(say("this ends a loop that has not begun"));
    }
    source_.jump(loop->second.start);
    source_.repeatLine();
}

void GCodeFlow::runBranch(const std::string& name, bool holds) {
    while (!holds) {
        const std::size_t found = skipTo({"O" + name + "ELSEIF", "O" + name + "ELSE", "O" + name + "ENDIF"});
        if (found == 3) {
            source_.failAtMissing("ENDIF");
        }
        holds = found > 0 || expressions_.operand() != 0;
    }
}

void GCodeFlow::runOWord(const Source::Place& here) {
    const std::string name = label();
    auto& loops = calls_.back().loops;
    const auto skipPast = [&](const char* end) {
        if (skipTo({"O" + name + end}) != 0) {
            source_.failAtMissing(end);
        }
    };
    if (source_.atLineEnd() || source_.accept("ENDIF")) {
        return;
    }
    if (source_.accept("SUB")) {
        skipPast("ENDSUB");
    } else if (source_.accept("CALL")) {
        callSubroutine(name);
    } else if (source_.accept("ENDSUB") || source_.accept("RETURN")) {
        returnFromProgram();
    } else if (source_.accept("DO")) {
        loops.try_emplace(name, Loop{.start = here, .testsLast = true})
            .first->second.guard.pass(source_, expressions_.changes());
    } else if (source_.accept("WHILE")) {
        const bool holds = expressions_.operand() != 0;
        if (!loops.contains(name) || !loops[name].testsLast) {
            runLoopTest(name, here, holds, "O" + name + "ENDWHILE");
        } else if (holds) {
            endLoop(name);
        } else {
            loops.erase(name);
        }
    } else if (source_.accept("REPEAT")) {
        const int times = expressions_.whole();
        Loop& loop = loops.try_emplace(name, Loop{here, {}, times}).first->second;
        if (loop.repeatsLeft-- > 0) {
            loop.guard.pass(source_, loop.repeatsLeft);
        } else {
            runLoopTest(name, here, false, "O" + name + "ENDREPEAT");
        }
    } else if (loops.contains(name) && loops[name].testsLast) {
        // A break or a continue in a do loop is not followed.
        source_.failAtUnknown("O" + name + std::string(source_.rest()));
    } else if (source_.accept("ENDWHILE") || source_.accept("ENDREPEAT") || source_.accept("CONTINUE")) {
        endLoop(name);
    } else if (source_.accept("BREAK")) {
        runLoopTest(name, here, false, "O" + name + "ENDWHILE");
    } else if (source_.accept("IF")) {
        runBranch(name, expressions_.operand() != 0);
    } else if (source_.accept("ELSE")) {
        skipPast("ENDIF");
    } else {
        source_.failAtUnknown(source_.rest());
    }
}

void GCodeFlow::goTo(int sequence) {
    const Source::Place from = source_.place();
    const std::string heading = fmt::format("N{}", sequence);
    if (skipTo({heading}) != 0) {
        jumps_[from.line].pass(source_, expressions_.changes());
        source_.jump({.file = source_.place().file});
        if (skipTo({heading}) != 0) {
            source_.jump(from);
            source_.failAtMissing(heading);
        }
    }
    source_.repeatLine();
}

bool GCodeFlow::runStatement() {
    const Source::Place here = source_.place();
    skipSequenceNumber();
    const char first = source_.peek();
    if (first == 'O') {
        source_.take();
        runOWord(here);
        return true;
    }
    if ((first == 'G' && source_.peek(1) != 'O') || first == 'X' || source_.dialect().name == "linuxcnc") {
        return false;
    }
    if (source_.accept("WHILE")) {
        const bool holds = expressions_.operand() != 0;
        source_.expect("DO");
        const std::string name = label();
        runLoopTest(name, here, holds, "END" + name);
        return true;
    }
    if (source_.accept("END")) {
        endLoop(label());
        return true;
    }
    if (source_.accept("IF")) {
        if (expressions_.operand() == 0) {
            return true;
        }
        if (source_.accept("THEN")) {
            return false;
        }
        source_.expect("GOTO");
    } else if (!source_.accept("GOTO")) {
        return false;
    }
    goTo(expressions_.whole());
    return true;
}

} // namespace facetcam
