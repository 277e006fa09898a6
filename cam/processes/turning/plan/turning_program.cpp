#include "cam/processes/turning/plan/turning_program.h"

#include "cam/processes/turning/plan/spiral_limits.h"

namespace facetcam {
namespace {

/// What the operator must have set up, because no program can.
std::vector<std::string> assumptionsOf(const TurningPlan& turning) {
    const Lathe& lathe = *turning.lathe;
    std::vector<std::string> assumes;
    if (lathe.part.drop > 0 && !lathe.machine.axes[1].moves()) {
        assumes.push_back(
            fmt::format("the tool set {} mm off centre, the way that the material moves",
                        numberText(lathe.part.drop)));
    }
    if (turning.servo) {
        assumes.emplace_back("a fast tool servo running this job's table");
    }
    return assumes;
}

/// Spirals, which are computed anew each time that they are streamed, and always whole.
class TurningProgram : public Program {
public:
    explicit TurningProgram(TurningPlan turning)
        : turning_(std::move(turning)), traits_{.longestBlend = turning_.longestBlend,
                                                .turboWords = turning_.turboWords,
                                                .assumes = assumptionsOf(turning_)} {}

    const TurningPlan& turning() const { return turning_; }

    const ProgramTraits& traits() const override { return traits_; }

    void emit(ProgramSink& sink, const Machine&, const Selection&,
              const Progress& progress) const override {
        emitSpirals(turning_, sink, progress);
    }

    Statistics statisticsOn(const Machine& controlled, const Progress&) const override {
        return turning_.statistics[static_cast<int>(controlled.timing)];
    }

    const char* objectionTo(Reshaping reshaping) const override {
        if (reshaping == Reshaping::Compact) {
            return phrase("a turning program does not repeat itself, so it cannot be made compact");
        }
        if (reshaping == Reshaping::Fit) {
            return phrase(
                "the program takes {} and the control's buffer holds {}, but a break in the spiral "
                "would mark the surface; post it whole, and feed it to the control as it runs");
        }
        return phrase("a turning program cannot be split or restarted: a break in the spiral would "
                      "mark the surface");
    }

    std::optional<ServoTexts> servoTables() const override {
        if (!turning_.servo) {
            return std::nullopt;
        }

        ServoTexts texts{.wanted = turning_.servo->offsets.csv(*turning_.lathe)};
        if (turning_.precompensation) {
            texts.precompensated = turning_.precompensation->command.csv(*turning_.lathe);
        }
        return texts;
    }

    std::vector<Problem> warningsOn(const Plan& plan, const Dialect& dialect) const override {
        return spiralWarnings(plan, turning_, dialect);
    }

    std::string wayToLongerMoves(const Plan& plan, double leastSeconds) const override {
        return wayToLongerSteps(plan, leastSeconds);
    }

private:
    TurningPlan turning_;
    ProgramTraits traits_;
};

} // namespace

std::shared_ptr<const Program> makeTurningProgram(TurningPlan turning) {
    return std::make_shared<const TurningProgram>(std::move(turning));
}

const TurningPlan& turningPlanOf(const Plan& plan) {
    return asOwn<TurningProgram>(*plan.program).turning();
}

} // namespace facetcam
