#include "cam/job/export/program_set.h"

#include "cam/job/export/export.h"
#include "cam/job/export/file_names.h"
#include "cam/job/export/posted_program.h"
#include "cam/nc/nc_reader.h"

namespace facetcam {
namespace {

Progress progressOfPart(const Progress& progress, std::size_t part, std::size_t count) {
    const double share = 1 / static_cast<double>(count);
    return progress.part(share * static_cast<double>(part), share * static_cast<double>(part + 1));
}

/// An end whose position is unknown does not count.
void widenToMove(ProgramExtent& extent, const NcMove& move) {
    for (int axis = 0; axis < move.from.size(); ++axis) {
        const double to = move.move.to[axis];
        if ((move.unknownAfter >> axis & 1U) != 0) {
            continue;
        }
        const double from = (move.unknownBefore >> axis & 1U) != 0 ? to : move.from[axis];
        extent.least[axis] = std::min({extent.least[axis], from, to});
        extent.most[axis] = std::max({extent.most[axis], from, to});
    }
}

} // namespace

ProgramSet postProgramSet(const Plan& plan, const PostOptions& options, const Selection& selection,
                          const Split& split, const Progress& progress) {
    const std::string name = "NAME." + dialectOf(plan, options).extension;
    const std::vector<Part> parts =
        partsOf(plan, options, selection, split, name, progress.part(0, 0.1));
    ProgramSet set;
    for (const Part& part : parts) {
        const Progress own = progressOfPart(progress.part(0.1, 1), set.parts.size(), parts.size());
        set.parts.push_back(
            postedProgram(plan, part.options, part.selection, own).renamed(part.path));
    }

    if (const std::optional<ServoTexts> texts = plan.program->servoTables()) {
        set.servoTables = {.wanted = TextFile::fromText(texts->wanted, servoTablePath(name))};
        if (texts->precompensated) {
            set.servoTables->precompensated =
                TextFile::fromText(*texts->precompensated, precompensatedTablePath(name));
        }
    }
    return set;
}

ProgramSet openProgramSet(const Plan& plan, const std::vector<std::string>& paths) {
    return {.parts = openPrograms(paths), .servoTables = servoTablesBeside(plan.job, paths)};
}

ProgramExtent extentOfPrograms(const std::vector<TextFile>& parts, const Machine& machine,
                               const std::string& dialect, const Progress& progress) {
    ProgramExtent extent;
    for (std::size_t i = 0; i < parts.size(); ++i) {
        double seconds = 0;
        const MoveListener listener = [&](const NcMove& move) {
            seconds += move.seconds;
            widenToMove(extent, move);
        };
        readProgram(parts[i], machine, {.dialect = dialect}, listener,
                    progressOfPart(progress, i, parts.size()));
        extent.secondsByPart.push_back(seconds);
    }
    return extent;
}

} // namespace facetcam
