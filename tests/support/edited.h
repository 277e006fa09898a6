#pragma once
#include "cam/job/verify/verify.h"
#include "tests/support/checks.h"

namespace facetcam {

/// A job's posted program, to be edited as text and verified.
class Edited {
public:
    Edited(const Job& job, const PostOptions& options)
        : job_(job), dialect_(options.dialect), text_(postText(makePlan(job), options)) {}

    /// With the first `find` replaced.
    Edited with(const std::string& find, const std::string& replacement) const {
        Edited edited = *this;
        ensure(text_.find(find) != std::string::npos,
               "the program does not hold the text to replace");
        edited.text_.replace(text_.find(find), find.size(), replacement);
        return edited;
    }

    Edited withEvery(const std::string& find, const std::string& replacement) const {
        Edited edited = *this;
        edited.text_ =
            QString::fromStdString(text_).replace(find.c_str(), replacement.c_str()).toStdString();
        ensure(edited.text_ != text_, "the program does not hold the text to replace");
        return edited;
    }

    /// With lines added before the first that holds `find`.
    Edited before(const std::string& find, const std::string& lines) const {
        Edited edited = *this;
        ensure(text_.find(find) != std::string::npos,
               "the program does not hold the text to look for");
        edited.text_.insert(text_.rfind('\n', text_.find(find)) + 1, lines + "\n");
        return edited;
    }

    /// The same text, for another job or machine.
    Edited on(const Job& job) const {
        Edited edited = *this;
        edited.job_ = job;
        return edited;
    }

    const std::string& text() const { return text_; }

    Verification verified() const {
        return verify(job_, {TextFile::fromText(text_)}, {.dialect = dialect_});
    }

    /// The verdict's name, or "rejected", then all that was said.
    std::string outcome() const {
        try {
            const Verification result = verified();
            return verdictNames[static_cast<int>(result.verdict())] + (": " + describe(result));
        } catch (const InputError& error) {
            return std::string("rejected: ") + error.what();
        }
    }

private:
    Job job_;
    std::string dialect_;
    std::string text_;
};

inline testing::Matcher<std::string> is(const std::string& verdict, const std::string& cause = {}) {
    return testing::AllOf(testing::StartsWith(verdict + ":"), HasSubstr(cause));
}

} // namespace facetcam
