// Damages valid files at random. Each must then be read or refused: a crash, any other exception or
// a hang fails the test.
#include "core/base/text_file.h"
#include "tests/support/checks.h"
#include "tests/support/readers.h"

#include <random>

namespace facetcam {
namespace {

std::string damaged(std::string bytes, std::mt19937& random) {
    static constexpr std::array words{"0",           "-1", "1e308", "-1e-308", "nan",
                                      "99999999999", "\n", " ",     ",",       "2147483647"};
    for (auto edits = 1 + random() % 4; edits > 0 && !bytes.empty(); --edits) {
        // Half of the edits fall near the start, where headers are.
        const std::size_t at =
            random() %
            (random() % 2 == 0 ? bytes.size() : std::min<std::size_t>(bytes.size(), 120));
        const std::size_t length = 1 + random() % 24;
        switch (random() % 6) {
        case 0:
            bytes[at] = static_cast<char>(random());
            break;
        case 1:
            bytes.erase(at, length);
            break;
        case 2:
            bytes.insert(at, bytes.substr(random() % bytes.size(), length));
            break;
        case 3:
            bytes.resize(at);
            break;
        default:
            if (const auto digit = bytes.find_first_of("0123456789", at);
                digit != std::string::npos) {
                bytes.replace(digit, bytes.find_first_not_of("0123456789.", digit) - digit,
                              words[random() % words.size()]);
            }
        }
    }
    return bytes;
}

TEST(DamagedFiles, AreReadOrRefused) {
    std::vector<std::string> samples{
        contentsOf(SOURCE_FOLDER "/resources/examples/badge.dxf"),
        std::string(TextFile::open(userFile("singlet.zmx"), 1 << 20).text())};
    for (const char* name : {"mask.svg", "late-style.svg", "sized.svg", "white.png", "turned.jpg",
                             "plain.tif", "slot.dxf"}) {
        samples.push_back(contentsOf(userFile(name)));
    }
    samples.insert(samples.end(),
                   {"# x [mm] y [mm] z [um]\n1 2 3\n4 5 NaN\n7 8 9\n",
                    "a title\n1,5,2,4\n,3,9,1\n2,7,1,8\n3,1,4,1\n",
                    "! a grid\n2 2 1 1 1 0 0\n1 0 0 0\n2 0 0 0 1\n3 0 0 0\n4 0 0 0\n"});

    std::mt19937 random(17);
    const int trials = qEnvironmentVariableIsSet("FACETCAM_MUTANTS")
                           ? qEnvironmentVariableIntValue("FACETCAM_MUTANTS")
                           : 200;
    for (const std::string& sample : samples) {
        for (int trial = 0; trial < trials; ++trial) {
            const std::string bytes = damaged(sample, random);
            ASSERT_NO_THROW(readAsDesignFile(bytes)) << bytes;
        }
    }
}

} // namespace
} // namespace facetcam
