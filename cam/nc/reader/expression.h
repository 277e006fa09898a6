#pragma once
#include "cam/nc/reader/variables.h"

namespace facetcam {

/// Reads values, variables and formulas from a source, with the ranks, tolerances and errors of its
/// control. Where the result would depend on a control's precision or settings, it gives up.
class Expressions {
public:
    Expressions(Source& source, Variables& variables)
        : source_(source), variables_(variables), grammar_(source.rules().grammar),
          pmac_(source.dialect().language == Language::Pmac) {}

    /// What may follow a letter: a signed number, a bracketed formula, and in G-code a variable.
    double operand() { return source_.atDigit() ? source_.number() : wordValue(); }

    /// An operand that must be a whole number, and not negative.
    int whole() { return wholeOf(operand()); }

    /// A test, which stands in brackets except in AeroScript.
    bool condition();
    bool atVariable() const;

    Variables::Name variableName(int depth = 0);
    /// Reads `name = formula`.
    std::pair<Variables::Name, double> assignment();
    void runAssignment();
    double formula();

private:
    enum class Operator : std::uint8_t;
    struct Spelling;

    int wholeOf(double value) const;
    double wordValue();
    double signedOperand(int depth);
    double binary(int leastRank, int depth);
    const Spelling* acceptOperator(int leastRank);
    double apply(Operator operation, double a, double b);
    bool compare(Operator operation, double a, double b);
    double function(int depth);
    double scriptFunction(int depth);
    double inverseAngle(double radians);
    double bracketed(int depth);
    double finite(double value) const;

    Source& source_;
    Variables& variables_;
    Grammar grammar_;
    bool pmac_;
    /// What is being read, since only LinuxCNC allows everything everywhere.
    enum class Place : std::uint8_t { Word, Assignment, Condition } place_ = Place::Word;
    int comparisons_ = 0;
    int brackets_ = 0;
};

} // namespace facetcam
