#include "cam/nc/machine_file.h"
#include "tests/support/edited.h"
#include "tests/support/rs274.h"

#include <fmt/format.h>

namespace facetcam {
namespace {

/// What follows the first retract, index and positioning.
const char* const firstCut = "FacetCAM row 1";

TEST(Unknown, EachModeIsSetByTheProgramOrDeclaredByTheMachine) {
    const Edited gCode(fewPrisms(), {"linuxcnc"});
    for (const char* code : {"G21 ", "G40 ", "G49 ", "G54 G80", "G90 ", " G94", "G61.1"}) {
        EXPECT_THAT(gCode.with(code, "").outcome(), is("unproved", "start_modes")) << code;
        EXPECT_THAT(gCode.with(code, "")
                        .on(fewPrisms({fmt::format("machine.start_modes={}", code)}))
                        .outcome(),
                    is("clean"));
    }
    const Edited pmac(fewPrisms(), {"turbo-pmac"});
    for (const char* word : {"ABS", "FRAX(X,Y,Z)", "TS0", "RAPID"}) {
        EXPECT_THAT(pmac.with(word, "").outcome(), is("unproved", "start_modes")) << word;
        EXPECT_THAT(pmac.with(word, "")
                        .on(fewPrisms({fmt::format("machine.start_modes={}", word)}))
                        .outcome(),
                    is("clean"));
    }
}

TEST(Unknown, OnlyARetractToASafeHeightLeavesAnUnknownPlace) {
    const Edited program(fewPrisms(), {"linuxcnc"});
    for (const char* start : {"G0 Z12.", "G0 Z90. X0.", "G0 A45.", "G91 G0 Z90.\nG90"}) {
        EXPECT_THAT(program.before("G0 Z", start).outcome(),
                    is("unproved", "unknown; first retract Z"))
            << start;
    }
    EXPECT_THAT(program.before("G0 Z", "G0 Z90.\nX0. Y0. A0. C0.").outcome(), is("clean"));
    EXPECT_THAT(program.before("G0 X", "G91 G0 X2.\nG90").outcome(),
                is("unproved", "incremental move with X unknown"));
    EXPECT_THAT(program.with("A45.000000 C0.000000", "A45.000000").outcome(),
                is("unproved", "C unknown"));
    EXPECT_THAT(program.before("G0 Z", "G0 Z#7").outcome(), is("unproved", "#7 holds whatever"));
    EXPECT_THAT(program.before("G0 Z", "G0 Z[#5422+9]").outcome(),
                is("unproved", "not known here"));
    EXPECT_THAT(program.before("G0 Z", "G64").outcome(),
                is("unproved", "before the tool is at its safe height"));
    std::vector<std::string> lines = linesOf(program.text());
    lines.erase(lines.end() - 3, lines.end() - 1);
    EXPECT_THAT(describe(verifyText(fewPrisms(), joinedLines(lines))),
                HasSubstr("ends with the tool in the stock"));
}

TEST(Unknown, AToolChangeForgetsAxesModesAndVariables) {
    const Overrides twoTools{"finish_tool.enabled=true", "setup.machine=ac-table"};
    for (const Dialect& dialect : dialects()) {
        for (const bool compact : {false, true}) {
            EXPECT_THAT(Edited(fewPrisms(twoTools), {dialect.name, 1, compact}).outcome(),
                        is("clean"))
                << dialect.name;
        }
    }
    const Edited program(fewPrisms(), {"linuxcnc"});
    const std::string change = "T1 M6\nG21 G40 G49 G54 G90 G94 G61.1\nG0 Z90.\n";
    EXPECT_THAT(program.before("G0 A45", change).outcome(), is("clean"));
    EXPECT_THAT(program.before("G0 A45", "T1 M6\nG0 Z90.").outcome(),
                is("unproved", "start_modes"));
    EXPECT_THAT(program.before("G0 A45", "#1=90\n" + change + "Z#1").outcome(),
                is("unproved", "#1 holds"));
    EXPECT_THAT(program.before("G0 X", change).outcome(), is("unproved", "A, C unknown"));
    EXPECT_THAT(program.before("G0 X", change)
                    .on(fewPrisms({"machine.tool_change_keeps_rotaries=true"}))
                    .outcome(),
                is("clean"));
    EXPECT_THAT(program.before("M2", "G0 X50.\nZ20.\nT1 M6").outcome(),
                is("unproved", "changed near the work"));
    EXPECT_THAT(program.before("G21", "T5 M6").outcome(), is("unproved", "tool 5"));
    EXPECT_THAT(program.before("G21", "T5 M6").on(fewPrisms({"setup.tool_number=5"})).outcome(),
                is("clean"));
    EXPECT_THAT(Edited(fewPrisms(twoTools), {"linuxcnc"}).with("T1 M6\n", "").outcome(),
                is("unproved", "which tool"));
    EXPECT_THAT(Edited(fewPrisms(twoTools), {"iso"}).with("T2 M6", "T2").outcome(),
                HasSubstr("which tool"));
}

TEST(Controls, WhatOneWouldRejectIsNeverClean) {
    const std::string longComment(260, 'x');
    const Edited linuxCnc(fewPrisms(), {"linuxcnc"});
    for (const std::string& lines :
         std::vector<std::string>{"G4",
                                  "G91 G53 G0 Z0.\nG90",
                                  "(" + longComment + ")",
                                  "G9",
                                  "M7 M8",
                                  "G0 X1(a)0",
                                  "#1=1+2",
                                  "G0 X#<a>",
                                  "P1",
                                  "(a) N5 M8",
                                  "G92",
                                  "%",
                                  "(ABORT,x)",
                                  "o1 endif",
                                  "G93 G1\nG94",
                                  "o1 if [1]\no1 endif\no1 if [1]\no1 endif",
                                  "o1 call\no1 sub\no1 endsub",
                                  "WHILE [1 LT 0] DO1\nEND1",
                                  "S-1",
                                  "#0=1",
                                  "#<_x>=1",
                                  "G0 G92 X0.",
                                  "G80\nX0."}) {
        const Edited program = linuxCnc.before(firstCut, lines);
        EXPECT_THAT(program.outcome(), is("rejected")) << lines;
        EXPECT_ANY_THROW(movesByRs274(program.text())) << lines;
    }
    EXPECT_THAT(linuxCnc.with("M2\n", "").outcome(), is("rejected", "without an end code"));

    const Edited iso(fewPrisms(), {"iso"});
    for (const char* lines :
         {"o1 if [1]\no1 endif", "G61.1", "G91 G53 Z0.\nG90", "#<a>=1", "#40=1", "#1=2**2"}) {
        EXPECT_THAT(iso.before(firstCut, lines).outcome(), is("rejected")) << lines;
    }
    for (const std::string& lines :
         std::vector<std::string>{"G4", "G91 G90", "M8 M5", "(50%)", "O0002", "%", "G4 P1.5",
                                  "#1=1 G90", "(" + longComment + ")"}) {
        EXPECT_THAT(iso.before(firstCut, lines).outcome(), Not(is("clean"))) << lines;
    }

    const Edited turbo(fewPrisms(), {"turbo-pmac"});
    EXPECT_THAT(turbo.with("CLEAR\n", "").outcome(), is("unproved", "CLEAR"));
    EXPECT_THAT(turbo.with("TA4", "TA0").outcome(), is("rejected", "both zero"));
    EXPECT_THAT(turbo.with("TA4", "TA0.4").outcome(), is("rejected", "both zero"));
    EXPECT_THAT(turbo.with("PROG 1", "PROG 1011").outcome(), is("unproved", "builder's"));
    EXPECT_THAT(turbo.before(firstCut, "; " + longComment).outcome(),
                is("unproved", "longest_line"));
    EXPECT_THAT(turbo.before(firstCut, "; " + longComment)
                    .on(fewPrisms({"machine.longest_line=300"}))
                    .outcome(),
                is("clean"));
    for (const char* lines :
         {"IF (1=1)", "ENDIF", "WHILE (1==2)\nENDWHILE", "TD5", "D1=2", "IF (1=2)\n#1J+\nENDIF"}) {
        EXPECT_THAT(turbo.before(firstCut, lines).outcome(), is("rejected")) << lines;
    }
}

TEST(Controls, APmacReadsTheLinesThatDoNotRun) {
    const Edited turbo(fewPrisms(), {"turbo-pmac"});
    EXPECT_THAT(turbo.before(firstCut, "IF (1=2)\nDWELL 5 RAPID X(SIN(Q1)) YQ1\nENDIF").outcome(),
                is("clean"));
    EXPECT_THAT(turbo.before(firstCut, "IF (1=2)\nDWEL 5\nENDIF").outcome(),
                is("unproved", "at the download"));
    EXPECT_THAT(turbo.with("DWELL0\nCLOSE", "DWELL0\nRETURN\nthe end\nCLOSE").outcome(),
                is("unproved", "at the download"));
    const Edited power(fewPrisms(), {"power-pmac"});
    EXPECT_THAT(power.before(firstCut, "if (1==2) { dwell 5; }").outcome(), is("clean"));
    EXPECT_THAT(power.before(firstCut, "if (1==2) { dwel 5; }").outcome(),
                is("unproved", "at the download"));
}

TEST(Controls, ListsOfAxesAndSafetyCodesAreRead) {
    const Edited pmac(fewPrisms(), {"turbo-pmac"});
    EXPECT_THAT(pmac.with("ABS", "ABS(X,Y,Z,A,C)").with("FRAX(X,Y,Z)", "FRAX(X,Y,Z,C)").outcome(),
                is("clean"));
    EXPECT_THAT(pmac.before(firstCut, "ABS(X)").outcome(), is("clean"));
    EXPECT_THAT(pmac.before(firstCut, "INC(X)").outcome(), is("unproved", "only some of the axes"));
    EXPECT_THAT(pmac.before(firstCut, "FRAX(X,Y,Z,C) LINEAR F1 C0").outcome(),
                is("unproved", "degrees as lengths"));
    EXPECT_THAT(Edited(fewPrisms(), {"iso"}).before("G61", "G15 G69 G98").outcome(), is("clean"));
}

TEST(Controls, LinuxCncCannotReadAByteOrderMark) {
    const Scratch scratch;
    for (const char* dialect : {"linuxcnc", "iso"}) {
        const std::string text = "\xef\xbb\xbf" + Edited(fewPrisms(), {dialect}).text();
        const auto run = [&] {
            return verify(fewPrisms(), openPrograms({scratch.write("a.nc", text)}));
        };
        EXPECT_EQ(refusalOf(run).find("byte-order mark") != std::string::npos,
                  dialect == std::string("linuxcnc"));
    }
}

TEST(Controls, WhereTheyDifferTheMachineFileSays) {
    const Edited pointless = Edited(fewPrisms(), {"iso"}).before("M30", "G0 Z40");
    EXPECT_THAT(pointless.outcome(), is("unproved", "no_point"));
    EXPECT_THAT(pointless.on(fewPrisms({"machine.no_point=whole"})).outcome(), is("clean"));
    EXPECT_THAT(pointless.on(fewPrisms({"machine.no_point=increments"})).outcome(), is("failed"));

    const Edited program(fewPrisms(), {"linuxcnc"});
    EXPECT_THAT(program.before("M2", "/G0 Z90.").outcome(), is("clean"));
    EXPECT_THAT(program.with("G0 Z", "/G0 Z").outcome(), is("unproved", "block delete off"));
    EXPECT_THAT(program.with("G0 Z", "/G0 Z").on(fewPrisms({"machine.block_delete=off"})).outcome(),
                is("clean"));
    EXPECT_THAT(program.before(firstCut, "/G52 Z-0.01").outcome(), is("failed"));
    EXPECT_THAT(program.before(firstCut, "/G52 Z-0.01")
                    .on(fewPrisms({"machine.block_delete=on"}))
                    .outcome(),
                is("clean"));
}

TEST(Controls, OrdinaryEditsStayClean) {
    const std::map<std::string, std::vector<const char*>> edits{
        {"linuxcnc",
         {"M8",
          "M1",
          "G4 P0.5",
          "G8",
          "G92.1",
          "G52 X0 Y0",
          "S100",
          "T1",
          "G61",
          "(MSG,check the chip)",
          "G18",
          "#<depth>=[2**-1]",
          "G10 L2 P2 X5",
          "G0 Z#<_z>",
          "G91 G0 Z1\nZ-1\nG90",
          "N10 M9 (off) ; now",
          "o<a> sub\no<a> endsub\no<a> call",
          "#1=[FUP[LN[EXP[1.5]]] XOR 0]",
          "G20\nG21",
          "G64 P0.00001 Q0"}},
        {"iso",
         {"M8", "M01", "G4 X0.5", "G04 P500", "G52 X0 Y0", "#100=ATAN[1]/[1]", "N10 M9 (off)",
          "G90 G90", "G9", "IF [1 EQ 2] GOTO 7\nN7", "#1=0\nWHILE [#1 LT 2] DO2\n#1=#1+1\nEND2",
          "G53 Z90."}},
        {"turbo-pmac",
         {"DWELL100", "DELAY100", "P1=SIN(30)", "N10", "ABS LINEAR", "IF (1=2)\nZ0\nENDIF",
          "#define Wait DWELL5\nWait"}},
        {"power-pmac",
         {"dwell 100", "/* a\nb */", "L1=2; P1=L1", "TD5", "if (1==2) { Z0 } else { dwell0 }"}}};
    for (const auto& [dialect, lines] : edits) {
        const Edited program(fewPrisms(), {dialect});
        for (const char* line : lines) {
            EXPECT_THAT(program.before(firstCut, line).outcome(), is("clean"))
                << dialect << ": " << line;
        }
    }
}

TEST(Controls, APmacsSignIsPartOfThePosition) {
    const Settings machine = loadMachine("ac-table", {"rotary.2.wrap=sign"});
    EXPECT_EQ(movesOf("OPEN PROG 1 CLEAR\nRAPID C10\nC-90\nCLOSE", machine).back().move.to[4], -90);
    EXPECT_EQ(movesOf("G0 C10\nC-90\nM2", machine, "linuxcnc").back().move.to[4], -270);
    EXPECT_THAT(refusalOf([&] { movesOf("G0 C360\nM2", machine, "linuxcnc"); }),
                HasSubstr("360° or more"));
}

TEST(TruePath, ABlendIsBoundedAndCounted) {
    const Edited linuxCnc(fewPrisms(), {"linuxcnc"});
    const Verification tight = linuxCnc.with("G61.1", "G64 P0.00003").verified();
    EXPECT_TRUE(tight.ok());
    // Without Q, LinuxCNC may drop points within P as well.
    EXPECT_NEAR(tight.errorBound - std::max(tight.gouge, tight.leftover), 60 * nanometre, 1e-9);
    EXPECT_THAT(linuxCnc.with("G61.1", "G64 P0.00006").outcome(),
                is("unproved", "rounding the corner"));
    // A move of no length does not stop the control.
    EXPECT_THAT(linuxCnc.with("G61.1", "G64 P0.05 Q0")
                    .withEvery("\nG1 ", "\nG91 G1 X0 F1\nG90 G1 ")
                    .outcome(),
                is("unproved", "rounding the corner"));
    EXPECT_THAT(Edited(fewPrisms(), {"iso"}).with("G61", "G64").outcome(),
                is("unproved", "rounding the corner"));

    // A right angle at 20 mm/min, taken in 4 ms, is missed by √2 × 1/3 mm/s × 4 ms / 8.
    const Edited pmac(fewPrisms(), {"turbo-pmac"});
    const std::vector<std::string> lines = linesOf(pmac.text());
    const std::string& plunge = *std::next(std::ranges::find(lines, "F0.333333"));
    const Verification blended = pmac.with(plunge + "\nDWELL0", plunge).verified();
    EXPECT_EQ(blended.verdict(), Verdict::Unproved);
    EXPECT_NEAR(blended.errorBound - blended.leftover, std::numbers::sqrt2 / 3 * 0.004 / 8,
                nanometre);
}

TEST(TruePath, ARotaryThatTurnsAtTheStockIsNotFollowedFinelyEnough) {
    const Job job = fewPrisms({"setup.origin=[0,0,0]"});
    EXPECT_THAT(
        describe(verifyText(
            job, "G21 G40 G49 G54 G90 G94 G61.1\nG0 Z90\nA0 C0\nX2.4 Y0\nZ-0.01\nC90\nZ90\nM2")),
        HasSubstr("following a rotary"));
}

TEST(Load, AStrokeIsJudgedByTheStageThatItCuts) {
    const auto faster = [](const char* name, const Overrides& job, const char* change) {
        Overrides changed = job;
        changed.emplace_back(change);
        return Edited(small(name, changed), {"linuxcnc"}).on(small(name, job)).outcome();
    };
    EXPECT_THAT(faster("rtp-brick", {}, "process.finish_feed=20"),
                is("failed", "the finishing feed is asked for 200 %"));
    EXPECT_THAT(faster("rtp-brick", {}, "process.rough_feed=30"),
                is("failed", "the roughing feed is asked for 150 %"));
    // The roughing feed then takes the first of the two finishing layers.
    EXPECT_THAT(faster("rtp-brick", {}, "process.finish_cuts=1"),
                is("failed", "the finishing feed"));
    EXPECT_THAT(faster("rtp-brick", {}, "process.finish_feed=4"), is("clean"));
    for (const Overrides& order : {Overrides{}, {"process.order=cell"}}) {
        EXPECT_THAT(faster("hex-dsc", order, "process.rough_feed=300"),
                    is("failed", "the roughing feed"));
        EXPECT_THAT(faster("hex-dsc", order, "process.finish_feed=9"),
                    is("failed", "the finishing feed"));
        EXPECT_THAT(faster("hex-dsc", order, "process.groove_finish_feed=40"),
                    is("failed", "the last groove's feed"));
        EXPECT_THAT(faster("hex-dsc", order, "process.groove_feed=500"),
                    is("failed", "the grooving feed"));
    }
    EXPECT_THAT(faster("hex-dmc", {}, "process.finish_feed=45"),
                is("failed", "the finishing feed"));
    EXPECT_THAT(faster("triangular-grooves", {}, "process.finish_feed=100"),
                is("failed", "the finishing feed"));
}

TEST(Load, AThickChipCountsHoweverFinelyItsMovesAreDivided) {
    const Job job = fewPrisms({"process.rough_depth=0.02"});
    const std::string thick = Edited(fewPrisms({"process.rough_depth=0.1"}), {"linuxcnc"}).text();
    const auto divided = [&](const std::string& text) {
        std::string fine = "G21 G40 G49 G54 G90 G94 G61.1\nG0 Z90\nA0 C0\nX0 Y0\n";
        for (const NcMove& move : movesOf(text, job.machine)) {
            const Axes step = move.move.to - move.from;
            const bool cuts = move.move.motion == Motion::Feed && move.move.rate < 100;
            const int parts = cuts ? static_cast<int>(std::ceil(step.norm() / 0.008)) : 1;
            for (int i = 1; i <= parts && move.unknownBefore == 0; ++i) {
                const Axes to = move.from + step * i / parts;
                fine += fmt::format("G1 X{:.7f} Y{:.7f} Z{:.7f} A{:.7f} C{:.7f} F{}\n", to[0],
                                    to[1], to[2], to[3], to[4], step[4] != 0 ? 20 : move.move.rate);
            }
            fine += move.unknownAfter == 0 && move.unknownBefore != 0
                        ? fmt::format("G0 X{} Y{} A{}\nZ{}\n", move.move.to[0], move.move.to[1],
                                      move.move.to[3], move.move.to[2])
                        : "";
        }
        return verifyText(job, fine + "M2");
    };
    EXPECT_NEAR(findingOf(divided(thick), Fault::Overload).size,
                findingOf(verifyText(job, thick), Fault::Overload).size, 5 * micrometre);
    EXPECT_GT(findingOf(divided(thick), Fault::Overload).size, 0.06);
    EXPECT_EQ(findingOf(divided(Edited(job, {"linuxcnc"}).text()), Fault::Overload).size, 0);
}

TEST(Load, APmacsRampMustSuitTheAxes) {
    EXPECT_THAT(Edited(fewPrisms(), {"turbo-pmac"}).withEvery("TA167", "TA20").outcome(),
                is("failed", "acceleration of axis Z"));
}

} // namespace
} // namespace facetcam
