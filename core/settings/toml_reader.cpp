#include "core/settings/toml_reader.h"

#include "core/base/message.h"
#include "core/base/text.h"
#include "core/settings/toml_mask.h"

#include <toml++/toml.h>

#include <QRegularExpression>
#include <set>

namespace facetcam {
namespace {

RawEntry::Scalar scalarOf(const toml::node& node) {
    if (node.is_string()) {
        return node.as_string()->get();
    }
    if (node.is_boolean()) {
        return node.as_boolean()->get();
    }
    if (node.is_integer()) {
        return static_cast<double>(node.as_integer()->get());
    }
    if (node.is_floating_point()) {
        return node.as_floating_point()->get();
    }
    return {};
}

/// For a message, so a long text is cut short.
std::string spellingOf(const RawEntry::Scalar& item) {
    constexpr std::size_t mostQuotedBytes = 80;

    if (const auto* number = std::get_if<double>(&item)) {
        return numberText(*number);
    }
    if (const auto* text = std::get_if<std::string>(&item)) {
        return fmt::format("{:?}", text->substr(0, mostQuotedBytes));
    }
    if (const auto* flag = std::get_if<bool>(&item)) {
        return *flag ? "true" : "false";
    }
    return "…";
}

RawEntry entryOf(const std::string& key, const toml::node& node, const std::string& file) {
    constexpr std::size_t mostSpelledItems = 8;

    RawEntry entry{.key = key,
                   .isList = node.is_array(),
                   .file = file,
                   .line = static_cast<long>(node.source().begin.line)};
    if (entry.isList) {
        for (const toml::node& item : *node.as_array()) {
            if (!item.is_array()) {
                entry.items.push_back(scalarOf(item));
                continue;
            }
            entry.rowSizes.insert(item.as_array()->size());
            for (const toml::node& inner : *item.as_array()) {
                entry.items.push_back(scalarOf(inner));
            }
        }
    } else {
        entry.items.push_back(scalarOf(node));
    }

    for (std::size_t i = 0; i < std::min(entry.items.size(), mostSpelledItems); ++i) {
        if (i > 0) {
            entry.spelling += ", ";
        }
        entry.spelling += spellingOf(entry.items[i]);
    }
    if (entry.isList) {
        entry.spelling = "[" + entry.spelling + "]";
    }
    return entry;
}

/// The parser follows a dotted key by recursion with no limit, and takes a kilobyte for each key.
toml::table parsedWithinLimits(std::string_view text, const std::string& file) {
    constexpr int deepest = 16;
    constexpr int mostKeys = 2000;

    int depth = 1;
    int keys = 0;
    long line = 1;
    for (const char c : maskedToml(text)) {
        if (c == ',' || c == '=' || c == '\n') {
            depth = 1;
        } else if (c == '.') {
            ++depth;
        }
        if (c == '=') {
            ++keys;
        }

        if (depth > deepest) {
            throw InputError::inFile(file, say("a key is nested more than {} deep", deepest), line);
        }
        if (keys > mostKeys) {
            throw InputError::inFile(
                file, say("holds more than {} keys; this is not a job or a machine", mostKeys));
        }

        if (c == '\n') {
            ++line;
        }
    }

    return toml::parse(text);
}

InputError syntaxError(const TextFile& file, const toml::parse_error& error) {
    const auto number = static_cast<long>(error.source().begin.line);
    std::string_view rest = file.text();
    std::string_view line;
    for (long i = 0; i < number && !rest.empty(); ++i) {
        line = takeLine(rest);
    }

    // The parser's own words for `depth = 0,45` would not tell the user what to do.
    const bool hasDecimalComma =
        QString::fromUtf8(line).contains(QRegularExpression(R"(^[^=]*=\s*-?\d+,\d)"));
    if (hasDecimalComma) {
        return InputError::inFile(
            file.name(), say("a number with a decimal comma needs quotes, as in \"0,45\""), number);
    }
    return InputError::inFile(file.name(), say("this is not valid TOML: {}", error.description()),
                              number);
}

/// Adds an entry for each value below the table, under its whole dotted key.
void flatten(const toml::table& table, const std::string& prefix, const std::string& file,
             RawEntries& entries) {
    constexpr std::size_t longest = 200;

    for (const auto& [name, node] : table) {
        const std::string key = prefix + std::string(name.str());
        if (key.size() > longest) {
            throw InputError::inFile(file, say("a key is longer than {} characters", longest),
                                     static_cast<long>(node.source().begin.line));
        }

        if (node.is_table()) {
            flatten(*node.as_table(), key + ".", file, entries);
        } else if (node.is_array_of_tables()) {
            int number = 0;
            for (const toml::node& item : *node.as_array()) {
                flatten(*item.as_table(), fmt::format("{}.{}.", key, ++number), file, entries);
            }
        } else {
            entries.push_back(entryOf(key, node, file));
        }
    }
}

/// TOML tells letter cases apart but we do not, so the parser lets such a pair through.
void checkNoKeyTwice(const RawEntries& entries) {
    std::set<std::string> seen;
    for (const RawEntry& entry : entries) {
        if (!seen.insert(lowerCase(entry.key)).second) {
            throw InputError({Problem{.key = entry.key,
                                      .message = say("given twice, in different letter case"),
                                      .file = entry.file,
                                      .line = entry.line}});
        }
    }
}

/// Checks the file's format and removes its entry, which no schema describes.
void takeFormatEntry(RawEntries& entries, const std::string& file) {
    const auto format = std::find_if(entries.begin(), entries.end(),
                                     [](const auto& e) { return lowerCase(e.key) == "format"; });
    if (format == entries.end()) {
        const std::string why = say("missing; the file must start with format = {}", fileFormat);
        throw InputError({Problem{.key = "format", .message = why, .file = file}});
    }

    const bool isKnown = format->spelling == std::to_string(fileFormat) ||
                         format->spelling == fmt::format("\"{}\"", fileFormat);
    if (!isKnown) {
        const std::string why = say(
            "found {}; this FacetCAM reads format {}, and a newer format needs a newer FacetCAM",
            format->spelling, fileFormat);
        throw InputError(
            {Problem{.key = "format", .message = why, .file = file, .line = format->line}});
    }
    entries.erase(format);
}

} // namespace

RawEntries readEntries(const TextFile& file) {
    RawEntries entries;
    try {
        flatten(parsedWithinLimits(file.text(), file.name()), "", file.name(), entries);
    } catch (const toml::parse_error& error) {
        throw syntaxError(file, error);
    }

    // The parser gives a table's keys in the order of their names.
    std::stable_sort(entries.begin(), entries.end(),
                     [](const auto& a, const auto& b) { return a.line < b.line; });
    checkNoKeyTwice(entries);
    takeFormatEntry(entries, file.name());
    return entries;
}

RawEntries readEntries(const std::string& path) {
    return readEntries(TextFile::open(path, mostSettingsBytes));
}

RawEntry readAssignment(const std::string& assignment) {
    const auto equals = assignment.find('=');
    if (equals == std::string::npos) {
        throw InputError(say("--set needs table.key=value, not \"{}\"", assignment));
    }

    const std::string key(trimmed(assignment.substr(0, equals)));
    const std::string text = assignment.substr(equals + 1);

    // What is not one TOML value is a bare string, so that `450 um` needs no quotes of its own.
    RawEntry entry{.key = key, .items = {text}, .spelling = spellingOf(text), .file = "--set"};
    try {
        const toml::table table = parsedWithinLimits("value = " + text, "--set");
        if (table.size() == 1) {
            entry = entryOf(key, *table.get("value"), "--set");
        }
    } catch (const toml::parse_error&) {
        return entry;
    }

    // The parser's line is in no file.
    entry.line = 0;
    return entry;
}

RawEntries takeTable(RawEntries& entries, std::string_view prefix) {
    const auto from = std::stable_partition(entries.begin(), entries.end(), [&](const auto& e) {
        return !lowerCase(e.key).starts_with(prefix);
    });
    RawEntries taken(from, entries.end());
    entries.erase(from, entries.end());

    for (RawEntry& entry : taken) {
        entry.key.erase(0, prefix.size());
    }
    return taken;
}

} // namespace facetcam
