#pragma once
#include "cam/machine/machine.h"
#include "tests/support/jobs.h"

#include <memory>

// Judges a program without the verifier: rs274 gives its meaning, and a plain sampled simulation
// its cut.
namespace facetcam {

/// The jobs' tolerance. rs274 prints four decimals, so an error counts as sure only well to one
/// side of it.
constexpr double judgedTolerance = micrometre;

/// The worst that a simulation has seen, as a share of what is allowed.
struct Harm {
    double share = 0;
    std::string what;

    void note(double found, const char* cause) {
        *this = found > share ? Harm{found, cause} : *this;
    }

    /// For what is harmful whatever its size.
    void note(const char* cause) { note(infinity, cause); }

    bool isSure() const { return share > 1.5; }

    bool isNone() const { return share < 0.7; }
};

/// A move in the machine frame, as rs274 commands it.
struct JudgedMove {
    Axes from;
    Axes to;
    /// In mm/min or, for a turn alone, degrees a minute. Infinite for a rapid.
    double feed;
    /// How far the control may round its end.
    double blend;

    bool operator==(const JudgedMove&) const = default;

    double minutes() const {
        const double length = (to - from).head<3>().norm();
        return (length > 0 ? length : (to - from).norm()) / feed;
    }
};

/// Runs rs274 after a program that has left every mode wrong, and notes what is harmful before any
/// cut: an error, a move from an unknown place below the safe height, or an axis past its limits.
/// Returns the moves from known places.
std::vector<JudgedMove> meaningOf(const std::string& text, const Machine& machine,
                                  double safeHeight, Harm& harm);

/// A rapid's path with each axis at its top speed, as many short moves.
std::vector<JudgedMove> independentPath(const JudgedMove& rapid, const Machine& machine);

class SampledCut {
public:
    virtual ~SampledCut() = default;
    virtual void simulate(const std::vector<JudgedMove>& moves, Harm& harm) const = 0;
};

/// `planned` are the moves of the job's own program, which tell how fast each place may be cut.
std::unique_ptr<SampledCut> sampledArrayCut(const Job& job, const std::vector<JudgedMove>& planned);
/// For a biconic face, with no rake and no roughing.
std::unique_ptr<SampledCut> sampledTurningCut(const Job& job,
                                              const std::vector<JudgedMove>& planned);

} // namespace facetcam
