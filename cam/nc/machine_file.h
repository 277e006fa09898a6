#pragma once
#include "cam/machine/machine.h"
#include "cam/nc/dialects.h"
#include "core/settings/toml_reader.h"

namespace facetcam {

const Schema& machineSchema();
const std::vector<std::string>& machinePresets();
bool isMachinePreset(const std::string& name);

/// The entries of a preset, or of a file whose path is relative to `referrer`. Throws InputError.
RawEntries machineEntries(const std::string& nameOrPath, const std::string& referrer);
Settings readMachine(const RawEntries& entries, const std::string& file,
                     std::vector<Problem>& problems);
/// Throws InputError.
Settings loadMachine(const std::string& nameOrPath, const std::vector<std::string>& overrides = {});
/// What a program is read on when no machine is given: X, Y, Z and up to two rotaries, with no
/// limits.
Machine standInMachine(std::string_view rotaries, const std::vector<std::string>& overrides = {});

/// The dialect that the machine file names.
const Dialect& ownDialect(const Settings& machine);
/// The machine that a file describes, under its own control. Throws InputError.
Machine machineOf(const Settings& machine);

} // namespace facetcam
