// The macro statements of ISO controls: WHILE, IF and GOTO.
#include "cam/nc/dialects/gcode/gcode_flow.h"
#include "core/base/message.h"

namespace facetcam {
namespace {

class MacroFlow : public GCodeFlow {
public:
    using GCodeFlow::GCodeFlow;

    bool runStatement() override {
        const Source::Place here = source.place();
        const bool isFirst = !std::exchange(begun_, true);
        skipSequenceNumber();

        // Most lines are moves, which need none of the tests below.
        const char first = source.peek();
        if ((first == 'G' && source.peek(1) != 'O') || first == 'X') {
            return false;
        }

        if (first == 'O') {
            readHeading(isFirst);
        } else if (source.accept("WHILE")) {
            runWhile(here);
        } else if (source.accept("END")) {
            runEnd();
        } else if (source.accept("IF")) {
            runIf();
        } else if (source.accept("GOTO")) {
            goTo();
        } else {
            return false;
        }
        return true;
    }

private:
    /// Reads a program's O number. A run that meets a second one has missed its own program's end.
    void readHeading(bool isFirst) {
        const std::string_view word = source.rest();
        source.take();
        const bool numbered = source.atDigit() && source.number() > 0 && !source.hadPoint();
        if (!numbered || !source.atLineEnd()) {
            source.failAtUnknown(word);
        }
        if (!isFirst && source.place().file == 0) {
            source.giveUp(say(
                "another program starts here, before this one has ended; restore its M30 or M99"));
        }
    }

    /// Reads the number after DO or END.
    std::string loopName() {
        const double number = source.number();
        expectLineEnd();
        if (number != 1 && number != 2 && number != 3) {
            source.object(say("a loop's number is not 1, 2 or 3"));
        }
        return fmt::format("{}", number);
    }

    bool isInnermost(const std::string& name) {
        const long line = call().loops[name].start.line;
        return std::ranges::none_of(
            call().loops, [&](const auto& loop) { return loop.second.start.line > line; });
    }

    /// Goes on to the present program's next line that `matches`. Returns whether there is one.
    template <class Test>
    bool seek(const Test& matches) {
        while (source.nextLine() && source.peek() != 'O' && source.peek() != '%') {
            if (matches(skipSequenceNumber())) {
                return true;
            }
        }
        return false;
    }

    /// Goes on to the END of the loop. Returns whether there is one.
    bool seekEnd(const std::string& name) {
        return seek([&](auto) { return source.accept("END") && loopName() == name; });
    }

    void runWhile(const Source::Place& here) {
        const bool holds = expressions.condition();
        source.expect("DO");
        const std::string name = loopName();
        const auto open = call().loops.find(name);
        if (open != call().loops.end() && open->second.start != here) {
            source.object(say("two loops overlap or share a number"));
        }

        if (holds) {
            passLoop(name, here);
            return;
        }

        call().loops.erase(name);
        if (!seekEnd(name)) {
            source.jump(here);
            source.failAtMissing("END" + name);
        }
        ends_[here.line] = source.line();
    }

    void runEnd() {
        const std::string name = loopName();
        if (call().loops.contains(name) && !isInnermost(name)) {
            source.object(say("two loops overlap or share a number"));
        }
        repeatLoop(name);
    }

    /// An IF leads either to THEN and one assignment, or to a GOTO.
    void runIf() {
        const bool holds = expressions.condition();
        const bool assigns = source.accept("THEN");
        if (!assigns) {
            source.expect("GOTO");
        }
        if (assigns && !expressions.atVariable()) {
            source.failAtUnknown(source.rest());
        }

        if (holds && assigns) {
            expressions.runAssignment();
            expectLineEnd();
        } else if (holds) {
            goTo();
        }
    }

    void goTo() {
        const int sequence = expressions.whole();
        expectLineEnd();

        // The line is sought further down first, and then from the program's start. Only a jump
        // back can make an endless loop.
        const Source::Place from = source.place();
        const auto matches = [&](std::optional<double> number) { return number == sequence; };
        if (!seek(matches)) {
            source.jump(from);
            jumps_[from.line].pass(source, variables.changes());
            rewind(from);
            if (!seek(matches)) {
                source.jump(from);
                source.failAtMissing(fmt::format("N{}", sequence));
            }
        }

        leaveLoopsOutside(source.place());
        source.repeatLine();
    }

    /// To the present program's first line of code.
    void rewind(const Source::Place& from) {
        source.jump(inSubprogram() ? call().start : Source::Place{.file = from.file});
        while (source.nextLine() &&
               (source.atLineEnd() || source.peek() == '%' || source.peek() == 'O')) {
        }
        source.repeatLine();
    }

    /// A jump may leave a loop, whose number is then free again.
    void leaveLoopsOutside(const Source::Place& target) {
        std::erase_if(call().loops, [&](const auto& loop) {
            const Source::Place& start = loop.second.start;
            if (!ends_.contains(start.line)) {
                source.jump(start);
                seekEnd(loop.first);
                ends_[start.line] = source.line();
            }
            return target.line <= start.line || target.line > ends_[start.line];
        });
        source.jump(target);
    }

    bool begun_ = false;
    /// By the line of each GOTO that has jumped back.
    std::map<long, LoopGuard> jumps_;
    /// The line of each loop's END, by the line of its WHILE.
    std::map<long, long> ends_;
};

} // namespace

std::unique_ptr<GCodeFlow> makeMacroFlow(Source& source, Variables& variables,
                                         Expressions& expressions) {
    return std::make_unique<MacroFlow>(source, variables, expressions);
}

} // namespace facetcam
