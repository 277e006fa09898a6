#include "cam/nc/machine_file.h"
#include "core/base/text.h"
#include "tests/support/checks.h"
#include "tests/support/readers.h"
#include "tests/support/rs274.h"

#include <fmt/format.h>

#include <QDir>

namespace facetcam {
namespace {

std::vector<double> xValues(const std::string& text, const std::string& dialect = {}) {
    std::vector<double> values;
    for (const NcMove& move :
         movesOf(text, loadMachine("ac-table", {"work_offset.G55=[100,0,0]"}), dialect)) {
        values.push_back(move.move.to.x());
    }
    return values;
}

testing::Matcher<std::vector<double>> goesTo(const std::vector<double>& values) {
    return testing::Pointwise(testing::DoubleNear(1e-12), values);
}

std::string refusalOfText(const std::string& text, const std::string& dialect = {}) {
    return refusalOf([&] { xValues(text, dialect); });
}

TEST(GCodeReader, FollowsModesUnitsAndOffsets) {
    EXPECT_THAT(
        xValues(
            "n10 g0 x 1 . 5 (X9) y0\r\nN20 G1X-.5F10\r\nX2. ; X8\r\nG20 X1\nG91 X1\nG21X1\nG90 G52 "
            "X10\nX1\nG55 X1\nG53 X1\nG52 X0\nG54 G92 X0\nX2\nG10 L2 P1 X5\nG92.1 X1\nM2\nX9"),
        goesTo({1.5, -0.5, 2, 25.4, 50.8, 51.8, 11, 111, 1, 3, 6}));
    const auto moves =
        movesOf("G0 X0 Y0 Z0 A0 C0\nG20\nG1 X1 F2\nG93 X2 C90 F30\nG4 P1.5\nG94 A10 F600",
                loadMachine("ac-table"));
    EXPECT_DOUBLE_EQ(moves[1].move.rate, 50.8);
    EXPECT_DOUBLE_EQ(commandedSeconds(moves[2].from, moves[2].move), 2);
    EXPECT_DOUBLE_EQ(moves[3].move.rate, 1.5);
    EXPECT_DOUBLE_EQ(commandedSeconds(moves[4].from, moves[4].move), 1);
}

const char* const oWords = R"(o<hop> sub
  G0 X[#1 * 2 + #<_base>]
o<hop> endsub
#<_base> = 0.5
#1 = 0
o10 while [#1 LT 3]
  o11 if [#1 EQ 1]
    o<hop> call [10]
  o11 elseif [#1 EQ 2]
    G0 X[2 ** 3 - SQRT[4] * COS[60]]
  o11 else
    G0 X-#<_base>
  o11 endif
  #1 = [#1 + 1]
o10 endwhile
o12 repeat [2]
  G91 X1
o12 endrepeat
#2 = 0
o13 do
  X2
  #2 = [#2 + 1]
o13 while [#2 LT 2]
M2
)";

TEST(GCodeReader, GivesUpWhereVersionsOfLinuxCncCompareDifferently) {
    const auto program = [](const std::string& test) { return "G21 G90 G0 X[" + test + "]\nM2\n"; };
    for (const char* test : {"1.00005 EQ 1", "1 NE 1.000002", "1 GE 1.0000005", "1.00005 LE 1"}) {
        const ReadResult read =
            readProgram(TextFile::fromText(program(test)), machineOf(loadMachine("xyz")),
                        {.dialect = "linuxcnc"}, [](const NcMove&) { ADD_FAILURE(); });
        ASSERT_EQ(read.doubts.size(), 1) << test;
        EXPECT_THAT(read.doubts[0].message, HasSubstr("controls would differ")) << test;
    }

    const std::map<std::string, double> sure{{"1.0000005 EQ 1", 1}, {"1.0000005 NE 1", 0},
                                             {"1.0002 EQ 1", 0},    {"1.00005 GE 1", 1},
                                             {"1 LT 1.0000005", 1}, {"1 GE 1.0002", 0}};
    for (const auto& [test, result] : sure) {
        EXPECT_THAT(xValues(program(test), "linuxcnc"), goesTo({result})) << test;
        EXPECT_EQ(movesByRs274(program(test)).at(0).x(), result) << test;
    }
}

TEST(GCodeReader, RunsOWordsAsLinuxCncDoes) {
    EXPECT_THAT(xValues(oWords), goesTo({-0.5, 20.5, 7, 8, 9, 11, 13}));
    std::vector<double> theirs;
    for (const Axes& move : movesByRs274(oWords)) {
        theirs.push_back(move.x());
    }
    EXPECT_THAT(xValues(oWords), goesTo(theirs));
}

TEST(GCodeReader, RunsIsoMacrosAndSubprograms) {
    EXPECT_THAT(xValues("%\nO0001\nG0 X0.;\n#1=0\nN5 WHILE [#1 LT 2] DO1\n#1=#1+1\nX#1\nEND1\nM98 "
                        "P20 L2\nN7 #1=#1+1\nIF [#1 "
                        "LT 4] GOTO 7\nIF [#1 EQ 4] THEN #1=9\nG90 X#1\nM98 "
                        "P20020\nM30\nO0020\nG91 X10.\nM99\n%"),
                goesTo({0, 1, 2, 12, 22, 9, 19, 29}));
}

TEST(PmacReader, RunsBothFamilies) {
    EXPECT_THAT(xValues("CLOSE\nOPEN PROG 5 CLEAR\nREAD(X)\nX(Q124*2)\nRETURN\nCLOSE\nopen prog "
                        "1\nclear\nlinear abs F1 X1 ; "
                        "X7\nP1=0\nWHILE (P1<2)\nIF (P1=0)\nCALL 5 X4\nELSE\nINC "
                        "X1\nABS\nENDIF\nP1=P1+1\nENDWHILE\nCLOSE"),
                goesTo({1, 8, 9}));
    EXPECT_THAT(
        xValues("open prog 1 // X9\nlinear; F1; X1; X2 /* X8\n X7 */\nQ1=0\nwhile (Q1<2) { if "
                "(Q1==0) { call 3 "
                "X5 } else { X(sin(0)) } Q1=Q1+1 }\nclose\nopen subprog 3\nread(X)\nX(D24)\nclose"),
        goesTo({1, 2, 5, 0}));
    EXPECT_NEAR(movesOf("OPEN PROG 1 CLEAR\nF0.5 X1\nCLOSE", loadMachine("xyz"))[0].move.rate, 30,
                1e-12);
}

TEST(Reader, WrapRulesGiveTheDirection) {
    const auto ends = [](const char* wrap, const char* text) {
        std::vector<double> angles;
        for (const NcMove& move :
             movesOf(text, loadMachine("ac-table", {std::string("rotary.2.wrap=") + wrap}))) {
            angles.push_back(move.move.to[4]);
        }
        return angles;
    };
    EXPECT_THAT(ends("none", "G0 C10\nC350\nC-10"), goesTo({10, 350, -10}));
    EXPECT_THAT(ends("shortest", "G0 C10\nC350\nC100"), goesTo({10, -10, 100}));
    EXPECT_THAT(ends("sign", "G0 C10\nC350\nC-340\nC-0\nC10\nC0"),
                goesTo({10, 350, 340, 0, 10, 360}));
}

TEST(Reader, StopsWithTheLineAtWhatMayMoveTheMachine) {
    for (const char* line :
         {"M428",         "G41 D1",   "G2 X1 Y1 I1", "G81 Z1 R2 F1", "G33 Z1 K1",
          "G68 X0 Y0 R5", "M19",      "G1 X1e3 F1",  "G0 B5",        "G0 X1 X2",
          "G1 X1",        "/2 G0 X1", "#5221=1",     "G0 X[1/0]",    "G0 X1 (a (b))",
          "G93 G1 X1",    "M99",      "o5 call",     "G0 U1",        "G0 X1,5"}) {
        EXPECT_THAT(refusalOfText(fmt::format("G0 X0\n{}\nM2", line), "linuxcnc"),
                    testing::StartsWith("line 2: "))
            << line;
    }
    for (const char* line : {"PSET X0", "PVT10", "SPLINE1", "M1=1", "I5190=1", "HOME1", "CALL 9",
                             "FRAX(X,Y,U)", "CMD \"#1J+\"", "DELAY100 G1", "(a comment)"}) {
        EXPECT_THAT(refusalOfText(fmt::format("OPEN PROG 1 CLEAR\n{}\nCLOSE", line), "turbo-pmac"),
                    testing::StartsWith("line 2: "))
            << line;
    }
    EXPECT_THAT(refusalOfText("OPEN PROG 1 CLEAR\nCLOSE\n#1J=100"),
                testing::StartsWith("line 3: "));
    EXPECT_THAT(refusalOfText("G0 X" + std::string(200, '[')), HasSubstr("nested"));
}

TEST(Reader, StopsAnEndlessLoop) {
    for (const char* text :
         {"o1 while [1]\nG0 X1\no1 endwhile", "#1=0\no1 while [#1 GE 0]\n#1=[#1+1]\no1 endwhile",
          "O1\nN1 G0 X1.\nGOTO 1", "O1\nWHILE [1 EQ 1] DO1\nEND1",
          "OPEN PROG 1 CLEAR\nWHILE (1<2)\nENDWHILE\nCLOSE", "open prog 1\nN1: goto 1\nclose"}) {
        EXPECT_THAT(refusalOfText(text), testing::ContainsRegex("^line [0-9]: .*endless")) << text;
    }
    EXPECT_THAT(refusalOfText("o1 sub\no1 call\no1 endsub\no1 call"),
                HasSubstr("nested more than"));
}

TEST(Reader, DetectsEachDialectWithoutOurHeader) {
    const Plan plan = makePlan(small("rtp-brick"));
    for (const Dialect& dialect : dialects()) {
        for (const bool compact : {false, true}) {
            std::vector<std::string> lines = linesOf(postText(plan, {dialect.name, 1, compact}));
            std::erase_if(lines, [](const std::string& line) {
                return line.find(commentPrefix) != std::string::npos;
            });
            EXPECT_EQ(detectDialect(TextFile::fromText(joinedLines(lines)), plan.machine).name,
                      dialect.name);
        }
    }
}

TEST(NanotechReader, RunsUsersHabitsAndCallsFiles) {
    const Scratch scratch;
    scratch.write("cut.nc", "G93 F[#555]\nC0 X1\nC180 X2\nM99\n");
    const std::string text =
        "#555 = 0.25 ( FEED )\nG52 G63 G71 G40 G18 G90\nT0202\nG94 Z20 F500\n#5 = 0\nWHILE[#5 LT "
        "2] DO 2\nG52 X0 Y0 Z[0 - #5]\nG94 Z1 F9\nM98(cut.nc)\n#5 = #5 + 1\nEND 2\nM30";
    std::vector<NcMove> moves;
    const ReadResult read = readProgram(TextFile::open(scratch.write("main.nc", text), 999),
                                        machineOf(loadMachine("lathe-xzc")), {},
                                        [&](const NcMove& move) { moves.push_back(move); });
    EXPECT_EQ(read.dialect->name, "nanotech");
    ASSERT_EQ(moves.size(), 7U);
    // C wraps, and half a turn goes forward.
    EXPECT_EQ(moves[6].move.to, Axes(2, 0, 0, 540, 0));
    EXPECT_EQ(moves[6].move.rate, 0.25);
    EXPECT_EQ(moves[6].line, 9);
    EXPECT_THAT(refusalOfText("G71\nM98(none.nc)"), HasSubstr("no such file"));
    EXPECT_THAT(refusalOfText("G71", "linuxcnc"), HasSubstr("G71 is not understood"));
}

/// The fuzzer's seeds, and every input on which it has ever failed.
TEST(Reader, KeptInputsAreReadOrRefused) {
    const auto files = QDir(SOURCE_FOLDER "/tests/data/readers").entryInfoList(QDir::Files);
    ASSERT_FALSE(files.empty());
    for (const QFileInfo& file : files) {
        EXPECT_NO_THROW(readWithEveryReader(contentsOf(file.filePath().toStdString())))
            << file.fileName().toStdString();
    }
}

RC_GTEST_PROP(Reader, EditorHabitsChangeNoMove, ()) {
    const Plan plan = makePlan(small("rtp-brick", {"layout.size=[1,1]"}));
    const std::string dialect =
        dialects()[*rc::gen::inRange<std::size_t>(0, dialects().size())].name;
    const std::string text = postText(plan, {dialect, 1, *rc::gen::arbitrary<bool>()});
    std::string edited;
    int number = 0;
    for (const std::string& line : linesOf(text)) {
        const bool isMove = line.starts_with("G1") || line.starts_with("X");
        if (isMove && drawn(0, 1) < 0.3) {
            edited += fmt::format("N{} ", 5000 + ++number);
        }
        const bool isScript = dialect == "aerotech";
        for (const char c : drawn(0, 1) < 0.5 && !isScript ? lowerCase(line) : line) {
            edited += isMove && c == '.' && !isScript ? " ." : std::string(1, c);
        }
        edited += drawn(0, 1) < 0.2 ? " \r\n\r\n" : "\r\n";
    }
    const auto before = movesOf(text, plan.job.machine);
    const auto after = movesOf(edited, plan.job.machine);
    RC_ASSERT(std::equal(before.begin(), before.end(), after.begin(), after.end(),
                         [](const NcMove& a, const NcMove& b) {
                             return a.move.to == b.move.to && a.move.rate == b.move.rate;
                         }));
}

} // namespace
} // namespace facetcam
