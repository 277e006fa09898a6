#include "cam/nc/dialects/gcode/gcode_flow.h"

#include "core/base/message.h"

namespace facetcam {

std::optional<double> GCodeFlow::skipSequenceNumber() {
    if (source.peek() != 'N') {
        return std::nullopt;
    }
    source.take();
    if (!source.atDigit()) {
        source.fail(say("a number is needed"));
    }

    const std::string_view digits = source.rest();
    const double number = source.number();
    const std::size_t length = digits.size() - source.rest().size();
    const bool endsInPoint = digits[length - 1] == '.';
    if (endsInPoint || (source.hadPoint() && source.rules().grammar == Grammar::Macros)) {
        source.object(say("a sequence number has a point"));
    }
    return number;
}

void GCodeFlow::expectLineEnd() {
    if (!source.atLineEnd()) {
        source.failAtUnknown(source.rest());
    }
}

void GCodeFlow::listPrograms() {
    // It keeps a program's number within an int.
    constexpr double numberLimit = 1e9;

    const Source::Place back = source.place();
    auto& programs = programs_[back.file];
    source.jump({.file = back.file});

    // A second % ends what the control loads.
    for (bool begun = false; source.nextLine() && !(begun && source.peek() == '%');) {
        begun = begun || !source.atLineEnd();
        if (source.accept("O") && source.atDigit()) {
            const double number = source.number();
            if (source.atLineEnd() && number < numberLimit) {
                programs.emplace(static_cast<int>(number), source.place());
            }
        }
    }

    source.jump(back);
}

Source::Place GCodeFlow::programStart(int number) {
    const std::size_t file = source.place().file;
    if (!programs_.contains(file)) {
        listPrograms();
    }

    const auto [first, end] = programs_[file].equal_range(number);
    if (first == end) {
        source.fail(say("the subprogram is not in this file"));
    }
    if (std::next(first) != end) {
        source.fail(say("the file holds two programs of that number"));
    }
    return first->second;
}

void GCodeFlow::enter(Call next, const std::optional<std::vector<double>>& arguments) {
    source.checkCallDepth(calls_.size());
    variables.enterCall(arguments);
    source.jump(next.start);
    calls_.push_back(std::move(next));
}

void GCodeFlow::leave() {
    variables.leaveCall();
    source.jump(call().back);
    calls_.pop_back();
}

void GCodeFlow::callFile() {
    enter({.back = source.place(), .start = source.startOfNamedFile()});
}

void GCodeFlow::callProgram(int number, int times) {
    if (times == 0) {
        source.giveUp(say("controls differ in what L0 does; remove the call"));
    }
    const Source::Place start = programStart(number);
    enter({.back = source.place(), .start = start, .repeatsLeft = times - 1});
}

void GCodeFlow::returnFromProgram() {
    if (!inSubprogram()) {
        source.fail(say("a return in the main program repeats it, which is an endless loop"));
    }
    if (!call().subroutine.empty()) {
        source.failAtMissing("ENDSUB");
    }

    // Each repeat starts with a fresh scope.
    if (call().repeatsLeft-- > 0) {
        variables.leaveCall();
        variables.enterCall();
        source.jump(call().start);
    } else {
        leave();
    }
}

void GCodeFlow::passLoop(const std::string& name, const Source::Place& here) {
    Loop& loop = call().loops[name];
    if (loop.start != here) {
        loop = {.start = here};
    }
    loop.guard.pass(source, variables.changes());
}

void GCodeFlow::repeatLoop(const std::string& name) {
    const auto loop = call().loops.find(name);
    if (loop == call().loops.end()) {
        source.fail(say("this ends a loop that has not begun"));
    }
    source.jump(loop->second.start);
    source.repeatLine();
}

} // namespace facetcam
