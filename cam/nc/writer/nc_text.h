#pragma once
#include <cstdint>
#include <functional>
#include <string>

namespace facetcam {

/// Takes whole lines. The view lasts only for the call.
using TextOutput = std::function<void(std::string_view)>;

/// Gathers NC text and hands it on in blocks of whole lines.
class NcText {
public:
    /// Whether it counts a Turbo PMAC's words, as countWords() does.
    enum class Counts {
        Nothing,
        Words,
        /// The text is not wanted, so its numbers are not spelled out.
        OnlyWords,
    };

    /// The most that addNumber() takes.
    static constexpr int mostDecimals = 13;

    explicit NcText(TextOutput output, Counts counts = Counts::Nothing);

    void add(std::string_view text) { buffer_ += text; }

    void add(char c) { buffer_ += c; }

    /// Fixed point with a digit before the point and no negative zero, the same in every locale.
    void addNumber(double value, int decimals);
    void endLine();
    /// Adds whole lines; nothing for an empty text.
    void addLines(std::string_view text);
    /// Hands on what is left. Call it after the last line, since the destructor does not.
    void flush();

    std::int64_t lines() const { return lines_; }

    std::int64_t bytes() const { return flushed_ + static_cast<std::int64_t>(buffer_.size()); }

    bool countsOnlyWords() const { return counts_ == Counts::OnlyWords; }

    /// It flushes, so call it between lines.
    std::int64_t words();

    /// Counts words that stand for lines left out.
    void countMore(std::int64_t words) { words_ += words; }

private:
    TextOutput output_;
    Counts counts_;
    std::int64_t words_ = 0;
    std::string buffer_;
    std::int64_t lines_ = 0;
    std::int64_t flushed_ = 0;
};

/// A user's text made safe for any dialect's comment:
/// short, printable ASCII, with no delimiter or `%`.
std::string commentSafe(std::string_view text);

/// The memory that the lines take on a Turbo PMAC.
/// That is a word for each value, variable, operator or bare command outside comments.
std::int64_t countWords(std::string_view lines);

} // namespace facetcam
