#include "tests/mutation/mutator.h"

#include "tests/support/jobs.h"

#include <fmt/format.h>

#include <QRegularExpression>

namespace facetcam {
namespace {

/// LinuxCNC's codes, each with words that make it legal where that is possible.
const QStringList& insertableLines() {
    static const QStringList lines =
        QString("G0|G1|G2 I0.1|G3 I0.1|G4 P0.1|G4|G5.1|G7|G8|G10 L2 P1 Z0.05|G10 L2 P2 X1|G10 L20 "
                "P1 X0|G17|G18|G19|"
                "G20|G21|G28|G28.1|G30|G33|G38.2 Z0 F1|G40|G41 D1|G42 D1|G43 H1|G43.1 Z0|G43.1 "
                "Z0.02|G49|G52 X0|"
                "G52 Z-0.01|G53 G0 Z100|G54|G55|G59.1|G61|G61.1|G64|G64 P0.00001|G64 "
                "P0.05|G73|G80|G81|G90|G90.1|G91|"
                "G91.1|G92 X0|G92.1|G92.2|G92.3|G93|G94|G95|G96 "
                "S10|G97|G98|G99|M0|M1|M2|M3|M4|M5|M6|M7|M8|M9|M30|M48|"
                "M49|M50|M60|M61 Q1|M62 P0|M70|M72|M99|M100|T1|T1 M6|T2 "
                "M6|S100|F5|F900|N10|%|/M8|/G91|(note)|; note|"
                "#1=2|#<a>=[1+2]|#5221=1|o1 endif|o1 if [0]|o1 call|o1 sub")
            .split('|');
    return lines;
}

} // namespace

Mutant mutated(std::vector<std::string> lines, std::mt19937& random) {
    // The standard distributions differ between libraries, and a seed must mean the same
    // everywhere.
    const auto below = [&](std::size_t count) { return random() % count; };
    // The lines at either end do the most, and a long program would seldom have them picked.
    constexpr std::size_t frame = 14;
    const std::size_t where = below(6);
    const std::size_t at = where == 0   ? below(frame)
                           : where == 1 ? lines.size() - 1 - below(frame)
                                        : below(lines.size());
    std::string& line = lines[at];
    const std::string before = line;
    const auto pick = [&](const char* pattern) {
        std::vector<QRegularExpressionMatch> found;
        for (const auto& match :
             QRegularExpression(pattern).globalMatch(QString::fromStdString(line))) {
            found.push_back(match);
        }
        return found.empty() ? std::pair<qsizetype, qsizetype>(0, 0) : [](const auto& match) {
            return std::pair(match.capturedStart(), match.capturedLength());
        }(found[below(found.size())]);
    };

    switch (below(10)) {
    case 0:
        line.clear();
        break;
    case 1:
        line += "\n" + before;
        break;
    case 2:
        std::swap(line, lines[(at + 1) % lines.size()]);
        break;
    case 3:
    case 4: {
        const auto [start, length] = pick("\\d");
        line.replace(start, length, std::to_string(below(10)));
        break;
    }
    case 5: {
        const auto [start, length] = pick("(?<=[A-Z])-?(?=\\d)");
        line.replace(start, length, length == 0 ? "-" : "");
        break;
    }
    case 6: {
        const bool drops = below(2) == 0;
        const auto [start, length] = pick(drops ? "[A-Z]-?[\\d.]+" : "[A-Z]");
        line.replace(start, length, drops ? "" : std::string(1, "XYZACFGMPST"[below(11)]));
        break;
    }
    case 7: {
        const char* motion = below(2) == 0 ? "G0" : "G1";
        const char axis = "XZZY"[below(4)];
        const double step =
            std::pow(10.0, -static_cast<double>(below(5))) * (below(2) == 0 ? 2 : -2);
        line = fmt::format("G91 {0} {1}{2:.4f}\n{1}{3:.4f}\nG90\n{4}", motion, axis, step, -step,
                           before);
        break;
    }
    default:
        line = insertableLines()[static_cast<qsizetype>(below(insertableLines().size()))]
                   .toStdString() +
               "\n" + before;
    }
    return {joinedLines(lines), fmt::format("line {}: \"{}\" became \"{}\"", at + 1, before, line)};
}

} // namespace facetcam
