// The setup sheet: what the operator needs at the machine to mount the stock, set the tool and
// run the programs. It is built as HTML, plain enough for Qt to print as a PDF too.

#include "viz/job/setup_sheet.h"

#include "cam/cutting/job_keys.h"
#include "cam/cutting/tool_settings.h"
#include "cam/job/export/posted_program.h"
#include "cam/job/export/program_set.h"
#include "cam/job/job_files.h"
#include "cam/job/post/control_limits.h"
#include "cam/job/verify/verify.h"
#include "cam/machine/machine_keys.h"
#include "cam/process/summary.h"
#include "core/base/message.h"
#include "core/base/pending_file.h"
#include "core/base/text.h"
#include "core/settings/shown_value.h"
#include "viz/drawing/sketch.h"
#include "viz/job/process_views.h"

#include <QBuffer>
#include <QPdfWriter>
#include <QTextDocument>
#include <numeric>

namespace facetcam {
namespace {

std::string escaped(const std::string& text) {
    return QString::fromStdString(text).toHtmlEscaped().toStdString();
}

/// The picture is embedded, so that the sheet is one file.
std::string pictureTag(const Drawing& drawing, const QSize& size) {
    const std::string base64 = pngOf(imageOf(drawing, size)).toBase64().toStdString();
    return fmt::format(R"(<img width="{}" height="{}" alt="" src="data:image/png;base64,{}">)",
                       size.width(), size.height(), base64);
}

/// A label that starts with a space is indented. `picture` is HTML, and stands on the right.
std::string section(const std::string& title, const Rows& rows, const std::string& picture = {}) {
    std::string html = fmt::format(
        R"(<h3>{}</h3><table width="100%"><tr><td valign="top"><table cellspacing="0" cellpadding="1">)",
        escaped(title));
    for (const auto& [label, value] : rows) {
        const char* indent = label.starts_with(' ') ? "&nbsp;&nbsp;" : "";
        html += fmt::format("<tr><td width=\"150\">{}{}</td><td>{}</td></tr>\n", indent,
                            escaped(label), escaped(value));
    }
    html += "</table></td>";

    // An empty cell would take the room that a checksum needs to stay on one line.
    if (!picture.empty()) {
        html += fmt::format(R"(<td valign="top" align="right">{}</td>)", picture);
    }
    return html + "</tr></table>\n";
}

std::string listSection(const std::string& title, const std::vector<std::string>& items) {
    std::string html = fmt::format("<h3>{}</h3><ul>", escaped(title));
    for (const std::string& item : items) {
        html += fmt::format("<li>{}</li>\n", escaped(item));
    }
    return html + "</ul>\n";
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
    append(rows, plan.program->mountingRows());
    return rows;
}

std::string toolSection(const std::string& title, const Settings& job, const Machine& machine) {
    Rows rows = valuesOf(job, {"tool.", keys::process::drop});
    const ToolSetting setting = viewOf(job).toolSetting(job);
    rows.emplace_back(say("Alignment"), setting.alignment);
    if (const double turn = machine.settings.angle(keys::machine::toolTurn).degrees(); turn != 0) {
        rows.emplace_back("", say("Then turn it {}° about Z.", turn));
    }

    const auto view = [&](const Sketch& sketch) {
        // No key is called "-", so no mark stands out.
        const auto drawing = [&](QPainter& painter, const QRectF& area, const Ink& ink) {
            sketch.paint(painter, area, ink, "-");
        };
        return pictureTag(drawing, {250, 190});
    };
    return section(title, rows, view(setting.views[0]) + "<br>" + view(setting.views[1]));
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

    rows.emplace_back(say("Caution"),
                      say("No dialect has been run on a real controller. Make a dry run first."));
    return rows;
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
            rows.emplace_back(" " + say("Machine time"), durationText(extent.secondsByPart[i]));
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
    rows.emplace_back(say("Machine time"), durationText(seconds));
    return rows;
}

Rows verdictRows(const Plan& plan, const Verification& verification) {
    Rows rows{{say("Verification"), verification.summary()}};
    for (const Finding& finding : verification.findings) {
        rows.emplace_back(" " + finding.place(), finding.message());
    }

    const std::vector<Problem> planned = warningsOn(plan, dialectNamed(verification.dialect));
    for (const auto* warnings : {&planned, &verification.warnings}) {
        for (const Problem& warning : *warnings) {
            rows.emplace_back(say("Warning"), warning.text());
        }
    }
    return rows;
}

std::string pdfOf(const std::string& html) {
    QBuffer pdf;
    pdf.open(QIODevice::WriteOnly);
    QPdfWriter writer(&pdf);
    writer.setPageSize(QPageSize::A4);

    QTextDocument document;
    document.setHtml(QString::fromStdString(html));
    document.print(&writer);
    return pdf.data().toStdString();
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
    append(programRows, verdictRows(plan, verification));

    const Settings& job = plan.job.values;
    const std::string title = escaped(say("Setup sheet: {}", job.text(keys::name)));
    std::string html = fmt::format(
        R"(<!DOCTYPE html><html><head><meta charset="utf-8"><title>{0}</title><style>body{{font-family:sans-serif;font-size:8pt;max-width:190mm}} h3{{margin:10px 0 2px}}</style></head><body><h2>{0}</h2>)",
        title);

    if (restarts) {
        html += section(say("Restart an interrupted cut"), restartRows(request.restart));
    }

    html += section(say("Program"), programRows);
    html +=
        listSection(say("Check before you start: the verdict assumes"), verification.assumptions);

    html += section(say("Stock and mounting"), mountingRows(plan),
                    pictureTag(viewOf(job).picture(job), {220, 220}));
    html += toolSection(say("Tool"), job, plan.machine);
    if (hasFinishingTool(job)) {
        html += toolSection(say("Finishing tool"), withFinishingTool(job), plan.machine);
    }

    html += section(say("Controller and axes"),
                    controllerRows(plan, dialectNamed(verification.dialect), extent));
    const std::string planTitle =
        restarts ? say("The whole job's plan, with what was cut before the restart")
                 : say("The job's plan");
    html += section(planTitle, summaryOf(plan));
    html += "</body></html>\n";

    progress.report(1);
    saveFile(request.path, asPdf ? pdfOf(html) : html);
    return verification;
}

} // namespace facetcam
