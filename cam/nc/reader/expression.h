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
    /// Whether a variable's name comes next.
    bool atVariable() const;

    /// `depth` counts the nesting so far, since a variable's number may itself be a formula.
    Variables::Name variableName(int depth = 0);
    /// Reads `name = formula`, and leaves it to the caller to assign.
    std::pair<Variables::Name, double> assignment();
    void runAssignment();
    /// A formula with no need of brackets round it, as on the right of an assignment.
    double formula();

private:
    enum class Operator : std::uint8_t;
    struct Spelling;
    /// What is being read, since only LinuxCNC allows everything everywhere.
    enum class Place : std::uint8_t { Word, Assignment, Condition };

    int wholeOf(double value) const;
    double wordValue();
    double signedOperand(int depth);
    /// Reads operands for as long as their operators have at least that rank: precedence climbing.
    double binary(int leastRank, int depth);
    /// Null if no operator of at least that rank comes next.
    const Spelling* acceptOperator(int leastRank);
    double apply(Operator operation, double a, double b);
    bool compare(Operator operation, double a, double b);
    double remainderOf(double a, double b);
    double function(int depth);
    /// These two give nothing if no function of their kind comes next.
    std::optional<double> angleFunction(int depth);
    std::optional<double> roundingFunction(int depth);
    double scriptFunction(int depth);
    /// The result of an inverse function, in the control's unit of angle.
    double inverseAngle(double radians);
    double bracketed(int depth);
    double finite(double value) const;

    Source& source_;
    Variables& variables_;
    Grammar grammar_;
    bool pmac_;
    Place place_ = Place::Word;
    /// How many the present condition has held so far.
    int comparisons_ = 0;
    /// How many are open.
    int brackets_ = 0;
};

} // namespace facetcam
