#pragma once
#include "cam/job/export/parts.h"
#include "cam/process/verification.h"
#include "core/base/text_file.h"

namespace facetcam {

/// All that the machine is given for one cut.
struct ProgramSet {
    /// In cutting order.
    std::vector<TextFile> parts;
    std::optional<ServoTables> servoTables;
};

/// What an export would write, with `NAME` for the name that it would be given. Throws InputError.
ProgramSet postProgramSet(const Plan& plan, const PostOptions& options, const Selection& selection,
                          const Split& split, const Progress& progress = {});

/// The programs, and the servo tables beside the first. Throws InputError.
ProgramSet openProgramSet(const Plan& plan, const std::vector<std::string>& paths);

/// How long programs run and how far they move each axis.
struct ProgramExtent {
    std::vector<double> secondsByPart;
    Axes least = Axes::Constant(infinity);
    Axes most = Axes::Constant(-infinity);
};

/// From their text alone. An empty dialect is detected. Throws InputError.
ProgramExtent extentOfPrograms(const std::vector<TextFile>& parts, const Machine& machine,
                               const std::string& dialect, const Progress& progress = {});

} // namespace facetcam
