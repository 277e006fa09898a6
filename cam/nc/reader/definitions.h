#pragma once
#include <map>
#include <optional>
#include <string>

namespace facetcam {

/// The names that a PMAC file gives to texts with `#define`.
/// The PMAC's editor replaces them as it downloads.
class Definitions {
public:
    /// A clash gives a second, different text to a name.
    enum class Line { Other, Definition, Clash };

    bool empty() const { return texts_.empty(); }

    /// Takes the line's definition, if it holds one. Its text ends at `comment`.
    Line read(std::string_view line, long number, std::string_view comment);
    /// The line with the names from earlier lines replaced.
    /// Nothing if they nest or grow without end.
    std::optional<std::string> expanded(std::string_view line, long number) const;

private:
    struct Text {
        std::string text;
        long line;
    };

    bool expand(std::string_view text, long number, int depth, std::string& out) const;

    std::map<std::string, Text, std::less<>> texts_;
};

} // namespace facetcam
