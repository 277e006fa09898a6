#pragma once
#include "cam/nc/word_counter.h"
#include "cam/processes/turning/plan/spiral.h"

namespace facetcam {

/// Times a spiral on every kind of control at once, counts its words,
/// and finds how long its blends may be.
class SpiralTimes : public ProgramSink {
public:
    explicit SpiralTimes(const Lathe& lathe);

    void move(const MachineMove& move, unsigned namedAxes, Purpose purpose) override;

    void pass(const Pass&) override {}

    void selectTool(int) override {}

    void heading(const std::string&) override {}

    /// Hears the moves that cut.
    void watch(const SpiralMove& move);
    /// Stores the statistics, the words and the longest blend.
    void finish(TurningPlan& plan, double cutLength);

private:
    double tolerance_;
    /// The lathe's machine under each Timing, and a sink for each.
    std::vector<Machine> machines_;
    std::vector<StatisticsSink> sinks_;
    WordCounter words_;
    std::optional<SpiralMove> last_;
    /// Of the last move: along `w` a degree, and degrees a second.
    std::optional<double> slope_;
    double speed_ = 0;
    double longestBlend_ = infinity;
};

} // namespace facetcam
