#include "cam/job/export/posted_program.h"

#include "cam/job/export/parts.h"
#include "cam/nc/nc_reader.h"
#include "core/base/message.h"
#include "core/base/pending_file.h"

#include <QDir>

namespace facetcam {

TextFile postedProgram(const Plan& plan, const PostOptions& options, const Selection& selection,
                       const Progress& progress) {
    // Ours: a flat program of this many moves takes some tens of megabytes.
    constexpr std::int64_t mostMovesInMemory = 1'000'000;
    if (options.compact || plan.statistics.moves < mostMovesInMemory) {
        return TextFile::fromText(postText(plan, options, selection, progress));
    }

    // The file is never committed, so nothing of it stays behind.
    PendingFile file(QDir::temp().filePath("facetcam-program").toStdString());
    post(plan, options, selection, [&](std::string_view block) { file.write(block); }, progress);
    return TextFile::open(file.finish(), mostProgramBytes).renamed("");
}

std::vector<TextFile> afterEarlierCut(const Plan& plan, const PostOptions& options,
                                      const Selection& rest, std::vector<TextFile> programs,
                                      const Progress& progress) {
    if (const auto done = doneBefore(rest)) {
        const TextFile earlier = postedProgram(plan, options, *done, progress);
        programs.insert(programs.begin(), earlier.renamed(say("(the cut before the restart)")));
    }
    return programs;
}

} // namespace facetcam
