#include "reader/source.h"

#include "base/message.h"
#include "base/text.h"
#include "reader/nc_reader.h"

#include <algorithm>

namespace facetcam {

bool Source::nextLine() {
    std::string_view text = file().text().substr(nextStart_);
    column_ = size_ = 0;
    if (text.empty()) {
        return false;
    }
    lineStart_ = nextStart_;
    raw_ = takeLine(text);
    nextStart_ = file().text().size() - text.size();
    ++line_;
    if (++steps_ % 16384 == 0) {
        constexpr std::int64_t mostSteps = 300'000'000;
        progress_.report(static_cast<double>(lineStart_) / static_cast<double>(file().text().size()));
        if (steps_ > mostSteps) {
            fail(say("the program has run {} lines and not ended; it may hold an endless loop", mostSteps));
        }
    }
    strip();
    return true;
}

void Source::strip() {
    constexpr std::size_t longestLine = 4096;
    if (raw_.size() > longestLine) {
        fail(say("the line is longer than {} characters; this is not an NC program", longestLine));
    }
    code_.resize(longestLine);
    startedInComment_ = inComment_;
    const char marker = dialect_.comment[0];
    char* const out = code_.data();
    std::size_t size = 0;
    bool inComment = inComment_;
    for (std::size_t i = 0; i < raw_.size(); ++i) {
        const char c = raw_[i];
        if (inComment) {
            if (raw_.substr(i, 2) == "*/") {
                inComment = false;
                ++i;
            }
        } else if ((c >= '0' && c <= '9') || (c >= 'A' && c <= 'Z') || c == '.' || c == '-') {
            out[size++] = c;
        } else if (c == '(' && marker == '(') {
            const auto end = raw_.find_first_of("()", i + 1);
            if (end == std::string_view::npos || raw_[end] == '(') {
                fail(say("a comment is not closed, or holds another"));
            }
            i = end;
        } else if ((c == ';' && (marker == ';' || dialect_.name == "linuxcnc")) ||
                   (c == '/' && marker == '/' && raw_.substr(i, 2) == "//")) {
            break;
        } else if (c == '/' && marker == '/' && raw_.substr(i, 2) == "/*") {
            inComment = true;
            ++i;
        } else if (c != ' ' && c != '\t' && c != '\x1a') {
            out[size++] = c >= 'a' && c <= 'z' ? static_cast<char>(c - 'a' + 'A') : c;
        }
    }
    inComment_ = inComment;
    // Some editors show the end of a block as a semicolon.
    size_ = size > 0 && out[size - 1] == ';' ? size - 1 : size;
}

void Source::jump(const Place& place) {
    outerLine_ = programLine();
    file_ = place.file;
    nextStart_ = place.lineStart;
    inComment_ = place.inComment;
    line_ = std::max(0L, place.line - 1);
    column_ = size_ = 0;
    if (place.line > 0 && nextLine()) {
        column_ = place.column;
    }
}

Source::Place Source::startOfNamedFile() {
    const auto open = raw_.find('(');
    if (open == std::string_view::npos) {
        fail(say("the subprogram is not in this file"));
    }
    const std::string path =
        besideFile(file().name(), std::string(trimmed(raw_.substr(open + 1, raw_.find(')') - open - 1))));
    auto known = std::find_if(files_.begin(), files_.end(), [&](const TextFile& each) { return each.name() == path; });
    try {
        if (known == files_.end()) {
            known = files_.insert(known, TextFile::open(path, mostProgramBytes));
        }
    } catch (const InputError& error) {
        fail(error.what());
    }
    return {.file = static_cast<std::size_t>(known - files_.begin())};
}

void Source::repeatLine() {
    nextStart_ = lineStart_;
    inComment_ = startedInComment_;
    --line_;
    column_ = size_;
}

bool Source::comesNext(std::string_view word) const {
    const std::string_view next = atLineEnd() ? trimmed(file().text().substr(nextStart_, 32)) : rest();
    return lowerCase(next.substr(0, word.size())) == lowerCase(word);
}

void Source::expect(std::string_view word) {
    if (!accept(word)) {
        failAtMissing(word);
    }
}

double Source::number() {
    // One exact division of two whole numbers rounds as a full conversion would.
    double digits = 0;
    double scale = 1;
    bool any = false;
    for (; atDigit(); any = true) {
        digits = digits * 10 + (take() - '0');
    }
    if (peek() == '.') {
        for (take(); atDigit(); any = true) {
            const int digit = take() - '0';
            if (digits < 9e14 && scale < 1e20) {
                digits = digits * 10 + digit;
                scale *= 10;
            }
        }
    }
    if (!any || peek() == '.') {
        fail(say("a number is needed"));
    }
    if (digits / scale > 1e12) {
        fail(say("a number is absurdly large"));
    }
    return digits / scale;
}

std::string Source::until(char end) {
    const std::string text(rest().substr(0, rest().find(end)));
    column_ += text.size();
    expect({&end, 1});
    return text;
}

void Source::fail(const std::string& why) const {
    const std::string shown = printableAscii(trimmed(raw_).substr(0, 80));
    throw InputError::inFile(file().name(), shown.empty() ? why : fmt::format("{}: {}", why, shown), line_);
}

void Source::failAtUnknown(std::string_view code) const {
    fail(say("{} is not understood in the dialect {}, and may change the motion", printableAscii(code.substr(0, 20)),
             dialect_.name));
}

void Source::failAtMissing(std::string_view word) const {
    fail(say("\"{}\" is missing", word));
}

void Source::checkCallDepth(std::size_t calls) const {
    constexpr std::size_t deepest = 15;
    if (calls > deepest) {
        fail(say("subprograms are nested more than {} deep", deepest));
    }
}

void Source::warn(const std::string& why) {
    if (std::none_of(warnings_.begin(), warnings_.end(), [&](const Problem& known) { return known.message == why; })) {
        warnings_.push_back({"", why, file().name(), line_});
    }
}

void LoopGuard::pass(const Source& source, std::int64_t changes) {
    constexpr std::int64_t mostPasses = 1'000'000;
    if (changes == changes_) {
        source.fail(say("this loop is endless: nothing in it changes a variable"));
    }
    if (++passes_ > mostPasses) {
        source.fail(say("this loop has run {} times and seems endless", mostPasses));
    }
    changes_ = changes;
}

} // namespace facetcam
