// LinuxCNC's o-words: statements such as `o100 while [...]`, whose label ties them to their ends.
// A label belongs to one statement in its subroutine, and using it for another is an error.
#include "cam/nc/dialects/gcode/gcode_flow.h"
#include "core/base/message.h"

namespace facetcam {
namespace {

class OWordFlow : public GCodeFlow {
public:
    using GCodeFlow::GCodeFlow;

    bool runStatement() override {
        const Source::Place here = source.place();
        skipSequenceNumber();
        if (source.peek() != 'O') {
            return false;
        }
        run(readStatement(), here);
        return true;
    }

    void callProgram(int number, int times) override {
        // LinuxCNC looks for it only further down.
        if (calledPrograms_.insert(number).second && programStart(number).line < source.line()) {
            source.fail(say("the subprogram must stand below its first call"));
        }
        GCodeFlow::callProgram(number, times);
    }

private:
    struct Statement {
        std::string label;
        /// Empty for a program's heading.
        std::string_view keyword;
    };

    /// The statement that has taken a label.
    struct Use {
        std::string_view keyword;
        long line;
    };

    Statement readStatement() {
        // The first that matches is taken, so ELSEIF must stand before ELSE.
        static constexpr std::string_view keywords[] = {
            "SUB",  "ENDSUB", "CALL",  "DO",       "WHILE",    "REPEAT",    "IF",    "ELSEIF",
            "ELSE", "ENDIF",  "BREAK", "CONTINUE", "ENDWHILE", "ENDREPEAT", "RETURN"};

        const std::string_view word = source.rest();
        source.take();
        Statement statement;
        if (source.accept("<")) {
            statement.label = source.until('>');
        } else if (source.atDigit()) {
            statement.label = std::to_string(expressions.whole());
        }
        for (const std::string_view keyword : keywords) {
            if (statement.keyword.empty() && source.accept(keyword)) {
                statement.keyword = keyword;
            }
        }

        if (statement.label.empty() || (statement.keyword.empty() && !source.atLineEnd())) {
            source.failAtUnknown(word);
        }
        return statement;
    }

    void run(const Statement& statement, const Source::Place& here) {
        const auto& [label, keyword] = statement;
        if (keyword == "SUB") {
            define(label);
        } else if (keyword == "CALL") {
            callSubroutine(label);
        } else if (keyword == "ENDSUB" || keyword == "RETURN") {
            returnFrom(label);
        } else if (keyword == "IF") {
            claim(statement);
            runBranch(label, test());
        } else if (keyword == "ELSEIF" || keyword == "ELSE" || keyword == "ENDIF") {
            leaveBranch(statement);
        } else if (!keyword.empty()) {
            runLoopStatement(statement, here);
        } else if (!call().subroutine.empty()) {
            source.failAtMissing("ENDSUB");
        }
    }

    /// Reads the condition that ends the line.
    bool test() {
        const bool holds = expressions.condition();
        expectLineEnd();
        return holds;
    }

    /// The label, made distinct from the same one in any other subroutine or program.
    std::string scoped(const std::string& label) {
        const bool isNumberedProgram = inSubprogram() && call().subroutine.empty();
        if (isNumberedProgram) {
            return "@" + std::to_string(call().start.line) + "#" + label;
        }
        return call().subroutine + "#" + label;
    }

    /// Takes the label for the statement on this line.
    void claim(const Statement& statement) {
        const Use own{.keyword = statement.keyword, .line = source.line()};
        const Use& use = uses_.try_emplace(scoped(statement.label), own).first->second;
        if (use.line != source.line()) {
            source.fail(say("this label is used already, on line {}", use.line));
        }
    }

    /// The keyword of the statement that has taken the label; empty if none has.
    std::string_view ownerOf(const std::string& label) {
        const auto use = uses_.find(scoped(label));
        return use == uses_.end() ? "" : use->second.keyword;
    }

    /// Goes on to the label's next statement with one of the keywords, and returns which. If there
    /// is none, the first keyword is the one that is reported as missing.
    std::string_view skipTo(const std::string& label,
                            std::initializer_list<std::string_view> wanted) {
        const Source::Place from = source.place();
        const bool defining = *wanted.begin() == "ENDSUB";
        const bool seeksSubroutine = *wanted.begin() == "SUB";

        while (source.nextLine() && source.peek() != '%') {
            skipSequenceNumber();
            if (defining && source.rest() == "M99") {
                break;
            }
            if (source.peek() != 'O') {
                continue;
            }

            const auto [met, keyword] = readStatement();
            if (met == label && std::ranges::count(wanted, keyword) > 0) {
                return keyword;
            }
            // A subroutine must end before another one starts, or a program does.
            if (defining && (keyword == "SUB" || keyword.empty())) {
                break;
            }
            if (met == label && !defining && !seeksSubroutine) {
                passOwnStatement(label, keyword);
            }
        }

        source.jump(from);
        if (seeksSubroutine) {
            source.fail(say("the subprogram is not in this file"));
        }
        source.failAtMissing(*wanted.begin());
    }

    /// LinuxCNC acts on statements with the label that it is looking for, even while it skips.
    void passOwnStatement(const std::string& label, std::string_view keyword) {
        const bool inLoop = ownerOf(label) == "WHILE" || ownerOf(label) == "DO";
        if (!inLoop || (keyword != "BREAK" && keyword != "CONTINUE")) {
            source.fail(say("this label is used already, on line {}", uses_[scoped(label)].line));
        }
        expectLineEnd();
        breakIsPending_ = breakIsPending_ || keyword == "BREAK";
    }

    /// Notes where a subroutine starts, and passes over it.
    void define(const std::string& label) {
        expectLineEnd();
        if (inSubprogram() || !subroutines_.try_emplace(label, source.place()).second) {
            source.fail(say("a subroutine is defined twice, inside another, or after its call and "
                            "before the end"));
        }

        // A bracket after ENDSUB holds the value that the subroutine returns.
        skipTo(label, {"ENDSUB"});
        if (source.peek() != '[') {
            expectLineEnd();
        }
    }

    void callSubroutine(const std::string& label) {
        std::vector<double> arguments;
        for (source.skipComments(); source.peek() == '['; source.skipComments()) {
            arguments.push_back(expressions.operand());
        }
        expectLineEnd();

        // One that has not been defined yet may stand further down.
        const Source::Place back = source.place();
        if (!subroutines_.contains(label)) {
            source.assume(say("No file on the control's subroutine path has the name of a "
                              "subroutine in the program."));
            skipTo(label, {"SUB"});
            expectLineEnd();
            subroutines_[label] = source.place();
            source.jump(back);
        }

        enter({.back = back, .start = subroutines_[label], .subroutine = label}, arguments);
    }

    void returnFrom(const std::string& label) {
        if (call().subroutine != label) {
            source.fail(say("this ends a subroutine that has not begun"));
        }
        if (source.peek() == '[') {
            expressions.operand();
        }
        expectLineEnd();

        const bool inRepeat = std::ranges::any_of(
            call().loops, [&](const auto& loop) { return ownerOf(loop.first) == "REPEAT"; });
        if (inRepeat) {
            source.giveUp(
                say("LinuxCNC keeps the count of a repeat that is left early; use a while loop"));
        }
        leave();
    }

    /// Goes on to the first branch whose test holds, or else to ELSE or ENDIF.
    void runBranch(const std::string& label, bool holds) {
        while (!holds) {
            const std::string_view next = skipTo(label, {"ENDIF", "ELSEIF", "ELSE"});
            holds = next != "ELSEIF" || test();
        }
        expectLineEnd();
    }

    /// Goes from the end of a branch that has run to its ENDIF. LinuxCNC still works out the tests
    /// of the branches that it skips.
    void leaveBranch(const Statement& statement) {
        if (ownerOf(statement.label) != "IF") {
            source.fail(say("this belongs to an if that has not begun"));
        }

        std::string_view keyword = statement.keyword;
        while (keyword != "ENDIF") {
            if (keyword == "ELSEIF") {
                test();
            }
            expectLineEnd();
            keyword = skipTo(statement.label, {"ENDIF", "ELSEIF", "ELSE"});
        }
        expectLineEnd();
    }

    void runLoopStatement(const Statement& statement, const Source::Place& here) {
        const auto& [label, keyword] = statement;
        const std::string_view owner = ownerOf(label);

        // A WHILE with the label of a DO ends that loop, and starts none.
        if (keyword == "WHILE" && owner == "DO") {
            endDo(label, false);
        } else if (keyword == "WHILE" || keyword == "DO") {
            claim(statement);
            if (keyword == "DO" || test()) {
                passLoop(label, here);
            } else {
                leaveLoop(label, "ENDWHILE");
            }
        } else if (keyword == "REPEAT") {
            claim(statement);
            runRepeat(label, here);
        } else if ((keyword == "ENDWHILE" && owner == "WHILE") ||
                   (keyword == "ENDREPEAT" && owner == "REPEAT")) {
            expectLineEnd();
            repeatLoop(label);
        } else if ((keyword == "BREAK" || keyword == "CONTINUE") &&
                   (owner == "WHILE" || owner == "DO")) {
            cutPassShort(label, keyword == "BREAK");
        } else {
            source.fail(say("this ends a loop that has not begun"));
        }
        expectLineEnd();
    }

    void leaveLoop(const std::string& label, std::string_view end) {
        call().loops.erase(label);
        skipTo(label, {end});
    }

    void runRepeat(const std::string& label, const Source::Place& here) {
        if (source.peek() != '[') {
            source.failAtMissing("[");
        }
        const int times = expressions.whole();
        expectLineEnd();

        // Only the first pass sets the count.
        const Loop fresh{.start = here, .repeatsLeft = times};
        Loop& loop = call().loops.try_emplace(label, fresh).first->second;
        if (loop.repeatsLeft-- > 0) {
            loop.guard.pass(source, loop.repeatsLeft);
        } else {
            leaveLoop(label, "ENDREPEAT");
        }
    }

    /// BREAK or CONTINUE.
    void cutPassShort(const std::string& label, bool breaks) {
        expectLineEnd();

        const bool inRepeat = std::ranges::any_of(call().loops, [&](const auto& loop) {
            return ownerOf(loop.first) == "REPEAT" &&
                   loop.second.start.line > uses_[scoped(label)].line;
        });
        if (inRepeat) {
            source.giveUp(
                say("LinuxCNC keeps the count of a repeat that is left early; use a while loop"));
        }
        if (ownerOf(label) == "DO" && !breaks) {
            source.giveUp(say("after this, LinuxCNC's versions differ in how later loops end; use "
                              "only while loops"));
        }

        if (ownerOf(label) == "DO") {
            skipTo(label, {"WHILE"});
            endDo(label, true);
        } else if (breaks) {
            breakIsPending_ = true;
            leaveLoop(label, "ENDWHILE");
        } else {
            skipTo(label, {"ENDWHILE"});
            repeatLoop(label);
        }
    }

    /// At the WHILE that ends a DO loop. Its test is worked out even after a break.
    void endDo(const std::string& label, bool breaks) {
        const bool repeats = test() && !breaks;
        const bool breakWasPending = std::exchange(breakIsPending_, false);
        if (breakWasPending && repeats) {
            source.giveUp(say("after this, LinuxCNC's versions differ in how later loops end; use "
                              "only while loops"));
        }

        if (repeats) {
            repeatLoop(label);
        } else {
            call().loops.erase(label);
        }
    }

    std::map<std::string, Source::Place> subroutines_;
    /// By scoped label.
    std::map<std::string, Use> uses_;
    std::set<int> calledPrograms_;
    /// LinuxCNC does not clear a while loop's break, and a later do loop then acts on it.
    bool breakIsPending_ = false;
};

} // namespace

std::unique_ptr<GCodeFlow> makeOWordFlow(Source& source, Variables& variables,
                                         Expressions& expressions) {
    return std::make_unique<OWordFlow>(source, variables, expressions);
}

} // namespace facetcam
