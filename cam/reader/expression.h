#pragma once
#include "reader/source.h"

#include <unordered_map>

namespace facetcam {

/// Reads values, variables and formulas from a source, in its dialect.
class Expressions {
public:
    explicit Expressions(Source& source) : source_(source), pmac_(source.dialect().language == Language::Pmac) {}

    /// What may follow a letter: a signed number, a variable, a function or a bracketed formula.
    double operand() { return source_.atDigit() ? source_.number() : signedOperand(0); }

    double formula() { return binary(0, 0); }

    /// An operand that must be a whole number.
    int whole();
    bool atVariable() const;

    /// Reads `name = formula`.
    std::pair<std::string, double> assignment();
    void runAssignment();

    void assign(const std::string& name, double value);
    /// Returns what the variable held, if anything, and sets or unsets it.
    std::optional<double> exchange(const std::string& name, std::optional<double> value);

    std::int64_t changes() const { return changes_; }

private:
    double signedOperand(int depth);
    double binary(int leastRank, int depth);
    double function(int depth);
    double bracketed(int depth);
    std::string variableName(int depth);

    Source& source_;
    bool pmac_;
    std::unordered_map<std::string, double> values_;
    std::int64_t changes_ = 0;
};

} // namespace facetcam
