// The TOML parser drops comments, and a saved file is written afresh from its values. So each
// comment of the old text is tied to a key, and put back where that key lies in the new text.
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
    /// What it belongs to. `End` also stands for one that has no place yet.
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
    // The first entry below the line in hand.
    auto next = entries.begin();
    std::string_view rest = file.text();
    std::string_view maskedRest = masked;
    for (long number = 1; !rest.empty(); ++number) {
        const std::string_view line = takeLine(rest);
        const std::string_view maskedLine = takeLine(maskedRest);
        const std::size_t start = maskedLine.find('#');
        const std::string_view code = trimmed(maskedLine.substr(0, start));
        if (start != std::string_view::npos) {
            comments.push_back({.text = std::string(trimmed(line.substr(start))),
                                .trailing = !code.empty(),
                                .at = Comment::At::End});
        }

        next = std::find_if(next, entries.end(),
                            [&](const RawEntry& entry) { return entry.line > number; });

        // In a list over several lines, a bracket at the start opens a row and is no heading.
        const bool inList = openBrackets > 0;
        openBrackets += static_cast<int>(std::count(code.begin(), code.end(), '[') -
                                         std::count(code.begin(), code.end(), ']'));

        const bool blank = trimmed(line).empty();
        const bool endsComments = blank && placed < comments.size();
        if (endsComments && followsKey) {
            // Such as an old value that is commented out, which must stay in its table.
            for (; placed < comments.size(); ++placed) {
                comments[placed].at = Comment::At::BelowKey;
                comments[placed].key = std::prev(next)->key;
            }
        } else if (endsComments && !comments.back().text.ends_with('\n')) {
            // The blank line below a comment is kept with it.
            comments.back().text += '\n';
        }
        followsKey = followsKey && !blank;
        if (code.empty()) {
            continue;
        }

        // The format has no entry, so what stands at it goes to the top.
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

/// The line of the new text that the comment belongs at, from 0. Nothing if its key is gone.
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

    // A table has no entry of its own, so its heading is sought above its first key.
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
            if (!comment.key.empty()) {
                above.back() += "# " + printableAscii(comment.key) + ": ";
            }
            above.back() += comment.text + "\n";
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
    if (!above.back().empty()) {
        result += "\n" + above.back();
    }
    return result;
}

void saveToml(const std::string& path, const std::string& text, const std::string& source) {
    const auto commented = [&] {
        // Qt's resources, which hold the examples and presets, have paths that start so.
        const bool isBuiltIn = source.starts_with(':');
        if (isBuiltIn) {
            return text;
        }

        try {
            return withCommentsOf(TextFile::open(source, mostSettingsBytes), text);
        } catch (const InputError&) {
            // An old file that is missing or broken must not prevent the saving.
            return text;
        }
    };
    saveFile(path, commented());
}

} // namespace facetcam
