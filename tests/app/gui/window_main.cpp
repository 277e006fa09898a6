#include "tests/support/window_driver.h"

#include <gtest/gtest.h>

int main(int argc, char** argv) {
    testing::InitGoogleTest(&argc, argv);
    const facetcam::WindowApplication application(argc, argv);
    return RUN_ALL_TESTS();
}
