#include "app/cli/command.h"
#include "core/base/message.h"

namespace facetcam {
namespace {

/// `number` is its place by danger, from 1.
Json findingEntry(const Finding& finding, std::size_t number) {
    Json entry{{"kind", faultNames[static_cast<int>(finding.kind)]},
               {"message", finding.message()},
               {"count", finding.count},
               {"number", number}};

    // The kinds up to a collision are lengths; travel may be an angle, and speed is a ratio.
    if (finding.kind <= Fault::Collision) {
        entry["size_nm"] = finding.size / nanometre;
    } else if (finding.kind != Fault::Unproved) {
        entry["size"] = finding.size;
    }

    if (finding.line > 0) {
        entry["line"] = finding.line;
    }
    if (finding.cell >= 0) {
        // Users count cells from 1.
        entry["cell"] = finding.cell + 1;
    }
    if (!finding.file.empty()) {
        entry["file"] = finding.file;
    }
    entry["point_mm"] = {finding.point.x(), finding.point.y(), finding.point.z()};
    return entry;
}

/// By kind and not by danger, since scripts may rely on that order.
Json findingEntries(const std::vector<Finding>& findings) {
    Json entries = Json::array();
    for (std::size_t kind = 0; kind < faultNames.size(); ++kind) {
        for (std::size_t i = 0; i < findings.size(); ++i) {
            if (findings[i].kind == static_cast<Fault>(kind)) {
                entries.push_back(findingEntry(findings[i], i + 1));
            }
        }
    }
    return entries;
}

} // namespace

void describeVerification(const Verification& verification, Outcome& outcome) {
    outcome.json.update({{"ok", verification.ok()},
                         {"verdict", verdictNames[static_cast<int>(verification.verdict())]},
                         {"assumptions", verification.assumptions},
                         {"error_bound_nm", verification.errorBound / nanometre},
                         {"gouge_nm", verification.gouge / nanometre},
                         {"leftover_nm", verification.leftover / nanometre},
                         {"tolerance_nm", verification.tolerance / nanometre},
                         {"findings", findingEntries(verification.findings)}});
    outcome.addJson(verification.figures);

    outcome.text += verification.summary() + "\n";
    for (const Finding& finding : verification.findings) {
        outcome.text += fmt::format("  {:<10} {}: {}\n", faultNames[static_cast<int>(finding.kind)],
                                    finding.place(), finding.message());
    }

    if (verification.verdict() != Verdict::Failed) {
        outcome.text += say("This assumes:") + "\n";
        for (const std::string& assumption : verification.assumptions) {
            outcome.text += "  - " + assumption + "\n";
        }
    }

    outcome.status = verification.ok() ? Done : FaultFound;
}

} // namespace facetcam
