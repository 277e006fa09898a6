#include "cam/nc/listing.h"
#include "tests/support/checks.h"
#include "tests/support/rs274.h"

#include <fmt/format.h>

#include <QDirIterator>
#include <QRegularExpression>
#include <random>

namespace facetcam {
namespace {

/// Where rs274 has its homes and its one long tool.
const std::vector<std::string> rs274Machine{"linear.X.home=0",
                                            "linear.Y.home=0",
                                            "linear.Z.home=0",
                                            "linear.X.second_home=0",
                                            "linear.Y.second_home=0",
                                            "linear.Z.second_home=0",
                                            "length_offsets=[[7,0,0,2.54]]"};

struct OurMove {
    std::string kind;
    std::array<std::optional<double>, 6> end;
    std::optional<Arc> arc;
    long line;
};

struct Reading {
    std::vector<OurMove> moves;
    std::string refusal;
};

Reading readingOf(const std::string& text) {
    Reading reading;
    const Listing listing = listProgram(
        TextFile::fromText(text), {.dialect = "linuxcnc", .overrides = rs274Machine},
        [&](const ListedMove& move) {
            if (!move.isDwell()) {
                reading.moves.push_back({move.kind(), move.end, move.nc.arc, move.nc.line});
            }
        });
    reading.refusal = listing.errors.empty() ? "" : InputError(listing.errors).what();
    return reading;
}

bool agrees(const OurMove& ours, const CanonMove& theirs) {
    const double allowed = 2 * theirs.rounding;
    for (int i = 0; i < 6; ++i) {
        if (std::abs(ours.end[i].value_or(theirs.end[i]) - theirs.end[i]) > allowed) {
            return false;
        }
    }
    if (!ours.arc || ours.arc->sweep == 0) {
        return ours.kind == theirs.kind;
    }
    const double turns = std::copysign(
        std::ceil(std::abs(ours.arc->sweep) / 2 / std::numbers::pi - 1e-9), ours.arc->sweep);
    return turns == theirs.turns &&
           (ours.arc->centre - theirs.centre).cwiseAbs().maxCoeff() <= allowed;
}

/// Empty if there is none.
std::string firstDifference(const std::vector<OurMove>& ours,
                            const std::vector<CanonMove>& theirs) {
    auto next = ours.begin();
    Eigen::Matrix<double, 6, 1> position = Eigen::Matrix<double, 6, 1>::Zero();
    for (const CanonMove& move : theirs) {
        const bool stands =
            move.kind != "arc" && (move.end - position).cwiseAbs().maxCoeff() <= 2 * move.rounding;
        position = move.end;
        // It makes a move of no length at a bare G0 or G28, where we make none.
        if (next != ours.end() && agrees(*next, move)) {
            ++next;
        } else if (!stands) {
            return fmt::format("at line {}, rs274 makes a {} to {}",
                               next == ours.end() ? 0 : next->line, move.kind,
                               fmt::join(move.end, " "));
        }
    }
    return next == ours.end() ? "" : fmt::format("at line {}, rs274 makes no move", next->line);
}

std::optional<std::vector<CanonMove>> canonIfAccepted(const std::string& text) {
    try {
        return canonOf(text);
    } catch (const std::runtime_error&) {
        return std::nullopt;
    }
}

/// Judged by the text alone, against the manual's table.
bool usesOnlyCodesThatWeRead(const std::string& text) {
    static const QRegularExpression notCode(R"(\([^)\n]*\)|;[^\n]*|<[^>\n]*>|[ \t])");
    static const QRegularExpression code(R"((?<![A-Z])([GM])0*(\d+(?:\.\d)?))");
    static const QRegularExpression weRead(
        R"(^(G([0-478]|10|1[789]|2[018]|30|(28|30|43|61|90|91|92)\.1|4[039]|5[2-9]|6[14]|80|9[0-7])|M(\d|30|98|99))$)");
    static const QRegularExpression otherAxis(R"((?<![A-Z])[UVW][-+.\d#\[])");
    const QString codes = QString::fromStdString(text).toUpper().remove(notCode);
    for (const auto& found : code.globalMatch(codes)) {
        if (!weRead.match(found.captured(1) + found.captured(2)).hasMatch()) {
            return false;
        }
    }
    return !otherAxis.match(codes).hasMatch();
}

TEST(Rs274, EveryProgramOfItsPackageIsReadAlikeOrRefusedByName) {
    std::set<std::string> texts;
    int plain = 0;
    int plainRead = 0;
    int read = 0;
    for (QDirIterator file(QString::fromStdString(linuxCncFolder), {"*.ngc", "*.nc"},
                           QDir::Files | QDir::NoSymLinks, QDirIterator::Subdirectories);
         file.hasNext();) {
        const std::string path = file.next().toStdString();
        const std::string text = contentsOf(path);
        const auto theirs = texts.insert(text).second ? canonIfAccepted(text) : std::nullopt;
        // Most of the rest are subroutines for other programs to call.
        if (!theirs || theirs->empty()) {
            continue;
        }
        const Reading ours = readingOf(text);
        const bool isPlain = usesOnlyCodesThatWeRead(text);
        plain += isPlain ? 1 : 0;
        if (ours.refusal.empty()) {
            EXPECT_EQ(firstDifference(ours.moves, *theirs), "") << path;
            ++read;
            plainRead += isPlain ? 1 : 0;
        } else {
            EXPECT_THAT(ours.refusal, testing::ContainsRegex("^line [0-9]+: [GM#][0-9.]+ is "))
                << path;
        }
    }
    fmt::print("{} read in all, and {} of the {} that use only our codes\n", read, plainRead,
               plain);
    // Debian 12's package has 20 such programs, and Debian 13's has 19.
    EXPECT_GE(plain, 19);
    EXPECT_GE(10 * plainRead, 9 * plain);
}

/// Writes programs as a shop would, with arcs, units, diameters, homes and offsets in any order.
class RandomShopProgram {
public:
    explicit RandomShopProgram(unsigned seed) : random_(seed) {}

    std::string text() {
        std::string program = "G21 G17 G90 G94 F100 S500 M3\nG0 X1 Y2 Z3\n";
        for (int line = 0; line < 12; ++line) {
            program += random_() % 9 == 0 ? "/" : "";
            program += random_() % 5 < 2 ? setting() : move();
            program += "\n";
        }
        return program + "M2\n";
    }

private:
    std::string oneOf(const std::vector<std::string>& texts) {
        return texts[random_() % texts.size()];
    }

    std::string words(const std::string& letters) {
        std::string text;
        for (const char letter : letters) {
            text += fmt::format(" {}{}", letter, (static_cast<int>(random_() % 801) - 400) / 200.0);
        }
        return text;
    }

    std::string someAxes() { return words(oneOf({"X", "Z", "XY", "XZ", "XYZ", "YZ"})); }

    std::string setting() {
        // On its own, rs274 keeps a length offset's number when the unit changes, so G49 comes
        // first.
        const std::string code =
            oneOf({"G49\nG20", "G49\nG21",     "G7",        "G8",   "G90",   "G91",
                   "G43 H7",   "G49",          "G54",       "G55",  "G92.1", "G95 F0.1",
                   "G94 F50",  "G96 S90 D900", "G97 S400",  "M4",   "G28.1", "G30.1",
                   "G92",      "G52",          "G10 L2 P2", "G43.1"});
        const bool takesAxes =
            code == "G92" || code == "G52" || code == "G10 L2 P2" || code == "G43.1";
        return takesAxes ? code + someAxes() : code;
    }

    std::string move() {
        const auto plane = random_() % 3;
        const std::string axes = std::array{"XY", "XZ", "YZ"}[plane];
        const std::string centre = std::array{"IJ", "IK", "JK"}[plane];
        const std::string arc = fmt::format("G{} G{}", 17 + plane, 2 + random_() % 2);
        switch (random_() % 6) {
        case 0:
            return oneOf({"G28", "G30", "G28 Z1", "G30 X0.5 Y0", "G28 X0"});
        case 1: {
            const std::string ends = words(random_() % 2 == 0 ? axes : "XYZ");
            return arc + ends + oneOf({" R99", " R-99", " R9"});
        }
        case 2: {
            const std::string circle = words(centre);
            return arc + circle + oneOf({"", " P2"});
        }
        default:
            const std::string code = oneOf({"G0", "G1", "G1", "G90 G53 G0"});
            return code + someAxes();
        }
    }

    std::mt19937 random_;
};

TEST(Rs274, ReadsRandomShopProgramsAlike) {
    const int count = std::max(300, qEnvironmentVariableIntValue("FACETCAM_PROGRAMS"));
    int accepted = 0;
    int read = 0;
    for (int seed = 0; seed < count; ++seed) {
        const std::string text = RandomShopProgram(seed).text();
        const auto theirs = canonIfAccepted(text);
        const Reading ours = readingOf(text);
        accepted += theirs ? 1 : 0;
        if (ours.refusal.empty()) {
            ++read;
            ASSERT_TRUE(theirs) << "rs274 rejects\n" << text;
            ASSERT_EQ(firstDifference(ours.moves, *theirs), "") << text;
        }
    }
    EXPECT_GT(accepted, count / 2);
    EXPECT_GE(10 * read, 9 * accepted);
}

TEST(Rs274, ADifferenceInAnEndACentreOrADirectionWouldBeSeen) {
    const auto program = [](const std::string& arc) {
        return "G21 G17 G90 F9\nG0 X0 Y0 Z0\n" + arc + "\nM2\n";
    };
    const std::vector<CanonMove> theirs = canonOf(program("G2 X2 I1"));
    EXPECT_EQ(firstDifference(readingOf(program("G2 X2 R1")).moves, theirs), "");
    for (const char* other :
         {"G3 X2 I1", "G2 X2 Z0.001 I1", "G2 X2 I1 J0.001", "G2 X2 I1 P2", "G1 X2"}) {
        EXPECT_THAT(firstDifference(readingOf(program(other)).moves, theirs), HasSubstr("line 3"))
            << other;
    }
}

} // namespace
} // namespace facetcam
