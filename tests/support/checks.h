#pragma once
#include "cam/job/planning.h"
#include "tests/support/jobs.h"

#include <gmock/gmock.h>
#include <rapidcheck.h>
#include <rapidcheck/gtest.h>

namespace facetcam {

using testing::HasSubstr;
using testing::IsEmpty;
using testing::Not;

/// Inside a property, a number drawn evenly from a range.
inline double drawn(double low, double high) {
    return std::lerp(low, high, *rc::gen::resize(100, rc::gen::inRange(0, 1'000'000)) / 1e6);
}

inline Vec3 drawnPoint(double reach) {
    return {drawn(-reach, reach), drawn(-reach, reach), drawn(-reach, reach)};
}

/// What the work is refused with, or nothing.
template <class Work>
std::string refusalOf(const Work& work) {
    try {
        work();
    } catch (const InputError& error) {
        return error.what();
    }
    return {};
}

inline std::string refusalOfPlan(const std::string& name, const Overrides& overrides) {
    return refusalOf([&] { makePlan(example(name, overrides)); });
}

/// As lines of `key: message`.
inline std::string textOf(const std::vector<Problem>& warnings) {
    return warnings.empty() ? "" : InputError(warnings).what();
}

/// Clean, and right to 3 nm.
inline testing::AssertionResult isExact(const Verification& result) {
    if (result.ok() && result.gouge <= 3 * nanometre && result.leftover <= 3 * nanometre &&
        result.warnings.empty()) {
        return testing::AssertionSuccess();
    }
    return testing::AssertionFailure() << describe(result);
}

} // namespace facetcam
