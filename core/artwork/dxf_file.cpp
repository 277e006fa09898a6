#include "core/artwork/dxf_file.h"

#include "core/base/message.h"
#include "core/base/text.h"

namespace facetcam {
namespace {

/// By `$INSUNITS`, in mm.
std::optional<double> dxfUnitOf(const DxfRecord& header) {
    static const std::map<int, double> units{{1, 25.4},  {2, 304.8},   {4, 1},      {5, 10},
                                             {6, 1000},  {8, 25.4e-6}, {9, 0.0254}, {10, 914.4},
                                             {12, 1e-6}, {13, 1e-3},   {14, 100}};
    for (std::size_t i = 0; i + 1 < header.groups.size(); ++i) {
        if (header.groups[i].value == "$INSUNITS") {
            const double code = header.groups[i + 1].number();
            const auto found =
                std::ranges::find_if(units, [&](const auto& entry) { return entry.first == code; });
            return found != units.end() ? std::optional(found->second) : std::nullopt;
        }
    }
    return std::nullopt;
}

} // namespace

double DxfGroup::number() const {
    // Some programs write the computer's own decimal mark.
    std::string text(value);
    std::ranges::replace(text, ',', '.');
    constexpr double largest = 1e12;
    const std::optional<double> parsed = plainNumber(text);
    if (!parsed || std::abs(*parsed) > largest) {
        throw InputError::atLine(line, say("a number is needed"));
    }
    return *parsed;
}

double DxfRecord::number(int code, double otherwise) const {
    const auto found = std::ranges::find(groups, code, &DxfGroup::code);
    return found != groups.end() ? found->number() : otherwise;
}

int DxfRecord::integer(int code, int otherwise) const {
    constexpr double largest = 1e9;
    return static_cast<int>(std::clamp(number(code, otherwise), -largest, largest));
}

std::string DxfRecord::name(int code) const {
    const auto found = std::ranges::find(groups, code, &DxfGroup::code);
    return found != groups.end() ? upperCase(found->value) : "";
}

Vec3 DxfRecord::point(int code, const Vec3& otherwise) const {
    return {number(code, otherwise.x()), number(code + 10, otherwise.y()),
            number(code + 20, otherwise.z())};
}

std::vector<double> DxfRecord::numbers(int code) const {
    std::vector<double> all;
    for (const DxfGroup& group : groups) {
        if (group.code == code) {
            all.push_back(group.number());
        }
    }
    return all;
}

std::vector<Vec3> DxfRecord::points(int code) const {
    std::vector<Vec3> all;
    for (const DxfGroup& group : groups) {
        if (group.code == code) {
            all.emplace_back(group.number(), 0, 0);
        } else if (!all.empty() && (group.code == code + 10 || group.code == code + 20)) {
            all.back()[(group.code - code) / 10] = group.number();
        }
    }
    return all;
}

void DxfFile::readGroups() {
    if (file_.text().starts_with("AutoCAD Binary DXF")) {
        throw InputError(say("this is a binary DXF file; save it as ASCII DXF"));
    }

    constexpr int commentCode = 999;
    constexpr int highestCode = 1071;
    long line = 0;
    for (std::string_view rest = file_.text(); !rest.empty();) {
        const std::string_view codeText = trimmed(takeLine(rest));
        ++line;
        if (codeText.empty()) {
            continue;
        }
        const std::optional<double> code = plainNumber(codeText);
        if (!code || std::abs(*code) > highestCode || *code != std::floor(*code)) {
            throw InputError::atLine(line,
                                     say("a group code is needed; this is no whole DXF file"));
        }

        const DxfGroup group{
            .code = static_cast<int>(*code), .value = trimmed(takeLine(rest)), .line = ++line};
        if (group.code == 0 && group.value.starts_with("EOF")) {
            return;
        }
        if (group.code != commentCode) {
            groups_.push_back(group);
        }
    }
}

void DxfFile::takeRecord(DxfRecord record, std::string& section, std::vector<DxfRecord>*& into) {
    if (record.type == "SECTION") {
        section = record.name(2);
        into = section == "ENTITIES" ? &entities : nullptr;
        unit = section == "HEADER" ? dxfUnitOf(record) : unit;
    } else if (record.type == "ENDSEC") {
        section.clear();
        into = nullptr;
    } else if (record.type == "LAYER" && section == "TABLES") {
        const bool isFrozen = (record.integer(70) & 1) != 0;
        if (isFrozen || record.integer(62) < 0) {
            hiddenLayers.insert(record.name(2));
        }
    } else if (record.type == "BLOCK" && section == "BLOCKS") {
        DxfBlock& block = blocks[record.name(2)];
        block = {.base = record.point(10), .isInAnotherFile = (record.integer(70) & 4) != 0};
        into = &block.entities;
    } else if (record.type == "SPATIAL_FILTER") {
        clipsBlocks = true;
    } else if (record.type == "ENDBLK") {
        into = nullptr;
    } else if (into != nullptr && record.type == "VERTEX" && !into->empty()) {
        into->back().vertices.push_back(std::move(record));
    } else if (into != nullptr && record.type != "SEQEND") {
        into->push_back(std::move(record));
    }
}

DxfFile::DxfFile(TextFile file) : file_(std::move(file)) {
    readGroups();

    std::string section;
    std::vector<DxfRecord>* into = nullptr;
    const auto startsRecord = [](const DxfGroup& group) { return group.code == 0; };
    for (auto start = std::ranges::find_if(groups_, startsRecord); start != groups_.end();) {
        const auto end = std::find_if(start + 1, groups_.end(), startsRecord);
        takeRecord(
            {.type = upperCase(start->value), .line = start->line, .groups = {start + 1, end}},
            section, into);
        start = end;
    }

    // What is missing from a section that does not end could be a hole in an outline.
    if (section == "ENTITIES" || section == "BLOCKS") {
        throw InputError(say("the file is cut short"));
    }
}

} // namespace facetcam
