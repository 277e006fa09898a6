#include "cam/job/verify/program_check.h"

#include "cam/cutting/job_keys.h"
#include "cam/cutting/program_sink.h"
#include "cam/job/processes.h"
#include "cam/nc/nc_reader.h"
#include "cam/process/tool_number.h"
#include "core/base/message.h"
#include "core/base/text.h"

namespace facetcam {
namespace {

/// Ours: the share of the tolerance that an arc's chords may take.
constexpr double chordShare = 1.0 / 32;

std::set<int> toolNumbersOf(const Job& job, int cutterCount) {
    if (cutterCount > 1) {
        return {1, 2};
    }
    return {onlyToolNumber(job)};
}

std::string lettersOf(const Machine& machine, unsigned axes) {
    std::vector<char> letters;
    for (int i = 0; i < std::ssize(machine.axes); ++i) {
        if ((axes >> i & 1U) != 0) {
            letters.push_back(machine.axes[i].letter);
        }
    }
    return commaList(letters);
}

/// Rounded up to the three decimals of a message, so that a user who types it in is safe.
double advisedHeight(double safe) {
    return std::ceil(safe * 1000) / 1000;
}

} // namespace

ProgramCheck::ProgramCheck(const Job& job, const VerifyOptions& options, const Switches& switches)
    : options_(options), machine_(machineOf(job.machine)),
      process_(processOf(job.values).check(job, options)),
      findings_([this](const Vec3& point) { return process_->cellAt(point); }),
      reading_{.dialect = options.dialect,
               .tools = toolNumbersOf(job, process_->cutterCount()),
               .deletesBlocks = switches.deletesBlocks,
               .straightensCircles = switches.straightensCircles,
               .chordSag = chordShare * job.values.number(keys::process::tolerance),
               .beforeToolChange = [this](long line) { checkToolChange(line); }},
      result_{.tolerance = job.values.number(keys::process::tolerance)} {
    if (machine_.hasBodies()) {
        bodies_.emplace(machine_, processOf(job.values).rig(job), process_->retractAxis(),
                        process_->toolPlay());
    }

    report_ = [this](Finding finding) {
        finding.move = result_.moves;
        finding.line = current_->line;
        // These kinds have no place of their own on the work.
        if (finding.kind >= Fault::Travel) {
            finding.point = process_->toolPoint(current_->move.to);
        }
        findings_.add(std::move(finding));
    };
}

void ProgramCheck::doubt(long line, std::int64_t move, std::string why) {
    findings_.add({.kind = Fault::Unproved, .move = move, .line = line, .subject = std::move(why)});
}

int ProgramCheck::cutterOf(const NcMove& move) {
    const bool hasTwo = process_->cutterCount() > 1;
    const bool isInDoubt = move.tool == unknownTool || (hasTwo && move.tool == noToolNamed);
    if (isInDoubt && move.unknownBefore == 0) {
        const int up = process_->retractAxis();
        const bool descendsToWork =
            move.move.to[up] < std::min(process_->safeHeight(move), move.from[up]);
        if (descendsToWork) {
            doubt(move.line, result_.moves,
                  say("it is not known which tool is loaded here; call the tool before this line"));
        }
    }
    return hasTwo && move.tool == 2 ? 1 : 0;
}

bool ProgramCheck::passesUnknown(const NcMove& move) {
    const int up = process_->retractAxis();
    const unsigned upward = 1U << up;
    const double safe = process_->safeHeight(move);
    const double from = move.from[up];
    const double to = move.move.to[up];

    // A move along the retract axis alone may start anywhere, since the way up is taken to be free.
    const bool namesOtherUnknown = (move.named & move.unknownBefore & ~upward) != 0;
    const bool onlyRetracts =
        !namesOtherUnknown && (move.move.to - move.from).cwiseAbs().sum() == std::abs(to - from);
    const bool knowsStart = (move.unknownBefore & upward) == 0;
    const bool knowsEnd = (move.unknownAfter & upward) == 0;
    const bool startsSafe = onlyRetracts || (knowsStart && from >= safe);
    const bool isSafe = startsSafe && knowsEnd && to >= safe;

    const bool isTimed = move.move.motion == Motion::Timed || move.move.motion == Motion::Blended;
    if (isTimed && move.fromUnknown()) {
        doubt(move.line, result_.moves,
              say("a timed move from an unknown position has an unknown speed; make it a rapid, or "
                  "give it a feed"));
    }
    if (const unsigned adrift = move.named & move.unknownAfter; isSafe && adrift != 0) {
        doubt(move.line, result_.moves,
              say("an incremental move with {} unknown may run past the travel; give an absolute "
                  "position first",
                  lettersOf(machine_, adrift)));
    }

    if (isSafe) {
        return true;
    }
    if (lost_) {
        return false;
    }

    lost_ = true;
    const char letter = machine_.axes[up].letter;
    doubt(move.line, result_.moves,
          say("the tool moves with {} unknown; first retract {} alone to {:.3f} or more, and "
              "command every axis there",
              lettersOf(machine_, move.unknownBefore), letter, advisedHeight(safe)));
    return false;
}

/// Until every axis is known, a rounded corner has to stay at the safe height as a whole.
void ProgramCheck::checkCornerWhileUnknown(const NcMove& move) {
    if (!move.entry || !last_ || last_->unknownBefore == 0) {
        return;
    }

    // Without both moves' lengths, only the program's own tolerance bounds the corner.
    double reach = move.entry->tolerance + move.entry->merging;
    if (!last_->fromUnknown() && !move.fromUnknown()) {
        reach = roundedCorner(machine_, *last_, move).reach;
    }

    const int up = process_->retractAxis();
    const bool staysLevel = (last_->named >> up & 1U) == 0 && (move.named >> up & 1U) == 0;
    if (!lost_ && !staysLevel && move.from[up] - reach < process_->safeHeight(*last_)) {
        doubt(move.line, result_.moves,
              say("the control may start this move before the tool is at its safe height; stop "
                  "exactly before it"));
    }
}

bool ProgramCheck::follow(const NcMove& move) {
    CheckedMove checked{
        .nc = move, .number = result_.moves, .cutter = cutter_, .before = last_ ? *last_ : move};
    if (move.entry && last_ && last_->unknownBefore == 0) {
        checked.corner = roundedCorner(machine_, *last_, move);
    }
    if (bodies_) {
        bodies_->follow(move, cutter_, report_);
    }
    if (bodies_ && checked.corner) {
        bodies_->roundCorner(checked.before, move, *checked.corner, cutter_, report_);
    }
    return process_->follow(checked, report_);
}

void ProgramCheck::take(const NcMove& move) {
    if (options_.record && result_.moves >= options_.mostRecordedMoves) {
        throw InputError::atLine(move.line, say("more than {} moves cannot be kept for playback; "
                                                "the program can still be verified and exported",
                                                options_.mostRecordedMoves));
    }

    current_ = &move;
    const bool waits = move.move.motion == Motion::Dwell;
    cutter_ = cutterOf(move);
    axes_.check(move, report_);
    checkCornerWhileUnknown(move);

    bool followed = true;
    const bool getsLost = (move.unknownAfter & ~move.unknownBefore) != 0;
    if (getsLost || move.unknownBefore != 0) {
        // The reader has doubted a move to an unknown place.
        followed = waits || getsLost || passesUnknown(move);
        process_->pass(move, result_.moves, report_);
        if (bodies_) {
            bodies_->pass(move, cutter_, report_);
        }
    } else {
        lost_ = false;
        countChord(move);
        followed = follow(move);
    }
    if (!followed) {
        findings_.loseStockAt(result_.moves);
    }

    if (options_.record) {
        timeline_->add(move, cutter_);
    }
    if (!waits) {
        last_ = move;
    }
    lastLine_ = move.line;
    result_.seconds += move.seconds;
    ++result_.moves;
}

void ProgramCheck::countChord(const NcMove& move) {
    if (move.stray <= chords_.size) {
        return;
    }

    const int up = process_->retractAxis();
    const double lowest = std::min(move.from[up], move.move.to[up]) - move.stray;
    if (lowest < process_->safeHeight(move)) {
        chords_.size = move.stray;
        chords_.move = result_.moves;
        chords_.line = move.line;
    }
}

void ProgramCheck::checkToolChange(long line) {
    const int up = process_->retractAxis();
    if (last_ && (last_->unknownAfter >> up & 1U) == 0) {
        // The change may put the other axes anywhere.
        NcMove anywhere = *last_;
        anywhere.unknownBefore = linearAxes | rotaryAxes;
        if (const double safe = process_->safeHeight(anywhere); last_->move.to[up] < safe) {
            doubt(line, result_.moves - 1,
                  say("the tool is changed near the work, where the change's own moves are not "
                      "known; first retract {} to {:.3f} or more",
                      machine_.axes[up].letter, advisedHeight(safe)));
        }
    }

    last_.reset();
    result_.assume(say("A tool change moves clear of the work, and leaves the new tool set as the "
                       "job describes it."));
}

void ProgramCheck::checkEnd() {
    if (last_ && last_->unknownAfter == 0 && !process_->isOutOfStock(last_->move.to, cutter_)) {
        doubt(last_->line, result_.moves - 1,
              say("the program ends with the tool in the stock, where the next move may break it; "
                  "add a retract"));
    }
}

bool ProgramCheck::read(const TextFile& program, const Progress& progress) {
    const std::int64_t start = result_.moves;
    starts_.push_back(start);
    timeline_->startFile(program);
    last_.reset();
    lost_ = false;

    const MoveListener listener = [this](const NcMove& move) { take(move); };
    const ReadResult outcome = readProgram(program, machine_, reading_, listener, progress);
    takeReading(outcome, program, start);

    if (outcome.gaveUp) {
        findings_.loseStockAt(result_.moves);
    } else {
        checkEnd();
    }
    return !outcome.gaveUp;
}

void ProgramCheck::takeReading(const ReadResult& outcome, const TextFile& program,
                               std::int64_t start) {
    // A doubt after the last move belongs to that move, and not to the next program.
    const auto noteAt = [&](long line, std::int64_t move, const std::string& why) {
        return Finding{.kind = Fault::Unproved,
                       .move = outcome.moves > 0 ? start + std::min(move, outcome.moves - 1) : -1,
                       .line = line,
                       .subject = why,
                       .file = program.name()};
    };
    for (const Doubt& raised : outcome.doubts) {
        findings_.add(noteAt(raised.line, raised.move, raised.message));
    }
    if (outcome.optionalLine > 0 && !optionalLine_) {
        optionalLine_ = noteAt(outcome.optionalLine, 0, "");
    }
    if (outcome.circleLine > 0 && !circleLine_) {
        circleLine_ = noteAt(outcome.circleLine, 0, "");
    }

    if (const auto slowed = outcome.slowedSpindle()) {
        result_.warnings.push_back(*slowed);
    }
    result_.assume(say("The control reads the dialect {}.", outcome.dialect->name));
    for (const std::string& assumption : outcome.assumptions) {
        result_.assume(assumption);
    }
    result_.calledFiles.insert(result_.calledFiles.end(), outcome.calledFiles.begin(),
                               outcome.calledFiles.end());
    result_.dialect = outcome.dialect->name;
    if (!missingEnd_) {
        missingEnd_ = outcome.missingEnd;
    }

    // A shift or a changed offset stays on the control for the next program.
    reading_.shiftIsLeft = outcome.leavesShift;
    reading_.offsetIsChanged = reading_.offsetIsChanged || outcome.changesOffset;
}

void ProgramCheck::placeFindings(const std::vector<TextFile>& programs) {
    result_.findings = findings_.grouped();
    for (Finding& finding : result_.findings) {
        // A doubt about the whole cut can be settled only at its end.
        if (finding.kind == Fault::Unproved && finding.line == 0) {
            finding.move = result_.moves - 1;
            finding.line = lastLine_;
        }
        if (finding.move >= 0 && finding.file.empty()) {
            const auto nextStart = std::ranges::upper_bound(starts_, finding.move);
            finding.file = programs[nextStart - starts_.begin() - 1].name();
        }
    }
}

Verification ProgramCheck::run(const std::vector<TextFile>& programs, const Progress& progress) {
    result_.assume(say("The stock, the workholding and the tool stand on the machine as the job "
                       "describes them, and nothing else is in the tool's way."));
    result_.assume(say("Where a program starts, a straight retract along {} meets nothing.",
                       machine_.axes[process_->retractAxis()].letter));
    result_.assume(say("The axes follow the path, no override is on, and a rapid runs either "
                       "straight or with each axis at its top speed."));

    // The share of the progress that the moves take. The comparison with the design has the rest.
    constexpr double readingShare = 0.6;
    const double span = readingShare / static_cast<double>(programs.size());
    for (std::size_t i = 0; i < programs.size(); ++i) {
        const double start = span * static_cast<double>(i);
        if (!read(programs[i], progress.part(start, start + span))) {
            break;
        }
    }

    process_->finish(result_, findings_, progress.part(readingShare, 1));
    for (const std::string& assumption :
         bodies_ ? bodies_->assumptions() : std::vector<std::string>()) {
        result_.assume(assumption);
    }
    if (chords_.size > 0) {
        result_.errorBound = payFor(result_.errorBound, {chords_}, result_.tolerance, findings_);
    }
    placeFindings(programs);

    // What a program that is cut short leaves standing says more than the control's error would.
    if (missingEnd_ && result_.verdict() != Verdict::Failed) {
        throw InputError({*missingEnd_});
    }
    if (options_.record) {
        result_.timeline = timeline_;
    }
    return std::move(result_);
}

} // namespace facetcam
