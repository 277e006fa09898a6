#pragma once
// The words that G-code dialects share, from the sources that the manual's page on dialects names.

#include "cam/nc/rules/control_rules.h"

namespace facetcam {

/// The codes that all G-code dialects have, then a dialect's own. The commonest come first.
std::vector<CodeWord> commonCodesAnd(const std::vector<CodeWord>& own);
/// The codes that LinuxCNC and ISO controls have beyond those, then a dialect's own.
std::vector<CodeWord> standardCodesAnd(std::vector<CodeWord> own);

} // namespace facetcam
