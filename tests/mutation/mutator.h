#pragma once
#include <random>
#include <string>
#include <vector>

namespace facetcam {

struct Mutant {
    std::string text;
    /// What was done, for a failure's message.
    std::string change;
};

/// One random edit of a LinuxCNC program: a line dropped, doubled or swapped, a digit, sign or word
/// changed, or a code or a move inserted.
Mutant mutated(std::vector<std::string> lines, std::mt19937& random);

} // namespace facetcam
