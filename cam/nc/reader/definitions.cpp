#include "cam/nc/reader/definitions.h"

#include "core/base/text.h"

#include <algorithm>

namespace facetcam {
namespace {

/// The length of the run of letters, digits and underscores at the text's start.
std::size_t nameLength(std::string_view text) {
    const auto inName = [](char c) {
        return c == '_' || (c >= '0' && c <= '9') || (c >= 'A' && c <= 'Z') ||
               (c >= 'a' && c <= 'z');
    };
    return std::ranges::find_if_not(text, inName) - text.begin();
}

} // namespace

Definitions::Line Definitions::read(std::string_view line, long number, std::string_view comment) {
    constexpr std::string_view directive = "#define";
    line = trimmed(line.substr(0, line.find(comment)));
    const std::string_view firstWord = line.substr(0, nameLength(line.substr(1)) + 1);
    if (lowerCase(firstWord) != directive) {
        return Line::Other;
    }
    line = trimmed(line.substr(directive.size()));

    // A name with arguments, or a text with a comment of the other kind, is left to be refused.
    const std::string_view name = line.substr(0, nameLength(line));
    const std::string_view rest = line.substr(name.size());
    if (name.empty() || (name[0] >= '0' && name[0] <= '9') || rest.starts_with('(') ||
        rest.find("/*") != std::string_view::npos) {
        return Line::Other;
    }

    // A line may be read again, so the same text twice is no clash.
    const std::string_view text = trimmed(rest);
    const auto held =
        texts_.try_emplace(std::string(name), Text{.text = std::string(text), .line = number})
            .first;
    return held->second.text == text ? Line::Definition : Line::Clash;
}

bool Definitions::expand(std::string_view text, long number, int depth, std::string& out) const {
    // Ours: the depth ends names that are defined by each other.
    constexpr int deepest = 8;
    // The result must fit the source's buffer for a line.
    constexpr std::size_t longest = 4096;

    while (!text.empty()) {
        // A whole name, or else one character.
        const std::string_view word = text.substr(0, std::max<std::size_t>(1, nameLength(text)));
        text.remove_prefix(word.size());

        const auto found = texts_.find(word);
        if (found == texts_.end() || found->second.line > number) {
            out += word;
        } else if (depth == deepest || !expand(found->second.text, number, depth + 1, out)) {
            return false;
        }
        if (out.size() > longest) {
            return false;
        }
    }
    return true;
}

std::optional<std::string> Definitions::expanded(std::string_view line, long number) const {
    std::string out;
    if (!expand(line, number, 0, out)) {
        return std::nullopt;
    }
    return out;
}

} // namespace facetcam
