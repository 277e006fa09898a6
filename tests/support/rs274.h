#pragma once
#include "tests/support/programs.h"

// LinuxCNC's own interpreter, as a judge from outside.
namespace facetcam {

/// Where `./dev test` unpacks the package.
inline const std::string linuxCncFolder = SOURCE_FOLDER "/.cache/linuxcnc/usr";

/// Runs it on a file, with its output going to another. Its tool table has the tools 1 to 99, and
/// only tool 7 has a length, of 2.54 mm.
Ran runRs274(const std::string& file, const std::string& output, const Scratch& scratch);

/// A move as it tells the machine to make it.
struct CanonMove {
    /// "rapid", "feed" or "arc".
    std::string kind;
    /// X, Y, Z, A, B and C in the machine frame, in mm and degrees.
    Eigen::Matrix<double, 6, 1> end;
    /// An arc's centre along its plane's two axes, and its turns, which are negative if clockwise.
    Vec2 centre = Vec2::Zero();
    int turns = 0;
    /// It prints four decimals of the program's unit, so positions are only this exact.
    double rounding = 0;
};

/// Throws if it refuses the program.
std::vector<CanonMove> canonOf(const std::string& text);
/// Where it ends each move, as X, Y, Z, A, C.
std::vector<Axes> movesByRs274(const std::string& text);

} // namespace facetcam
