#pragma once
#include "base/problem.h"
#include "base/progress.h"
#include "base/text_file.h"
#include "post/dialect.h"

#include <deque>
#include <optional>
#include <set>

namespace facetcam {

/// A program's text, read line by line in upper case with comments and spaces removed.
class Source {
public:
    struct Place {
        std::size_t lineStart = 0;
        long line = 0;
        std::size_t column = 0;
        bool inComment = false;
        std::size_t file = 0;
        bool operator==(const Place&) const = default;
    };

    Source(const TextFile& file, const Dialect& dialect, const Progress& progress)
        : files_{file}, dialect_(dialect), progress_(progress) {}

    const Dialect& dialect() const { return dialect_; }

    const TextFile& file() const { return files_[file_]; }

    /// False at the end of the file.
    bool nextLine();

    long line() const { return line_; }

    /// In a called file, the program's own line that called it.
    long programLine() const { return file_ == 0 ? line_ : outerLine_; }

    /// The start of the file that the present line names in its comment, beside this one.
    Place startOfNamedFile();

    Place place() const { return {lineStart_, line_, column_, startedInComment_, file_}; }

    /// The default place is before the first line.
    void jump(const Place& place);
    /// Makes the present line the next one.
    void repeatLine();

    std::string_view rest() const { return std::string_view(code_.data(), size_).substr(column_); }

    bool atLineEnd() const { return column_ >= size_; }

    /// 0 at the end of the line.
    char peek(std::size_t ahead = 0) const { return column_ + ahead < size_ ? code_[column_ + ahead] : '\0'; }

    char take() { return atLineEnd() ? '\0' : code_[column_++]; }

    bool accept(std::string_view word) {
        const bool found = rest().starts_with(word);
        column_ += found ? word.size() : 0;
        return found;
    }

    /// Whether the rest of this line, or else the next line, starts with the upper-case word.
    bool comesNext(std::string_view word) const;
    void expect(std::string_view word);

    bool atDigit(std::size_t ahead = 0) const { return peek(ahead) >= '0' && peek(ahead) <= '9'; }

    /// An unsigned decimal with no exponent.
    double number();
    /// The characters up to `end`, which is passed.
    std::string until(char end);

    [[noreturn]] void fail(const std::string& why) const;
    [[noreturn]] void failAtUnknown(std::string_view code) const;
    [[noreturn]] void failAtMissing(std::string_view word) const;
    /// Refuses one more call where this many, with the main program, are under way.
    void checkCallDepth(std::size_t calls) const;
    /// Kept once for each distinct text.
    void warn(const std::string& why);

    const std::vector<Problem>& warnings() const { return warnings_; }

private:
    void strip();
    /// The program, then any files that it calls.
    std::deque<TextFile> files_;
    std::size_t file_ = 0;
    long outerLine_ = 0;
    const Dialect& dialect_;
    const Progress& progress_;
    std::size_t lineStart_ = 0;
    std::size_t nextStart_ = 0;
    long line_ = 0;
    std::string_view raw_;
    std::string code_;
    std::size_t size_ = 0;
    std::size_t column_ = 0;
    bool inComment_ = false;
    bool startedInComment_ = false;
    std::int64_t steps_ = 0;
    std::vector<Problem> warnings_;
};

/// Stops a loop that cannot end, or that runs past the budget.
class LoopGuard {
public:
    /// `changes` counts the assignments so far that changed a variable.
    void pass(const Source& source, std::int64_t changes);

private:
    std::int64_t passes_ = 0;
    std::int64_t changes_ = -1;
};

} // namespace facetcam
