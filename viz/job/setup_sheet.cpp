// The setup sheet: what the operator needs at the machine to mount the stock, set the tool and
// run the programs.

#include "viz/job/setup_sheet.h"

#include "cam/cutting/job_keys.h"
#include "cam/cutting/tool_settings.h"
#include "cam/job/export/posted_program.h"
#include "cam/job/export/program_set.h"
#include "cam/job/job_files.h"
#include "cam/job/post/control_limits.h"
#include "cam/job/processes.h"
#include "cam/job/verify/verify.h"
#include "cam/machine/machine_keys.h"
#include "cam/process/summary.h"
#include "core/base/message.h"
#include "core/base/pending_file.h"
#include "core/base/text.h"
#include "core/settings/shown_value.h"
#include "viz/drawing/local_numbers.h"
#include "viz/job/process_views.h"
#include "viz/job/rig_drawings.h"
#include "viz/job/sheet_page.h"

#include <numeric>

namespace facetcam {
namespace {

std::string localText(const std::string& text) {
    return withLocalNumbers(text).toStdString();
}

/// For rows whose values are ours, and hold no name that the user gave.
Rows localRows(Rows rows) {
    for (auto& [label, value] : rows) {
        value = localText(value);
    }
    return rows;
}

/// The values that the job uses, of the keys that start with one of the prefixes.
Rows valuesOf(const Settings& job, const std::vector<std::string>& prefixes) {
    Rows rows;
    for (const std::string& prefix : prefixes) {
        for (const Parameter& parameter : job.schema()) {
            if (!parameter.key.starts_with(prefix) || !job.uses(parameter) ||
                job.find(parameter.key) == nullptr) {
                continue;
            }

            std::string value = shownWithUnit(parameter, *job.find(parameter.key));
            if (parameter.type == ValueType::Number) {
                value = localText(value);
            }
            if (!value.empty()) {
                rows.emplace_back(translated(parameter.label), std::move(value));
            }
        }
    }
    return rows;
}

Rows mountingRows(const Plan& plan) {
    Rows rows =
        valuesOf(plan.job.values, {"stock.", "base.", keys::setup::origin, keys::setup::fixtureSize,
                                   keys::setup::chuckDiameter, keys::setup::jawHeight});
    rows.emplace_back(say("Machine"), plan.machine.settings.text(keys::machine::name));
    append(rows, localRows(plan.program->mountingRows()));
    return rows;
}

Rows toolRows(const Settings& job, const Machine& machine) {
    Rows rows = valuesOf(job, {"tool.", keys::process::drop});
    std::string alignment = viewOf(job).toolAlignment(job);
    if (const double turn = machine.settings.angle(keys::machine::toolTurn).degrees(); turn != 0) {
        alignment += " " + localText(say("Then turn it {}° about Z.", turn));
    }
    rows.emplace_back(say("Alignment"), alignment);
    return rows;
}

/// What the control must hold for its coordinates to be the machine frame's.
std::string workOffsetText(const Dialect& dialect) {
    if (dialect.rules.toolWord == ToolWord::AppliesOffsets) {
        return say("G54 and the tool's offsets give the machine frame");
    }
    return say("G54 at the machine frame's zero; no G52, G92 or tool offset");
}

Rows controllerRows(const Plan& plan, const Dialect& dialect, const ProgramExtent& extent) {
    const Settings& machine = plan.machine.settings;
    Rows rows{{say("Dialect"), translated(dialect.label)},
              {say("Units"), say("millimetres and degrees, in the machine frame")}};
    if (dialect.language == Language::Pmac) {
        rows.emplace_back(say("Feed time unit"),
                          say("{} ms (Isx90, Coord[x].FeedTime)",
                              numberText(machine.number(keys::machine::feedTimeMs))));
    } else if (dialect.language == Language::GCode) {
        rows.emplace_back(say("Work offset"), workOffsetText(dialect));
    }

    // In the order of the values of Axis::wrap.
    constexpr std::array wrapLabels{phrase("None"), phrase("Shortest way"),
                                    phrase("By sign, -90 is 90°"), phrase("By sign, -90 is 270°")};
    const Machine wrapping = plan.machine.under(dialect.rules.motion);
    for (int i = 0; i < std::ssize(plan.machine.axes); ++i) {
        const Axis& axis = plan.machine.axes[i];
        const bool isUnused = extent.least[i] > extent.most[i];
        if (!axis.moves() || isUnused) {
            continue;
        }

        const bool isRotary = i >= 3;
        std::string range =
            say("{:.3f} to {:.3f} {}", extent.least[i], extent.most[i], isRotary ? "°" : "mm");
        if (isRotary) {
            range += "; " + say("Wrap") + ": " +
                     translated(wrapLabels[static_cast<int>(wrapping.axes[i].wrap)]);
        }
        rows.emplace_back(say("Axis {}", axis.letter), range);
    }

    return localRows(rows);
}

Rows restartRows(const Restart& restart) {
    Rows rows;
    if (restart.operation) {
        rows.emplace_back(say("From operation"),
                          translated(purposeLabel(static_cast<Purpose>(*restart.operation))));
    }
    if (restart.row) {
        rows.emplace_back(say("From row"), std::to_string(*restart.row));
    }
    if (restart.cell) {
        rows.emplace_back(say("From cell"), std::to_string(*restart.cell));
    }

    rows.emplace_back(say("Caution"),
                      say("The verification holds only for stock that is already cut up to here."));
    return rows;
}

/// Each file with its checksum, so that the operator can tell that it is the one verified.
/// `posted` means that the programs were made for this sheet, and not read from disk.
Rows fileRows(const ProgramSet& set, const ProgramExtent& extent, const Verification& verification,
              bool posted) {
    Rows rows;
    const auto add = [&](const std::string& label, const TextFile& file) {
        rows.emplace_back(label, posted ? say("{}, as posted from this job", file.name())
                                        : fileNameOf(file.name()));
        rows.emplace_back(" SHA-256", file.sha256());
    };

    if (set.parts.size() == 1) {
        add(say("File"), set.parts[0]);
    } else {
        for (std::size_t i = 0; i < set.parts.size(); ++i) {
            add(say("Part {} of {}", i + 1, set.parts.size()), set.parts[i]);
            rows.emplace_back(" " + say("Machine time"),
                              localText(durationText(extent.secondsByPart[i])));
        }
    }

    if (set.servoTables) {
        add(say("Servo table"), set.servoTables->wanted);
    }
    if (set.servoTables && set.servoTables->precompensated) {
        add(say("Pre-compensated table"), *set.servoTables->precompensated);
    }
    for (const TextFile& called : verification.calledFiles) {
        add(say("Called file"), called);
    }

    const double seconds =
        std::accumulate(extent.secondsByPart.begin(), extent.secondsByPart.end(), 0.0);
    rows.emplace_back(say("Machine time"), localText(durationText(seconds)));
    return rows;
}

Rows findingRows(const Plan& plan, const Verification& verification) {
    Rows rows;
    for (const Finding& finding : verification.findings) {
        rows.emplace_back(say("Finding {}", rows.size() + 1),
                          finding.place() + ": " + localText(finding.message()));
    }

    const std::vector<Problem> planned = warningsOn(plan, dialectNamed(verification.dialect));
    for (const auto* warnings : {&planned, &verification.warnings}) {
        for (const Problem& warning : *warnings) {
            rows.emplace_back(say("Warning"), localText(warning.text()));
        }
    }
    return rows;
}

std::vector<std::string> checklistOf(const Verification& verification) {
    std::vector<std::string> items;
    std::ranges::transform(verification.assumptions, std::back_inserter(items), localText);
    items.push_back(say("No dialect has been run on a real controller. Make a dry run first."));
    return items;
}

} // namespace

Verification writeSetupSheet(const Plan& plan, const SheetRequest& request,
                             const Progress& progress) {
    const std::string name = lowerCase(request.path);
    const bool asPdf = name.ends_with(".pdf");
    if (!asPdf && !name.ends_with(".html") && !name.ends_with(".htm")) {
        throw InputError::inFile(request.path, say("the extension must be .html or .pdf"));
    }
    checkNotAnInput(plan.job, request.path, request.programs);

    const PostOptions& options = request.options;
    const Selection rest = restartSelection(plan, request.restart);
    const bool restarts = doneBefore(rest).has_value();
    const bool posted = request.programs.empty();
    const ProgramSet set =
        posted ? postProgramSet(plan, options, rest, request.split, progress.part(0, 0.1))
               : openProgramSet(plan, request.programs);

    // The verification's own time would count the cut before a restart.
    const ProgramExtent extent =
        extentOfPrograms(set.parts, plan.machine, options.dialect, progress.part(0.1, 0.25));
    const VerifyOptions verifying{
        .dialect = options.dialect, .record = false, .servoTables = set.servoTables};
    Verification verification =
        verify(plan.job, afterEarlierCut(plan, options, rest, set.parts, progress.part(0.25, 0.3)),
               verifying, progress.part(0.3, 0.9));
    Rows programRows = fileRows(set, extent, verification, posted);
    append(programRows, findingRows(plan, verification));

    const Settings& job = plan.job.values;
    SheetPage page(say("Setup sheet: {}", job.text(keys::name)));
    page.addBanner(localText(verification.summary()), !verification.ok());
    if (restarts) {
        page.addSection(say("Restart an interrupted cut"), restartRows(request.restart));
    }
    page.addSection(say("Program"), programRows);

    const Rig rig = processOf(job).rig(plan.job);
    page.addSection(say("Stock and mounting"), mountingRows(plan), mountedStockDrawings(rig));
    page.addSection(hasFinishingTool(job) ? say("Roughing tool") + ", T1" : say("Tool"),
                    toolRows(job, plan.machine), mountedToolDrawings(rig, 0, plan.machine));
    if (hasFinishingTool(job)) {
        page.addSection(say("Finishing tool") + ", T2",
                        toolRows(withFinishingTool(job), plan.machine),
                        mountedToolDrawings(rig, 1, plan.machine));
    }

    page.addChecklist(say("Check before you start: the verdict assumes"), checklistOf(verification),
                      say("Checked by, and date"));
    page.addColumns(say("Controller and axes"),
                    controllerRows(plan, dialectNamed(verification.dialect), extent),
                    restarts ? say("The whole job's plan, with what was cut before the restart")
                             : say("The job's plan"),
                    localRows(summaryOf(plan)));

    progress.report(1);
    saveFile(request.path, asPdf ? page.pdf() : page.html());
    return verification;
}

} // namespace facetcam
