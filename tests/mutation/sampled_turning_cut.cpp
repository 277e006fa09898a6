// A turned face as heights on a polar grid, written from the job's numbers alone.
#include "cam/cutting/job_keys.h"
#include "cam/processes/turning/part/turning_keys.h"
#include "core/surfaces/surface_keys.h"
#include "tests/mutation/judge.h"

namespace facetcam {
namespace {

constexpr int rows = 72;
constexpr int columns = 300;
constexpr double rowStep = 360.0 / rows;

class SampledTurningCut : public SampledCut {
public:
    SampledTurningCut(const Job& job, const std::vector<JudgedMove>& planned)
        : machine_(machineOf(job.machine)), radii_(job.values.vec2(keys::surface::radiusXY)),
          face_(job.values.number(keys::stock::face)),
          back_(face_ - job.values.number(keys::stock::thickness)),
          aperture_(job.values.number(keys::surface::aperture) / 2),
          rim_(job.values.number(keys::stock::diameter) / 2),
          nose_(job.values.number(keys::tool::radius)),
          flank_(job.values.angle(keys::tool::clearance).tan()),
          rpm_(job.values.number(keys::process::rpm)),
          feed_(job.values.number(keys::process::feedPerRev)), floor_(rows, columns) {
        // What must stay is the design, and in the land what the job's own program leaves.
        Harm ignored;
        floor_.setConstant(-infinity);
        const Eigen::ArrayXXd own = cut(planned, ignored);
        for (int row = 0; row < rows; ++row) {
            for (int column = 0; column < columns; ++column) {
                floor_(row, column) = radiusOf(column) <= aperture_ ? design(row, radiusOf(column))
                                                                    : own(row, column);
            }
        }
    }

    void simulate(const std::vector<JudgedMove>& moves, Harm& harm) const override {
        for (std::size_t i = 1; i < moves.size(); ++i) {
            checkAcceleration(moves[i - 1], moves[i], harm);
        }
        if (!moves.empty() && std::abs(moves.back().to.x()) < rim_) {
            harm.note((face_ - moves.back().to.z()) / judgedTolerance, "it ends in the stock");
        }
        const Eigen::ArrayXXd left = cut(moves, harm) - floor_;
        // A cut that was given up at its first harm has left the rest standing.
        if (harm.isSure()) {
            return;
        }
        harm.note(-left.minCoeff() / judgedTolerance, "a gouge");
        harm.note(left.leftCols(static_cast<int>(aperture_ / radiusOf(1))).maxCoeff() /
                      judgedTolerance,
                  "a leftover");
    }

private:
    double radiusOf(int column) const { return rim_ * column / (columns - 1); }

    double design(int row, double radius) const {
        const Vec2 at = radius * Vec2(degrees(row * rowStep).cos(), degrees(row * rowStep).sin());
        return at.cwiseAbs2().cwiseQuotient(radii_).sum() /
               (1 + std::sqrt(1 - at.cwiseQuotient(radii_).squaredNorm()));
    }

    void checkAcceleration(const JudgedMove& before, const JudgedMove& move, Harm& harm) const {
        if (before.blend == 0 || before.feed == infinity || move.feed == infinity ||
            before.to[3] == before.from[3] || move.to[3] == move.from[3]) {
            return;
        }
        const Axes change = ((move.to - move.from) / move.minutes() -
                             (before.to - before.from) / before.minutes()) /
                            60;
        for (const int i : {0, 2, 3}) {
            const double share = std::abs(change[i]) / (30 * (move.minutes() + before.minutes())) /
                                 machine_.axes[i].acceleration;
            harm.note(share > 1 ? share : 0, "an axis's acceleration");
        }
    }

    /// Puts the edge on one row, and judges what it meets there. Only a feed move on the row itself
    /// removes anything.
    void stand(Eigen::ArrayXXd& heights, const JudgedMove& move, const Axes& at, bool onRow,
               Harm& harm) const {
        const Axes step = move.to - move.from;
        const bool rapid = move.feed == infinity;
        const double turn = degrees(step[3]).radians();
        for (int signedColumn = 1 - columns; signedColumn < columns; ++signedColumn) {
            const int column = std::abs(signedColumn);
            const double x = std::copysign(radiusOf(column), signedColumn);
            const double sine = (x - at.x()) / nose_;
            if (std::abs(sine) > 0.7) {
                continue;
            }
            const double cosine = std::sqrt(1 - sine * sine);
            const double edge = at.z() + nose_ * (1 - cosine);
            const auto rowAt = [&](double angle) {
                return static_cast<int>(
                           (std::llround(angle / rowStep) + (x < 0 ? rows / 2 : 0)) % rows + rows) %
                       rows;
            };
            double& height = heights(rowAt(at[3]), column);
            const double lower = std::min(heights(rowAt(at[3] - rowStep), column),
                                          heights(rowAt(at[3] + rowStep), column));
            const double chip = ((onRow ? height : std::min(height, lower)) - edge) * cosine;
            if (chip <= 0) {
                continue;
            }

            // How far the flank is pressed over the whole move. At the very centre it always is.
            const double pressed = sine * step.x() - cosine * step.z() - flank_ * x * turn;
            if (rapid) {
                harm.note(std::min(chip, pressed + 2 * std::abs(x * turn)) / judgedTolerance,
                          "a rapid meets material");
            } else if (std::abs(x) > 0.1 || turn == 0) {
                harm.note(std::min(chip, pressed) / judgedTolerance, "the flank meets material");
            }
            harm.note(onRow && chip > 1.2 * feed_ ? chip / (1.6 * std::max(feed_, 0.032)) : 0,
                      "too thick a chip");
            const double pace = std::abs(step[3]) / 360 / move.minutes() / rpm_;
            harm.note(pace > 1.01 && !rapid
                          ? std::min(chip / judgedTolerance, pace < 1.05 ? 1.0 : 2.0)
                          : 0,
                      "too fast a spindle");
            harm.note((floor_(rowAt(at[3]), column) - edge) / judgedTolerance - (onRow ? 0 : 2),
                      "a gouge");
            height = onRow && !rapid ? edge : height;
        }
    }

    void follow(Eigen::ArrayXXd& heights, const JudgedMove& move, Harm& harm) const {
        const Axes step = move.to - move.from;
        const double lowest = std::min(move.from.z(), move.to.z());
        if (lowest >= face_) {
            return;
        }
        harm.note(lowest < back_         ? 2
                  : lowest < face_ - 0.2 ? 1
                                         : 0,
                  "near the chuck or the blank's side");
        // A feed that jumps by half a pitch overloads the edge in a way that the heights do not
        // show.
        harm.note(std::abs(step.x()) > 0.25 * feed_ && step[3] != 0 ? 1 : 0, "a jump in the feed");
        const double sense = step[3] < 0 ? -1 : 1;
        for (auto row = std::llround(std::floor(sense * move.from[3] / rowStep)) + 1;
             static_cast<double>(row) * rowStep <= sense * move.to[3] && !harm.isSure(); ++row) {
            stand(heights, move,
                  move.from +
                      step * (sense * static_cast<double>(row) * rowStep - move.from[3]) / step[3],
                  true, harm);
        }
        constexpr int samples = 40;
        for (int i = 1; i <= samples && std::abs(step[3]) < rowStep; ++i) {
            stand(heights, move, move.from + step * i / samples, false, harm);
        }
    }

    Eigen::ArrayXXd cut(const std::vector<JudgedMove>& moves, Harm& harm) const {
        Eigen::ArrayXXd heights = Eigen::ArrayXXd::Constant(rows, columns, face_);
        for (const JudgedMove& move : moves) {
            for (const JudgedMove& leg : move.feed == infinity ? independentPath(move, machine_)
                                                               : std::vector<JudgedMove>()) {
                follow(heights, leg, harm);
            }
            follow(heights, move, harm);
        }
        return heights;
    }

    Machine machine_;
    Vec2 radii_;
    double face_;
    double back_;
    double aperture_;
    double rim_;
    double nose_;
    double flank_;
    double rpm_;
    double feed_;
    Eigen::ArrayXXd floor_;
};

} // namespace

std::unique_ptr<SampledCut> sampledTurningCut(const Job& job,
                                              const std::vector<JudgedMove>& planned) {
    return std::make_unique<SampledTurningCut>(job, planned);
}

} // namespace facetcam
