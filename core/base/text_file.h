#pragma once
#include <memory>
#include <string>
#include <string_view>

namespace facetcam {

/// UTF-8 text with LF or CRLF line ends. A large file in that form is mapped, so its size costs no heap.
class TextFile {
public:
    TextFile() = default;
    /// Decodes a byte-order mark, UTF-16, Windows-1252 and bare CR line ends. Throws InputError.
    static TextFile open(const std::string& path, std::size_t mostBytes);
    static TextFile fromText(std::string text, std::string name = {});

    std::string_view text() const { return text_; }

    const std::string& name() const { return name_; }

    TextFile renamed(std::string name) const;

private:
    std::shared_ptr<const void> owner_;
    std::string_view text_;
    std::string name_;
};

/// Removes the first line from `text` and returns it without its line end.
std::string_view takeLine(std::string_view& text);

/// `path` as seen from the folder that holds `file`.
std::string besideFile(const std::string& file, const std::string& path);

} // namespace facetcam
