#pragma once

#include "base/message.h"
#include "base/problem.h"
#include "base/text.h"

namespace facetcam {

/// Throws InputError if the name is that of a job or a machine.
inline void checkProgramName(const std::string& path) {
    if (lowerCase(path).ends_with(".toml")) {
        throw InputError::inFile(path, say("a .toml file is a job or a machine, not an NC program"));
    }
}

} // namespace facetcam
