#include "cam/cutting/findings.h"

#include "core/base/message.h"
#include "core/base/text.h"
#include "core/units/quantity.h"

namespace facetcam {
namespace {

void mergeFinding(Finding& group, const Finding& finding) {
    const std::int64_t count = group.count + finding.count;
    const bool equal = std::abs(finding.size - group.size) <= 0.03 * group.size;
    if (equal ? finding.move < group.move : finding.size > group.size) {
        group = finding;
    }
    group.count = count;
}

std::string faultText(const Finding& finding) {
    const std::string length = lengthText(finding.size);
    switch (finding.kind) {
    case Fault::Gouge:
        return say("the tool cuts {} into the part", length);
    case Fault::Leftover:
        return say("{} of material is left", length);
    case Fault::RapidCut:
        return say("a rapid move cuts {} into material", length);
    case Fault::Rubbing:
        return say("a flank or the underside rubs {} into material", length);
    case Fault::Overload:
        return say("the chip is {} thick, more than the job allows", length);
    case Fault::Collision:
        return say("{} by {}", finding.subject, length);
    case Fault::Travel:
        return say("axis {} runs {:.6g} past its travel", finding.subject, finding.size);
    case Fault::Speed:
        return say("{} is asked for {:.0f} % of its limit", finding.subject, 100 * finding.size);
    case Fault::Unproved:
        return finding.subject;
    }
    return {};
}

} // namespace

std::string Finding::message() const {
    std::string text = faultText(*this);
    if (kind <= Fault::Overload && !subject.empty()) {
        text += "; " + subject;
    }
    return count > 1 ? say("{} ({} like it)", text, count) : text;
}

std::string Finding::place() const {
    std::vector<std::string> parts;
    if (!file.empty()) {
        parts.push_back(fileNameOf(file));
    }
    if (line > 0) {
        parts.push_back(say("line {}", line));
    }
    if (cell >= 0) {
        parts.push_back(say("cell {}", cell + 1));
    }
    if (line == 0 && cell < 0 && kind != Fault::Unproved) {
        parts.push_back(fmt::format("X {:.3f}, Y {:.3f}", point.x(), point.y()));
    }
    return commaList(parts);
}

void FindingList::add(Finding finding) {
    if (stockLostAt_ && (finding.kind == Fault::Leftover ||
                         (finding.restsOnStock && finding.move > *stockLostAt_))) {
        return;
    }
    constexpr std::size_t mostCellsListed = 8;
    const bool hasCell = finding.kind <= Fault::Collision;
    // Decades that start at 3, so that round sizes do not straddle two.
    const int decade = finding.kind <= Fault::Overload
                           ? static_cast<int>(std::floor(std::log10(finding.size / 3.17)))
                           : 0;
    const auto [entry, isNew] =
        groups_.try_emplace({finding.kind, finding.subject, decade}, Group{finding});
    Group& group = entry->second;
    if (!isNew) {
        mergeFinding(group.all, finding);
    }
    group.many =
        group.many || finding.count > 1 || !hasCell || group.byCell.size() > mostCellsListed;
    if (!group.many) {
        if (const auto [cell, isFirst] = group.byCell.try_emplace(cellAt_(finding.point), finding);
            !isFirst) {
            mergeFinding(cell->second, finding);
        }
    }
}

std::vector<Finding> FindingList::grouped() const {
    std::vector<Finding> findings;
    for (const auto& [key, group] : groups_) {
        if (group.many) {
            findings.push_back(group.all);
        } else {
            for (const auto& [cell, finding] : group.byCell) {
                findings.push_back(finding);
            }
        }
    }
    for (Finding& finding : findings) {
        finding.cell = finding.kind <= Fault::Collision ? cellAt_(finding.point) : -1;
    }
    std::stable_sort(findings.begin(), findings.end(), [](const Finding& a, const Finding& b) {
        // Doubts have no size, and the first is often the cause of the rest.
        const bool doubts = a.kind == Fault::Unproved && b.kind == Fault::Unproved;
        return doubts ? std::tie(a.move, a.line) < std::tie(b.move, b.line)
                      : std::tie(a.kind, b.size) < std::tie(b.kind, a.size);
    });
    return findings;
}

} // namespace facetcam
