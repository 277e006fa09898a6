#include "cam/nc/dialects/pmac/pmac_dialects.h"

#include "cam/machine/machine_keys.h"
#include "cam/machine/timing.h"
#include "cam/nc/dialects/pmac/pmac_reader.h"
#include "cam/nc/writer/move_writer.h"
#include "core/base/message.h"

#include <fmt/format.h>

namespace facetcam {
namespace {

/// A PMAC's ramp is a time, which no move can be shorter than. So each move that stops gets the
/// shortest ramp that its axes allow, and blended moves get the longest that the shortest of them
/// allows.
class PmacWriter : public MoveWriter {
public:
    explicit PmacWriter(const WriterSetup& setup)
        : MoveWriter(setup), feedTimeMs_(machine.settings.number(keys::machine::feedTimeMs)),
          blendMs_(blendingRampMs(machine.timing, setup.longestBlend)) {}

    void forgetModes() override {
        motion_.reset();
        rampMs_ = 0;
        // LINEAR may stay, which saves words: loops and subprograms hold no other moves, and a
        // rapid follows each tool change.
        if (rapid_ == true) {
            rapid_.reset();
        }
    }

    void enterLinearMode() override { setRapid(false); }

    void setRamp(const std::string& ms) override {
        rampMs_ = 0;
        addRampWord("TA", ms);
        // A Power PMAC has a time of its own for slowing down.
        if (machine.timing == Timing::PowerPmac) {
            addRampWord("TD", ms);
        }
    }

private:
    void setRapid(bool rapid) {
        if (rapid != std::exchange(rapid_, rapid)) {
            text.addLines(rapid ? "RAPID" : "LINEAR");
        }
    }

    void addRampWord(std::string_view word, std::string_view ms) {
        text.add(word);
        text.add(ms);
        text.endLine();
    }

    double rampMsOf(const Move& move) const {
        if (move.motion == Motion::Blended) {
            return blendMs_;
        }
        return stoppingRampMs(machine, *move.step,
                              commandedSeconds(Axes::Zero(), {*move.step, move.motion, move.rate}));
    }

    void startMove(Move& move) override {
        setPathMode(move);
        const bool rapid = move.motion == Motion::Rapid;
        setRapid(rapid);
        if (rapid) {
            return;
        }

        if (const double ms = move.step ? rampMsOf(move) : rampMs_; ms != rampMs_) {
            setRamp(ms < 1 ? fmt::format("{:.3f}", ms) : std::to_string(std::lround(ms)));
            rampMs_ = ms;
        }
        if (move.motion != motion_ || std::abs(move.rate - rate_) >= 1e-10) {
            const bool isFeed = move.motion == Motion::Feed;
            text.add(isFeed ? "F" : "TM");
            const double word = isFeed ? move.rate / 60000 * feedTimeMs_ : 1000 * move.rate;
            text.addNumber(word, word < 1e-3 ? decimalsOfSpeed(word) : rateDecimals);
            text.endLine();
        }
    }

    void endMove(const Move& move) override {
        text.endLine();
        if (move.motion != Motion::Blended) {
            text.addLines(dialect.exactStop);
        }
        motion_ = move.motion;
        rate_ = move.rate;
    }

    double feedTimeMs_;
    double blendMs_;
    std::optional<bool> rapid_;
    std::optional<Motion> motion_;
    double rate_ = 0;
    double rampMs_ = 0;
};

ControlRules pmacRules(Grammar grammar) {
    return {
        .grammar = grammar,
        .assumptions =
            {phrase("The axes are defined in millimetres and degrees of the machine frame, with no "
                    "offset or transformation left from an earlier program."),
             phrase("The program fits the control's memory, or is fed through a rotary buffer.")},
        .motion = {.timing = grammar == Grammar::TurboPmac ? Timing::TurboPmac : Timing::PowerPmac,
                   .signRule = Wrap::SignedPosition,
                   .signRuleIsCertain = true},
        .spiralsUnequalRadii = true};
}

Dialect pmacDialect(const char* name, const char* label, Grammar grammar) {
    return {.name = name,
            .label = label,
            .extension = "pmc",
            .language = Language::Pmac,
            .highestProgram = 32767,
            .makeWriter = makeWriterOf<PmacWriter>,
            .run = runPmac,

            .assumes = {"mm, degrees, and a feed time unit of {feedTime} ms"},
            .modes = "ABS\nFRAX({axes})\nTS0",
            .exactStop = "DWELL0",
            .dwell = "DWELL{ms:.0f}",
            .toolChange = "T{tool}",
            .rules = pmacRules(grammar),
            .variable = "Q{n}",
            .firstVariable = 201,
            .brackets = "()"};
}

bool opensProgram(const Clues& clues) {
    return clues.has(R"(^[ \t]*(&\d+[ \t]*)?(close[ \t]+)?open[ \t]+(sub)?prog)");
}

/// Only a Power PMAC has braces, subprograms and C's comments, and only a Turbo clears a buffer
/// first.
bool readsLikePower(const Clues& clues) {
    return clues.has(R"(^[^;\n]*(//|\{|subprog))") || !clues.has(R"(^[^;\n]*\bclear\b)");
}

} // namespace

Dialect turboPmacDialect() {
    Dialect dialect = pmacDialect("turbo-pmac", "Turbo PMAC", Grammar::TurboPmac);
    dialect.hasWordLimit = true;
    dialect.recognise = [](const Clues& clues) {
        return opensProgram(clues) && !readsLikePower(clues) ? Evidence::ProgramBuffer
                                                             : Evidence::None;
    };
    dialect.comment = "; {text}";
    dialect.fileStart = "CLOSE";
    dialect.programStart = "OPEN PROG {program}\nCLEAR";
    dialect.programEnd = "CLOSE";
    dialect.loopStart = "WHILE ({counter}<{count})";
    dialect.loopEnd = "ENDWHILE";
    // One further program holds every subprogram under a label, which a call gives as five
    // decimals.
    dialect.libraryStart = "OPEN PROG {library}\nCLEAR";
    dialect.subprogramStart = "N{sub}";
    dialect.subprogramEnd = "RETURN";
    dialect.libraryEnd = "CLOSE";
    dialect.call = "CALL {library}.{sub:05}";
    dialect.subprogramsFollow = true;
    dialect.subprogramNumber = [](int, int index) { return index; };
    return dialect;
}

Dialect powerPmacDialect() {
    Dialect dialect = pmacDialect("power-pmac", "Power PMAC", Grammar::PowerPmac);
    dialect.recognise = [](const Clues& clues) {
        return opensProgram(clues) && readsLikePower(clues) ? Evidence::ProgramBuffer
                                                            : Evidence::None;
    };
    dialect.comment = "// {text}";
    dialect.programStart = "open prog {program}";
    dialect.programEnd = "close";
    dialect.loopStart = "while ({counter}<{count})\n{{";
    dialect.loopEnd = "}}";
    dialect.subprogramStart = "open subprog {sub}";
    dialect.subprogramEnd = "close";
    dialect.call = "call {sub}";
    dialect.subprogramNumber = [](int program, int index) { return 10000 * program + index; };
    return dialect;
}

} // namespace facetcam
