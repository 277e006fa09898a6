#pragma once
#include "tests/support/jobs.h"

#include <benchmark/benchmark.h>

#include <chrono>

namespace facetcam {

template <class Work>
double secondsOf(const Work& work) {
    const auto start = std::chrono::steady_clock::now();
    work();
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}

template <class Work>
double bestOfThree(const Work& work) {
    return std::min({secondsOf(work), secondsOf(work), secondsOf(work)});
}

struct Cost {
    double seconds;
    double peakMegabytes;
};

/// Of one run of the real executable. Throws if it fails.
Cost costOf(const std::vector<std::string>& arguments);

/// Prints a figure beside its target.
void atLeast(const std::string& what, double value, double target);
void atMost(const std::string& what, double value, double target);
void note(const std::string& what, double value);

/// Each benchmark runs once, and measures its own baseline in that run.
bool addBenchmark(const char* name, void (*run)());

/// hex-dsc on a larger area.
Overrides mouldOf(double x, double y);

} // namespace facetcam
