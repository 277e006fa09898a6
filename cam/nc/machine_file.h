#pragma once
#include "cam/machine/machine.h"
#include "cam/nc/dialects.h"
#include "core/settings/toml_reader.h"

namespace facetcam {

/// The keys of a machine file.
const Schema& machineSchema();
/// The names of the machine files that are built in.
const std::vector<std::string>& machinePresets();
bool isMachinePreset(const std::string& name);

/// The entries of a preset, or of a file whose path is relative to `referrer`. Throws InputError.
RawEntries machineEntries(const std::string& nameOrPath, const std::string& referrer);
/// Adds what is wrong to `problems`. `file` names the entries in those.
Settings readMachine(const RawEntries& entries, const std::string& file,
                     std::vector<Problem>& problems);
/// Makes the paths of its bodies absolute, as seen from `referrer`, so that they still hold once
/// the machine is copied into a job or the library.
void anchorBodies(Settings& machine, const std::string& referrer);
/// Each override is `key=value`, as after `--set`. Throws InputError.
Settings loadMachine(const std::string& nameOrPath, const std::vector<std::string>& overrides = {});
/// What a program is read on when no machine is given.
/// It has X, Y, Z and up to two rotaries, named by their letters, and no limits.
Machine standInMachine(std::string_view rotaries, const std::vector<std::string>& overrides = {});

/// The dialect that the machine file names.
const Dialect& ownDialect(const Settings& machine);
/// The machine that a file describes, under its own control. Throws InputError.
Machine machineOf(const Settings& machine);

} // namespace facetcam
