#pragma once
#include "cam/nc/rules/dialect.h"

namespace facetcam {

/// The most that one compact program may have.
constexpr int mostSubprograms = 999;

/// On a PMAC, G, M, T and D codes call the machine builder's programs 10n0 to 10n3.
bool belongsToBuilder(const Dialect& dialect, int program);

/// Throws InputError for a number that the control lacks, or that belongs to the machine builder.
void checkProgramNumber(const Dialect& dialect, int program);

/// The first number, from `least` on, at which `count` numbers in a row are not the builder's.
int nextFreeProgram(const Dialect& dialect, int least, int count);

} // namespace facetcam
