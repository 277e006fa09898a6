#include "tests/support/rs274.h"

#include <fmt/format.h>

#include <QRegularExpression>

namespace facetcam {
namespace {

using Position = Eigen::Matrix<double, 6, 1>;

/// Follows its printed calls, which give each move from the program's zero and in the program's
/// unit.
class CanonReader {
public:
    void take(const std::string& line) {
        const auto open = line.find('(');
        if (open == std::string::npos) {
            return;
        }
        const std::string call =
            line.substr(line.rfind(' ', open) + 1, open - line.rfind(' ', open) - 1);
        arguments_ =
            QString::fromStdString(line.substr(open)).split(separators_, Qt::SkipEmptyParts);
        if (call == "USE_LENGTH_UNITS") {
            unit_ = arguments_[0] == "CANON_UNITS_MM" ? 1 : 25.4;
            coarsestUnit_ = std::max(coarsestUnit_, unit_);
        } else if (call == "SELECT_PLANE") {
            plane_ = arguments_[0].endsWith("XY")   ? std::array{0, 1, 2}
                     : arguments_[0].endsWith("XZ") ? std::array{2, 0, 1}
                                                    : std::array{1, 2, 0};
        } else if (call == "SET_G5X_OFFSET") {
            work_ = positionFrom(1);
        } else if (call == "SET_G92_OFFSET") {
            shift_ = positionFrom(0);
        } else if (call == "USE_TOOL_LENGTH_OFFSET") {
            tool_ = positionFrom(0);
        } else if (call == "STRAIGHT_TRAVERSE" || call == "STRAIGHT_FEED") {
            moves.push_back({.kind = call.ends_with("FEED") ? "feed" : "rapid",
                             .end = positionFrom(0) + zero(),
                             .rounding = 1e-4 * coarsestUnit_});
        } else if (call == "ARC_FEED") {
            takeArc();
        }
    }

    std::vector<CanonMove> moves;

private:
    Position zero() const { return work_ + shift_ + tool_; }

    double lengthAt(int argument) const { return unit_ * arguments_[argument].toDouble(); }

    Position positionFrom(int first) const {
        Position position;
        for (int i = 0; i < 6; ++i) {
            position[i] = i < 3 ? lengthAt(first + i) : arguments_[first + i].toDouble();
        }
        return position;
    }

    /// Its arguments are the end and the centre in the plane, the turns, the end across the plane,
    /// and the rotaries.
    void takeArc() {
        Position end = positionFrom(3);
        end[plane_[0]] = lengthAt(0);
        end[plane_[1]] = lengthAt(1);
        end[plane_[2]] = lengthAt(5);
        moves.push_back(
            {.kind = "arc",
             .end = end + zero(),
             .centre = {lengthAt(2) + zero()[plane_[0]], lengthAt(3) + zero()[plane_[1]]},
             .turns = arguments_[4].toInt(),
             .rounding = 1e-4 * coarsestUnit_});
    }

    QRegularExpression separators_{"[(), ]+"};
    QStringList arguments_;
    double unit_ = 1;
    double coarsestUnit_ = 1;
    std::array<int, 3> plane_{0, 1, 2};
    Position work_ = Position::Zero();
    Position shift_ = Position::Zero();
    Position tool_ = Position::Zero();
};

} // namespace

Ran runRs274(const std::string& file, const std::string& output, const Scratch& scratch) {
    // With no machine to ask, it takes the table to be in inches.
    std::string tools;
    for (int tool = 1; tool < 100; ++tool) {
        tools += fmt::format("T{0} P{0} D0 Z{1}\n", tool, tool == 7 ? 0.1 : 0);
    }
    // It keeps a tool table under HOME, which tests that run side by side must not share.
    return runProgram(linuxCncFolder + "/bin/rs274",
                      {"-t", scratch.write("tools.tbl", tools), "-v",
                       scratch.write("rs274.var", ""), "-g", file, output},
                      {"LD_LIBRARY_PATH=" + linuxCncFolder + "/lib", "HOME=" + scratch.path("")});
}

std::vector<CanonMove> canonOf(const std::string& text) {
    const Scratch scratch;
    const Ran ran = runRs274(scratch.write("program.ngc", text), scratch.path("calls"), scratch);
    if (ran.status != 0) {
        throw std::runtime_error("rs274 failed (./dev test unpacks it): " + ran.errors + ran.out);
    }
    CanonReader reader;
    for (const std::string& line : linesOf(contentsOf(scratch.path("calls")))) {
        reader.take(line);
    }
    return reader.moves;
}

std::vector<Axes> movesByRs274(const std::string& text) {
    std::vector<Axes> ends;
    for (const CanonMove& move : canonOf(text)) {
        ends.emplace_back(move.end[0], move.end[1], move.end[2], move.end[3], move.end[5]);
    }
    return ends;
}

} // namespace facetcam
