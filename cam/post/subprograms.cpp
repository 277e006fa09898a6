#include "post/subprograms.h"

#include "base/message.h"

namespace facetcam {

void checkProgramNumber(const Dialect& dialect, int program) {
    if (program < 1 || program > dialect.highestProgram) {
        throw InputError(say("program number {} is outside 1 to {}", program, dialect.highestProgram));
    }
    if (dialect.language == Language::Pmac && program >= 1000 && program <= 1003) {
        throw InputError(say("programs 1000 to 1003 belong to the machine builder; choose another number"));
    }
}

Subprograms::Subprograms(const Dialect& dialect, const Machine& machine, int program, NcText& text, MoveWriter& moves)
    : dialect_(dialect), decimals_(machine.settings.integer("decimals")), program_(program), text_(text),
      moves_(moves) {
    if (!dialect.libraryStart.empty()) {
        checkProgramNumber(dialect, program + 1);
    }
}

void Subprograms::add(int patternNumber, const Pattern& pattern) {
    if (known_.contains(patternNumber) || dialect_.call.empty()) {
        return;
    }
    constexpr int mostSubprograms = 999;
    const int index = static_cast<int>(known_.size()) + 1;
    const int number = dialect_.subprogramNumber(program_, index);
    if (index > mostSubprograms) {
        throw InputError(
            say("a compact program would need more than {} subprograms; use thicker layers, split it, or post it flat",
                mostSubprograms));
    }
    if (dialect_.subprogramsFollow && dialect_.libraryStart.empty()) {
        checkProgramNumber(dialect_, number);
    }
    known_[patternNumber] = {number, &pattern};
}

std::string Subprograms::variable(int index) const {
    return fmt::format(fmt::runtime(dialect_.variable), fmt::arg("n", dialect_.firstVariable + index));
}

std::string Subprograms::line(const std::string& pattern, int subprogram) const {
    return fmt::format(fmt::runtime(pattern), fmt::arg("sub", subprogram), fmt::arg("library", program_ + 1),
                       fmt::arg("loop", loop_), fmt::arg("counter", variable(Counter)),
                       fmt::arg("count", variable(Count)));
}

void Subprograms::writeBody(const Pattern& pattern) {
    const auto set = [&](int index, const std::string& expression) {
        text_.addLines(
            fmt::format("{}={}{}{}", variable(index), dialect_.brackets.front(), expression, dialect_.brackets.back()));
    };
    for (const Segment& segment : pattern.segments) {
        const bool loops = segment.at == Segment::At::Each;
        if (loops) {
            ++loop_;
            set(Counter, "0");
            text_.addLines(line(dialect_.loopStart, 0));
            moves_.forgetModes();
        } else if (segment.at == Segment::At::Last) {
            set(Counter, variable(Count) + "-1");
        }
        const int base = segment.at == Segment::At::First ? Anchor : Site;
        for (int i = 0; i < 3 && base == Site; ++i) {
            set(Site + i, fmt::format("{}+{}*{}", variable(Anchor + i), variable(Counter), variable(Stride + i)));
        }
        for (const Step& step : segment.steps) {
            moves_.writeRelative({variable(base), variable(base + 1), variable(base + 2)}, step.to, step.feed);
        }
        if (loops) {
            set(Counter, variable(Counter) + "+1");
            text_.addLines(line(dialect_.loopEnd, 0));
        }
    }
}

void Subprograms::writeDefinitions() {
    text_.addLines(line(dialect_.libraryStart, 0));
    for (const auto& [patternNumber, subprogram] : known_) {
        text_.addLines(line(dialect_.subprogramStart, subprogram.first));
        moves_.forgetModes();
        writeBody(*subprogram.second);
        text_.addLines(line(dialect_.subprogramEnd, subprogram.first));
    }
    text_.addLines(line(dialect_.libraryEnd, 0));
    moves_.forgetModes();
}

void Subprograms::assign(int index, double value, int decimals) {
    if (const auto held = values_.find(index); held != values_.end() && std::abs(held->second - value) < 1e-14) {
        return;
    }
    values_[index] = value;
    text_.add(variable(index) + "=");
    text_.addNumber(value, decimals);
    text_.endLine();
}

void Subprograms::writeCall(const Pass& pass) {
    for (int i = 0; i < 3; ++i) {
        assign(Anchor + i, pass.run.anchor[i], decimals_ + 2);
    }
    for (int i = 0; i < 3; ++i) {
        assign(Stride + i, pass.run.step[i], std::min(decimals_ + 5, 13));
    }
    assign(Count, pass.run.count, 1);
    if (dialect_.call.empty()) {
        writeBody(*pass.pattern);
    } else {
        text_.addLines(line(dialect_.call, known_.at(pass.patternNumber).first));
    }
    moves_.forgetModes();
    moves_.setPosition(axesOf(pass.run.endOf(*pass.pattern), pass.turns));
}

} // namespace facetcam
