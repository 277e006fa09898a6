#include "core/settings/toml_comments.h"

#include "core/base/pending_file.h"
#include "core/base/problem.h"
#include "core/base/text.h"
#include "core/settings/parameter.h"
#include "core/settings/toml_mask.h"
#include "core/settings/toml_reader.h"

#include <algorithm>

namespace facetcam {
namespace {

struct Comment {
    enum class At { Top, Table, Key, BelowKey, End };

    std::string text;
    /// Whether it follows something on its line.
    bool trailing;
    At at;
    /// Its key, or the first of its table.
    std::string key;
};

std::vector<Comment> commentsOf(const TextFile& file) {
    const RawEntries entries = readEntries(file);
    const std::string masked = maskedToml(file.text());
    std::vector<Comment> comments;
    // Comments on lines of their own wait for what follows them.
    std::size_t placed = 0;
    int openBrackets = 0;
    bool followsKey = false;
    auto next = entries.begin();
    std::string_view rest = file.text();
    std::string_view maskedRest = masked;
    for (long number = 1; !rest.empty(); ++number) {
        const std::string_view line = takeLine(rest);
        const std::string_view maskedLine = takeLine(maskedRest);
        const std::size_t start = maskedLine.find('#');
        const std::string_view code = trimmed(maskedLine.substr(0, start));
        if (start != std::string_view::npos) {
            comments.push_back(
                {std::string(trimmed(line.substr(start))), !code.empty(), Comment::At::End});
        }
        next = std::find_if(next, entries.end(),
                            [&](const RawEntry& entry) { return entry.line > number; });
        const bool inList = openBrackets > 0;
        openBrackets += static_cast<int>(std::count(code.begin(), code.end(), '[') -
                                         std::count(code.begin(), code.end(), ']'));
        const bool blank = trimmed(line).empty();
        if (blank && placed < comments.size() && followsKey) {
            // Such as an old value that is commented out, which must stay in its table.
            for (; placed < comments.size(); ++placed) {
                comments[placed].at = Comment::At::BelowKey;
                comments[placed].key = std::prev(next)->key;
            }
        } else if (blank && placed < comments.size() && !comments.back().text.ends_with('\n')) {
            comments.back().text += '\n';
        }
        followsKey = followsKey && !blank;
        if (code.empty()) {
            continue;
        }
        const bool isHeading = !inList && code.starts_with('[');
        const bool isFormat =
            !isHeading && (next == entries.begin() || lowerCase(code).starts_with("format"));
        followsKey = !isHeading && !isFormat;
        for (; placed < comments.size(); ++placed) {
            Comment& comment = comments[placed];
            if (isHeading && next != entries.end()) {
                comment.at = Comment::At::Table;
                comment.key = next->key;
            } else if (isFormat) {
                comment.at = Comment::At::Top;
            } else if (!isHeading) {
                comment.at = Comment::At::Key;
                comment.key = std::prev(next)->key;
            }
        }
    }
    return comments;
}

/// Counted from 0.
std::optional<std::size_t> lineFor(const Comment& comment, const RawEntries& entries,
                                   const std::vector<std::string>& lines) {
    if (comment.at == Comment::At::Top) {
        return 0;
    }
    const bool atTable = comment.at == Comment::At::Table;
    const auto nameOf = [&](const std::string& key) {
        return lowerCase(atTable ? tableOf(key) : key);
    };
    const auto entry = std::find_if(entries.begin(), entries.end(), [&](const RawEntry& each) {
        return nameOf(each.key) == nameOf(comment.key);
    });
    if (entry == entries.end()) {
        return std::nullopt;
    }
    auto line = static_cast<std::size_t>(entry->line - 1);
    while (atTable && line > 0 && !lines[line].starts_with('[')) {
        --line;
    }
    return line;
}

} // namespace

std::string withCommentsOf(const TextFile& earlier, const std::string& text) {
    const RawEntries entries = readEntries(TextFile::fromText(text));
    std::vector<std::string> lines;
    for (std::string_view rest = text; !rest.empty();) {
        lines.emplace_back(takeLine(rest));
    }
    // The last is for the end of the file.
    std::vector<std::string> above(lines.size() + 1);
    for (const Comment& comment : commentsOf(earlier)) {
        const auto line = lineFor(comment, entries, lines);
        if (!line) {
            above.back() += (comment.key.empty() ? "" : "# " + printableAscii(comment.key) + ": ") +
                            comment.text + "\n";
        } else if (comment.trailing) {
            lines[*line] += " " + comment.text;
        } else if (comment.at == Comment::At::BelowKey) {
            lines[*line] += "\n" + comment.text;
        } else {
            above[*line] += comment.text + "\n";
        }
    }
    std::string result;
    for (std::size_t i = 0; i < lines.size(); ++i) {
        result += above[i] + lines[i] + "\n";
    }
    return above.back().empty() ? result : result + "\n" + above.back();
}

void saveToml(const std::string& path, const std::string& text, const std::string& source) {
    const auto commented = [&] {
        try {
            return source.starts_with(':')
                       ? text
                       : withCommentsOf(TextFile::open(source, mostSettingsBytes), text);
        } catch (const InputError&) {
            return text;
        }
    };
    saveFile(path, commented());
}

} // namespace facetcam
