#include "tests/benchmarks/measure.h"
#include "tests/support/programs.h"
#include "tests/support/window_driver.h"

#include <fmt/format.h>

#include <iostream>

namespace facetcam {
namespace {

int missedTargets = 0;

void judgeFigure(const std::string& what, double value, const std::string& target, bool met) {
    missedTargets += met ? 0 : 1;
    std::cout << fmt::format("  {:<62} {:>9.3g}   {}{}\n", what, value, target,
                             met ? "" : "  MISSED")
              << std::flush;
}

} // namespace

Cost costOf(const std::vector<std::string>& arguments) {
    std::vector<std::string> timed{"-f", "%M", BINARY_FOLDER "/facetcam"};
    timed.insert(timed.end(), arguments.begin(), arguments.end());
    Ran ran;
    const double seconds = secondsOf([&] { ran = runProgram("time", timed); });
    if (ran.status != 0) {
        throw std::runtime_error(ran.out + ran.errors);
    }
    return {seconds, std::stod(linesOf(ran.errors).back()) / 1000};
}

void atLeast(const std::string& what, double value, double target) {
    judgeFigure(what, value, fmt::format("at least {:g}", target), value >= target);
}

void atMost(const std::string& what, double value, double target) {
    judgeFigure(what, value, fmt::format("at most {:g}", target), value <= target);
}

void note(const std::string& what, double value) {
    judgeFigure(what, value, "", true);
}

bool addBenchmark(const char* name, void (*run)()) {
    benchmark::RegisterBenchmark(name,
                                 [run](benchmark::State& state) {
                                     while (state.KeepRunning()) {
                                         run();
                                     }
                                 })
        ->Iterations(1)
        ->Unit(benchmark::kSecond);
    return true;
}

Overrides mouldOf(double x, double y) {
    return {fmt::format("stock.size=[{},{},3]", x + 2, y + 2),
            fmt::format("layout.size=[{},{}]", x, y)};
}

} // namespace facetcam

int main(int argc, char** argv) {
    benchmark::Initialize(&argc, argv);
    const facetcam::WindowApplication application(argc, argv);
    benchmark::RunSpecifiedBenchmarks();
    return facetcam::missedTargets == 0 ? 0 : 1;
}
