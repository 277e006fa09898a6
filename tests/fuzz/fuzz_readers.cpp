#include "tests/support/readers.h"

#include <cstdint>

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer fixes the name.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    facetcam::readWithEveryReader({reinterpret_cast<const char*>(data), size});
    return 0;
}
