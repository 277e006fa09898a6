#pragma once
#include "core/base/text_file.h"
#include "core/settings/settings.h"

#include <set>

namespace facetcam {

/// The only version of the job, machine and tool formats so far.
constexpr int fileFormat = 1;
/// The largest such file that is read. Ours.
constexpr std::size_t mostSettingsBytes = std::size_t{16} << 20;

/// A key as a file or `--set` spells it, before any schema has judged it.
struct RawEntry {
    /// Empty for what no key can hold, such as a date.
    using Scalar = std::variant<std::monostate, double, std::string, bool>;

    /// Dotted. The tables of an array are numbered from 1: `rotary.2.axis`.
    std::string key;
    /// One, unless it is a list.
    std::vector<Scalar> items;
    bool isList = false;
    /// The value as the user wrote it, for messages.
    std::string spelling;
    std::string file;
    long line = 0;
    /// For a list of lists, whose items follow each other: the lengths that its rows have.
    std::set<std::size_t> rowSizes;
};

using RawEntries = std::vector<RawEntry>;

/// Reads a TOML file and checks its `format`. The entries are in the order of their lines, and the
/// format is not among them. Throws InputError.
RawEntries readEntries(const TextFile& file);
RawEntries readEntries(const std::string& path);
/// Reads `table.key=value`, where the value is TOML or else a bare string.
RawEntry readAssignment(const std::string& assignment);
/// Moves out the entries below `prefix`, which they lose.
RawEntries takeTable(RawEntries& entries, std::string_view prefix);

} // namespace facetcam
