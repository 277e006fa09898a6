#pragma once
#include "cam/nc/reader/definitions.h"
#include "cam/nc/reader/reading.h"
#include "core/base/problem.h"
#include "core/base/progress.h"
#include "core/base/text_file.h"

#include <deque>
#include <optional>
#include <set>

namespace facetcam {

/// Ends a run that has met a doubt with no likely reading.
struct GaveUp {};

/// A program's text, read line by line in upper case with comments and spaces removed. AeroScript
/// keeps its case, and the spaces that end a variable's name or part two numbers. It also takes
/// down the doubts and assumptions that arise, each with its line.
class Source {
public:
    /// A point in the text, to which a loop or a call can return.
    struct Place {
        std::size_t lineStart = 0;
        long line = 0;
        std::size_t column = 0;
        bool inComment = false;
        std::size_t file = 0;
        bool operator==(const Place&) const = default;
    };

    /// Where a LinuxCNC comment stood before more code.
    /// It may part words, but not stand inside one.
    static constexpr char commentMark = '(';

    /// Writes its notes into `result`, which names the dialect.
    Source(const TextFile& file, const Machine& machine, const ReadOptions& options,
           ReadResult& result, const Progress& progress);

    const ControlRules& rules() const { return rules_; }

    bool lists() const { return options_.lists; }

    const Dialect& dialect() const { return dialect_; }

    const TextFile& file() const { return files_[file_]; }

    /// False at the end of the file.
    bool nextLine();

    /// Counts work against the budget that ends an endless program, and lets the user cancel.
    void countStep() {
        // Ours: seldom enough to cost nothing.
        constexpr std::int64_t stepsACheck = 16384;
        if (++steps_ % stepsACheck == 0) {
            checkSteps();
        }
    }

    /// Passes, without reading them, PMAC lines that cannot open, close or call a buffer.
    void skipPlainLines();

    /// The present line as it stands in the file.
    std::string_view raw() const { return raw_; }

    long line() const { return line_; }

    /// In a called file, the program's own line that called it.
    long programLine() const { return file_ == 0 ? line_ : outerLine_; }

    /// The start of the file that the present line names in its comment, beside this one.
    Place startOfNamedFile();

    Place place() const {
        return {.lineStart = lineStart_,
                .line = line_,
                .column = column_,
                .inComment = startedInComment_,
                .file = file_};
    }

    /// The default place is before the first line.
    void jump(const Place& place);
    /// Makes the present line the next one.
    void repeatLine();

    /// What is left of the line's code. It lasts until the next line is read.
    std::string_view rest() const { return std::string_view(code_.data(), size_).substr(column_); }

    bool hasCode() const { return size_ > 0; }

    bool atLineEnd() const { return column_ >= size_; }

    /// 0 at the end of the line.
    char peek(std::size_t ahead = 0) const {
        return column_ + ahead < size_ ? code_[column_ + ahead] : '\0';
    }

    char take() { return atLineEnd() ? '\0' : code_[column_++]; }

    /// Passes the word if it comes next, and says whether it did.
    bool accept(std::string_view word) {
        const bool found = rest().starts_with(word);
        if (found) {
            column_ += word.size();
        }
        return found;
    }

    /// Accepts the word here or, if this line is over, at the start of the next that holds code.
    bool acceptAhead(std::string_view word);
    /// Whether the rest of this line, or else the next line, starts with the upper-case word.
    bool comesNext(std::string_view word) const;
    /// Passes the word, and fails if it is missing.
    void expect(std::string_view word);

    bool atDigit(std::size_t ahead = 0) const { return peek(ahead) >= '0' && peek(ahead) <= '9'; }

    /// An unsigned decimal with no exponent.
    double number();

    /// Whether the last number had a point.
    bool hadPoint() const { return hadPoint_; }

    void skipComments() {
        while (peek() == commentMark) {
            ++column_;
        }
    }

    /// The characters up to `end`, which is passed.
    std::string until(char end);

    /// These throw InputError, with the file and the present line.
    [[noreturn]] void fail(const std::string& why) const;
    [[noreturn]] void failAtUnknown(std::string_view code) const;
    [[noreturn]] void failAtMissing(std::string_view word) const;
    /// Refuses one more call where this many, with the main program, are under way.
    void checkCallDepth(std::size_t calls);
    /// Notes what leaves the program unproved, and goes on.
    /// Kept once for each distinct text, at the first line that raises it.
    void doubt(const std::string& why);
    /// Doubts, and throws GaveUp. In a listing it fails instead.
    [[noreturn]] void giveUp(const std::string& why);
    /// For what some controls reject: fails if this dialect is known to, and else doubts.
    void object(const std::string& why);
    /// Lists, once, something that the reading rests on and that no program can show.
    void assume(const std::string& what);
    /// The text has run out before the program's end.
    void noteMissingEnd();

private:
    void checkSteps() const;
    void checkLength();
    void checkComment(std::string_view comment);
    /// Whether the line is a `#define`, which is then noted.
    bool takeDefinition();
    /// Copies the code of a line into `code_`.
    void strip(std::string_view text);
    void applyBlockDelete();

    /// The program, then any files that it calls.
    std::deque<TextFile> files_;
    std::size_t file_ = 0;
    long outerLine_ = 0;
    const Dialect& dialect_;
    const ControlRules& rules_;
    const Progress& progress_;

    std::size_t lineStart_ = 0;
    std::size_t nextStart_ = 0;
    long line_ = 0;
    std::string_view raw_;
    /// A buffer of fixed size, whose first `size_` characters are the code of the present line.
    std::string code_;
    std::size_t size_ = 0;
    std::size_t column_ = 0;
    /// Whether a block comment is open at the end of the present line, and at its start.
    bool inComment_ = false;
    bool startedInComment_ = false;
    std::int64_t steps_ = 0;
    bool hadPoint_ = false;

    ReadResult& result_;
    const Settings& machine_;
    const ReadOptions& options_;
    /// A line of this many bytes, with its end, needs no further look.
    std::size_t safeLineBytes_;
    Definitions definitions_;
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
