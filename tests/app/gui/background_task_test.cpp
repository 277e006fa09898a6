#include "app/gui/widgets/background_task.h"
#include "tests/support/window_driver.h"

#include <gtest/gtest.h>

#include <thread>

namespace facetcam {
namespace {

TEST(BackgroundTask, OnlyTheLatestWorkIsHeardAndNoTwoOverlap) {
    BackgroundTask task;
    std::vector<int> heard;
    // Not atomic, so that the thread sanitizer would see two pieces of work overlap.
    int started = 0;
    for (int i = 0; i < 50; ++i) {
        task.start(
            [&started, i](const Progress&) {
                ++started;
                return i;
            },
            [&](int result) { heard.push_back(result); },
            [&](const std::vector<Problem>&) { heard.push_back(-1); });
    }
    WindowDriver::settle();
    EXPECT_EQ(heard, std::vector{49});
    EXPECT_GE(started, 1);
}

TEST(BackgroundTask, WhatIsDiscardedIsFreedOnAnotherThread) {
    const auto freedOn = std::make_shared<std::promise<std::thread::id>>();
    discard(std::shared_ptr<const int>(new int, [freedOn](const int* value) {
        delete value;
        freedOn->set_value(std::this_thread::get_id());
    }));
    EXPECT_NE(freedOn->get_future().get(), std::this_thread::get_id());
}

} // namespace

} // namespace facetcam
