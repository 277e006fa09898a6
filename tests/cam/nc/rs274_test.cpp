#include "cam/nc/machine_file.h"
#include "tests/support/checks.h"
#include "tests/support/rs274.h"

#include <fmt/format.h>

#include <random>

namespace facetcam {
namespace {

/// Writes LinuxCNC programs full of formulas, scopes and o-words, now and then with a slip.
class RandomProgram {
public:
    explicit RandomProgram(unsigned seed) : random_(seed) {}

    std::string text() {
        std::string program =
            "G21 G40 G49 G54 G90 G94 G61.1 G92.1\n#1=1 #2=2 #31=3 #<a>=4 #<_g>=5\nG0 X0 Y0 Z0\n";
        program += "o<s> sub\n#<a>=#1\n" + statements(1) + "o<s> endsub\n";
        canCall_ = true;
        std::vector<std::string> lines =
            linesOf(program + statements(0) + "G0 X#1 Y#<a> Z#<_g>\nM2\n");
        if (random_() % 3 == 0) {
            std::string& line = lines[3 + random_() % (lines.size() - 3)];
            line = random_() % 2 == 0 ? lines[random_() % lines.size()]
                                      : line.erase(random_() % line.size(), 1);
        }
        return joinedLines(lines);
    }

private:
    std::string oneOf(std::initializer_list<const char*> texts) {
        return texts.begin()[random_() % texts.size()];
    }

    std::string value(int depth) {
        if (depth > 2 || random_() % 2 == 0) {
            return oneOf({"0", "1", "2", "-3", "0.1", "1.00005", "#1", "#2", "#31", "#<a>", "#<_g>",
                          "-#1", "#5420", "#<_z>"});
        }
        std::string formula =
            oneOf({"", "", "", "", "ABS", "FIX", "FUP", "ROUND", "COS", "ATAN[1]/"}) + "[" +
            value(depth + 1);
        for (auto more = random_() % 4; more > 0; --more) {
            formula += oneOf({"+", "-", "*", "+", "/", "**", " MOD ", " EQ ", " NE ", " LT ",
                              " GT ", " GE ", " AND ", " OR ", " XOR "});
            formula += value(depth + 1);
        }
        return formula + "]";
    }

    std::string statements(int depth) {
        std::string text;
        for (auto count = 1 + random_() % 3; count > 0; --count) {
            text += statement(depth);
        }
        return text;
    }

    std::string statement(int depth) {
        const int label = ++labels_;
        const std::string first = value(0);
        const std::string second = value(1);
        const auto kind = random_() % (depth < 3 ? 10 : 5);
        if (kind < 5) {
            const std::string target = oneOf({"#1", "#2", "#31", "#<a>", "#<_g>"});
            const std::string word = oneOf({"G0", "G0", "G91 G0", "G90 G0", "G52", "G92", "G1 F9"});
            return kind < 2                ? fmt::format("{}={} G0 Z{}\n", target, first, target)
                   : kind < 4 || !canCall_ ? fmt::format("{} X{} Y{}\n", word, first, second)
                                           : fmt::format("o<s> call [{}]\n", first);
        }
        const std::string body = statements(depth + 1);
        const std::string other = statements(depth + 2);
        const std::string leave = oneOf({"break", "continue"});
        const auto counted = [&](const char* pattern) {
            return fmt::format(fmt::runtime(pattern), label, 100 + label, body, other, first,
                               second, leave, ++labels_);
        };
        switch (kind) {
        case 5:
        case 6:
            return counted(
                "o{0} if [{4}]\n{2}o{0} elseif [{5}]\n{3}o{0} else\nG0 Z{0}\no{0} endif\n");
        case 7:
            return counted(
                "#{1}=0\no{0} while [#{1} LT 3]\n#{1}=[#{1}+1]\n{2}o{7} if [{4}]\no{0} {6}\no{7} "
                "endif\n{3}o{0} endwhile\n");
        case 8:
            return counted("#{1}=0\no{0} do\n#{1}=[#{1}+1]\n{2}o{0} while [#{1} LT 2]\n");
        default:
            return counted("o{0} repeat [2]\n{2}o{0} endrepeat\n");
        }
    }

    std::mt19937 random_;
    int labels_ = 0;
    bool canCall_ = false;
};

TEST(Rs274, MakesTheSameMovesOfEveryRandomProgramThatWePass) {
    const Machine machine = machineOf(loadMachine("xyz"));
    const int count = std::max(300, qEnvironmentVariableIntValue("FACETCAM_PROGRAMS"));
    int passed = 0;
    for (int seed = 0; seed < count; ++seed) {
        const std::string text = RandomProgram(seed).text();
        std::vector<Axes> ours;
        ReadResult read;
        const std::string refusal = refusalOf([&] {
            read = readProgram(TextFile::fromText(text), machine, {.dialect = "linuxcnc"},
                               [&](const NcMove& move) { ours.push_back(move.move.to); });
        });
        if (!refusal.empty() || !read.doubts.empty()) {
            continue;
        }
        ++passed;
        std::vector<Axes> theirs;
        ASSERT_NO_THROW(theirs = movesByRs274(text)) << text;
        ASSERT_EQ(ours.size(), theirs.size()) << text;
        for (std::size_t i = 0; i < ours.size(); ++i) {
            ASSERT_LT((ours[i] - theirs[i]).head<3>().norm(), 3e-4) << "move " << i << " of\n"
                                                                    << text;
        }
    }
    EXPECT_GT(passed, count / 4);
}

} // namespace
} // namespace facetcam
