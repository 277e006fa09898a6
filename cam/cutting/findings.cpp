#include "cam/cutting/findings.h"

#include "core/base/message.h"
#include "core/base/text.h"
#include "core/units/quantity.h"

namespace facetcam {
namespace {

/// The group goes on to describe the worse of the two, or the earlier if they are about equal.
void mergeFinding(Finding& group, const Finding& finding) {
    // Ours: sizes within this share of each other count as equal.
    constexpr double equalShare = 0.03;
    const bool equal = std::abs(finding.size - group.size) <= equalShare * group.size;
    const bool replaces = equal ? finding.move < group.move : finding.size > group.size;

    const std::int64_t count = group.count + finding.count;
    if (replaces) {
        group = finding;
    }
    group.count = count;
}

/// The order of size by which depths in material are grouped; 0 for other kinds.
int sizeDecadeOf(const Finding& finding) {
    if (finding.kind > Fault::Overload) {
        return 0;
    }
    // Decades start just above 3, so that round sizes do not straddle two.
    constexpr double decadeStart = 3.17;
    return static_cast<int>(std::floor(std::log10(finding.size / decadeStart)));
}

/// From 0 for the worst: what harms the machine, then the diamond, then the part, and last what
/// another cut can still put right.
std::ptrdiff_t dangerRankOf(Fault kind) {
    using enum Fault;
    constexpr std::array order{Collision, Travel, RapidCut, Overload, Rubbing,
                               Gouge,     Speed,  Leftover, Unproved};
    return std::ranges::find(order, kind) - order.begin();
}

bool isListedBefore(const Finding& a, const Finding& b) {
    // Doubts have no size, and the first is often the cause of the rest.
    if (a.kind == Fault::Unproved && b.kind == Fault::Unproved) {
        return std::tie(a.move, a.line) < std::tie(b.move, b.line);
    }
    // A collision with the machine has no size, and may be as deep as any.
    const auto rank = [](const Finding& finding) {
        const bool isUnmeasured = finding.kind == Fault::Collision && finding.size == 0;
        return std::tuple(dangerRankOf(finding.kind), !isUnmeasured, -finding.size, finding.move,
                          finding.share);
    };
    return rank(a) < rank(b);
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
        return finding.size > 0 ? say("{} by {}", finding.subject, length) : finding.subject;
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
    const bool needsLostStock =
        stockLostAt_ &&
        (finding.kind == Fault::Leftover || (finding.restsOnStock && finding.move > *stockLostAt_));
    if (needsLostStock) {
        return;
    }

    const auto [entry, isNew] = groups_.try_emplace(
        {finding.kind, finding.subject, sizeDecadeOf(finding)}, Group{.all = finding});
    Group& group = entry->second;
    if (!isNew) {
        mergeFinding(group.all, finding);
    }

    // Ours: a fault in more cells than this is one of the whole array.
    constexpr std::size_t mostCellsListed = 8;
    const bool hasCell = finding.kind <= Fault::Collision;
    if (finding.count > 1 || !hasCell || group.byCell.size() > mostCellsListed) {
        group.many = true;
    }
    if (group.many) {
        return;
    }

    const auto [cell, isFirst] = group.byCell.try_emplace(cellAt_(finding.point), finding);
    if (!isFirst) {
        mergeFinding(cell->second, finding);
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
        const bool isOnWork = finding.kind <= Fault::Collision && finding.size > 0;
        finding.cell = isOnWork ? cellAt_(finding.point) : -1;
    }
    std::stable_sort(findings.begin(), findings.end(), isListedBefore);
    return findings;
}

} // namespace facetcam
