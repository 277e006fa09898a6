#include "cam/job/verify/verify.h"

#include "cam/job/verify/program_check.h"

namespace facetcam {
namespace {

/// Why the programs are not clean on a control that is set so; empty if they are.
std::string faultWith(const Switches& switches, const Job& job,
                      const std::vector<TextFile>& programs, VerifyOptions options,
                      const Progress& progress) {
    options.record = false;
    try {
        const Verification other = ProgramCheck(job, options, switches).run(programs, progress);
        if (other.ok()) {
            return {};
        }
        return other.findings[0].place() + ": " + other.findings[0].message();
    } catch (const InputError& error) {
        return error.what();
    }
}

} // namespace

Verification verify(const Job& job, const std::vector<TextFile>& programs,
                    const VerifyOptions& options, const Progress& progress) {
    // The first check goes out of scope, and frees its stock, before another starts.
    std::optional<Finding> optionalLine;
    std::optional<Finding> circleLine;
    Verification result = [&] {
        ProgramCheck check(job, options, {});
        Verification first = check.run(programs, progress);
        optionalLine = check.optionalLine();
        circleLine = check.circleLine();
        return first;
    }();

    // Where the machine file leaves a switch open, a program must be clean with it either way.
    const auto tryAlso = [&](const Switches& switches, std::optional<Finding>& line,
                             const char* why) {
        if (const std::string fault = faultWith(switches, job, programs, options, progress);
            !fault.empty()) {
            line->subject = say(why, fault);
            result.findings.push_back(*line);
        }
    };

    if (optionalLine && result.ok()) {
        result.assume(say("The block delete switch is not moved while the program runs."));
        tryAlso({.deletesBlocks = true}, optionalLine,
                phrase("the program is clean only with block delete off; remove the slash, or set "
                       "block_delete in the machine file. With it on: {}"));
    }

    if (circleLine && result.ok()) {
        tryAlso({.straightensCircles = true}, circleLine,
                phrase("the program is clean only if segmentation is on, for without it circles "
                       "run straight; set segment_time in the machine file. With it off: {}"));
    }
    return result;
}

} // namespace facetcam
