#include "cam/nc/reader/expression.h"

#include "core/base/message.h"
#include "core/units/angle.h"

namespace facetcam {

enum class Expressions::Operator : std::uint8_t {
    Power,
    Times,
    Over,
    Modulo,
    Plus,
    Minus,
    And,
    Or,
    Xor,
    // The comparisons come last.
    Equal,
    Unequal,
    AtMost,
    AtLeast,
    Less,
    Greater,
};

struct Expressions::Spelling {
    std::string_view text;
    Operator operation;
    /// A higher rank binds tighter, and equal ranks work from the left.
    int rank;
};

const Expressions::Spelling* Expressions::acceptOperator(int leastRank) {
    using enum Operator;
    // A spelling comes before any that it starts with.
    static constexpr Spelling oWords[] = {
        {"+", Plus, 2},    {"-", Minus, 2},    {"**", Power, 4}, {"*", Times, 3},
        {"/", Over, 3},    {"MOD", Modulo, 3}, {"EQ", Equal, 1}, {"NE", Unequal, 1},
        {"LE", AtMost, 1}, {"GE", AtLeast, 1}, {"LT", Less, 1},  {"GT", Greater, 1},
        {"AND", And, 0},   {"OR", Or, 0},      {"XOR", Xor, 0}};
    static constexpr Spelling macros[] = {
        {"+", Plus, 2},     {"-", Minus, 2},    {"*", Times, 3},   {"/", Over, 3},
        {"MOD", Modulo, 3}, {"AND", And, 3},    {"OR", Or, 2},     {"XOR", Xor, 2},
        {"EQ", Equal, 1},   {"NE", Unequal, 1}, {"LE", AtMost, 1}, {"GE", AtLeast, 1},
        {"LT", Less, 1},    {"GT", Greater, 1}};
    static constexpr Spelling turbo[] = {{"+", Plus, 3},     {"-", Minus, 3},   {"*", Times, 4},
                                         {"/", Over, 4},     {"%", Modulo, 4},  {"=", Equal, 2},
                                         {"!=", Unequal, 2}, {"!>", AtMost, 2}, {"!<", AtLeast, 2},
                                         {"<", Less, 2},     {">", Greater, 2}, {"AND", And, 1},
                                         {"OR", Or, 0}};
    static constexpr Spelling power[] = {{"+", Plus, 3},     {"-", Minus, 3},    {"*", Times, 4},
                                         {"/", Over, 4},     {"%", Modulo, 4},   {"==", Equal, 2},
                                         {"!=", Unequal, 2}, {"<=", AtMost, 2},  {"!>", AtMost, 2},
                                         {">=", AtLeast, 2}, {"!<", AtLeast, 2}, {"<", Less, 2},
                                         {">", Greater, 2},  {"&&", And, 1},     {"||", Or, 0}};
    static constexpr std::span<const Spelling> byGrammar[] = {oWords, macros, turbo, power, power};

    for (const Spelling& spelling : byGrammar[static_cast<int>(grammar_)]) {
        if (spelling.text[0] == source_.peek() && source_.rest().starts_with(spelling.text)) {
            return spelling.rank >= leastRank && source_.accept(spelling.text) ? &spelling
                                                                               : nullptr;
        }
    }
    return nullptr;
}

bool Expressions::atVariable() const {
    if (!pmac_) {
        return source_.peek() == (grammar_ == Grammar::AeroScript ? '$' : '#');
    }
    const std::string_view letters = grammar_ == Grammar::PowerPmac ? "PQDL" : "PQ";
    return letters.find(source_.peek()) != std::string_view::npos && source_.atDigit(1);
}

Variables::Name Expressions::variableName(int depth) {
    const char letter = source_.take();
    if (letter == '$') {
        Variables::Name name{.letter = letter};
        while (std::isalnum(static_cast<unsigned char>(source_.peek())) != 0 ||
               source_.peek() == '_') {
            name.text += source_.take();
        }
        source_.accept(" ");
        return name;
    }
    if (grammar_ == Grammar::OWords && source_.accept("<")) {
        return {.letter = '<', .text = source_.until('>')};
    }
    return {.letter = letter,
            .number = wholeOf(source_.atDigit() ? source_.number() : signedOperand(depth + 1))};
}

std::pair<Variables::Name, double> Expressions::assignment() {
    Variables::Name name = variableName(0);
    source_.expect("=");
    // LinuxCNC takes one value here, so a formula needs its brackets.
    return {std::move(name), grammar_ == Grammar::OWords ? operand() : formula()};
}

void Expressions::runAssignment() {
    const auto [name, value] = assignment();
    variables_.assign(name, value);
}

double Expressions::formula() {
    place_ = Place::Assignment;
    return binary(0, 0);
}

bool Expressions::condition() {
    place_ = Place::Condition;
    comparisons_ = 0;
    const bool holds = (grammar_ == Grammar::AeroScript ? binary(0, 0) : bracketed(0)) != 0;
    if (comparisons_ == 0 && grammar_ != Grammar::OWords && grammar_ != Grammar::PowerPmac) {
        source_.fail(say("a condition needs a comparison"));
    }
    return holds;
}

double Expressions::wordValue() {
    place_ = Place::Word;
    if (grammar_ == Grammar::OWords) {
        return signedOperand(0);
    }
    const int sign = source_.peek() == '-' || source_.peek() == '+' ? 1 : 0;
    const char first = source_.peek(sign);
    const bool isNumber = source_.atDigit(sign) || first == '.';
    const bool isScripts = grammar_ == Grammar::AeroScript && (first == '(' || first == '$');
    if (!isNumber && !isScripts &&
        (pmac_ ? first != '(' || sign > 0 : first != '[' && first != '#')) {
        source_.fail(say("a number is needed"));
    }
    return signedOperand(0);
}

int Expressions::wholeOf(double value) const {
    if (std::abs(value - std::round(value)) > 1e-4 || value < 0 || value > 2e9) {
        source_.fail(say("a whole number is needed"));
    }
    return static_cast<int>(std::round(value));
}

double Expressions::finite(double value) const {
    if (!(std::abs(value) <= 1e12)) {
        source_.fail(say("the formula has no finite value"));
    }
    return value;
}

double Expressions::bracketed(int depth) {
    constexpr int deepestInMacros = 5;
    const std::string_view brackets = source_.dialect().brackets;
    source_.expect(brackets.substr(0, 1));
    if (++brackets_ > deepestInMacros && grammar_ == Grammar::Macros) {
        source_.object(say("the formula is nested more than {} deep", deepestInMacros));
    }
    const double value = binary(0, depth + 1);
    --brackets_;
    source_.expect(brackets.substr(1));
    return value;
}

double Expressions::inverseAngle(double radians) {
    if (grammar_ == Grammar::Macros && radians < 0) {
        source_.giveUp(say(
            "a parameter of the control decides whether this angle is negative or counts down from "
            "360°; write the number itself"));
    }
    return grammar_ == Grammar::PowerPmac ? radians : Angle::fromRadians(radians).degrees();
}

double Expressions::scriptFunction(int depth) {
    // Sources differ on the unit of its angles, so those functions are left out.
    if (source_.accept("Sqrt")) {
        return std::sqrt(bracketed(depth));
    }
    if (source_.accept("Abs")) {
        return std::abs(bracketed(depth));
    }
    source_.failAtUnknown(source_.rest());
}

double Expressions::function(int depth) {
    if (grammar_ == Grammar::AeroScript) {
        return scriptFunction(depth);
    }
    const auto argument = [&] { return bracketed(depth); };
    const auto trigonometric = [&](std::string_view name) {
        const bool found = source_.accept(name);
        if (found && grammar_ == Grammar::TurboPmac) {
            source_.assume(say("I15 is 0, so that formulas take angles in degrees."));
        }
        return found;
    };
    const auto angle = [&] {
        // A Power PMAC takes radians, but degrees in sind, cosd and tand.
        const bool inRadians = grammar_ == Grammar::PowerPmac && !source_.accept("D");
        return inRadians ? argument() : degrees(argument()).radians();
    };
    if (trigonometric("SIN")) {
        return std::sin(angle());
    }
    if (trigonometric("COS")) {
        return std::cos(angle());
    }
    if (trigonometric("TAN")) {
        return std::tan(angle());
    }
    if (trigonometric("ASIN")) {
        return inverseAngle(std::asin(argument()));
    }
    if (trigonometric("ACOS")) {
        return inverseAngle(std::acos(argument()));
    }
    if (trigonometric("ATAN")) {
        const double rise = argument();
        if (!pmac_) {
            source_.expect("/");
        }
        return inverseAngle(std::atan2(rise, pmac_ ? 1 : argument()));
    }

    if (source_.accept("SQRT")) {
        return std::sqrt(argument());
    }
    if (source_.accept("ABS")) {
        return std::abs(argument());
    }
    if (source_.accept("EXP")) {
        return std::exp(argument());
    }
    if (source_.accept("LN")) {
        return std::log(argument());
    }
    if (pmac_ && source_.accept("INT")) {
        return std::floor(argument());
    }

    // A macro control rounds toward and away from zero, and in a word it rounds to its least
    // increment.
    const bool macros = grammar_ == Grammar::Macros;
    if (!pmac_ && source_.accept("FIX")) {
        return macros ? std::trunc(argument()) : std::floor(argument());
    }
    if (!pmac_ && source_.accept("FUP")) {
        const double value = argument();
        return macros && value < 0 ? std::floor(value) : std::ceil(value);
    }
    if (!pmac_ && !(macros && place_ == Place::Word) && source_.accept("ROUND")) {
        return std::round(argument());
    }
    if (grammar_ == Grammar::OWords && source_.accept("EXISTS[#<")) {
        const bool exists = variables_.exists({.letter = '<', .text = source_.until('>')});
        source_.expect("]");
        return exists ? 1 : 0;
    }
    source_.fail(say("a number is needed"));
}

double Expressions::signedOperand(int depth) {
    constexpr int deepest = 64;
    if (depth > deepest) {
        source_.fail(say("the formula is nested more than {} deep", deepest));
    }
    if (source_.peek() == '-' || source_.peek() == '+') {
        return source_.take() == '-' ? -signedOperand(depth + 1) : signedOperand(depth + 1);
    }
    if (source_.atDigit() || source_.peek() == '.') {
        return source_.number();
    }
    if (atVariable()) {
        return variables_.value(variableName(depth));
    }
    return finite(source_.peek() == source_.dialect().brackets[0] ? bracketed(depth)
                                                                  : function(depth));
}

bool Expressions::compare(Operator operation, double a, double b) {
    using enum Operator;
    constexpr double linuxCncEquality = 1e-4;
    const double gap = std::abs(a - b);
    bool undecided = false;
    if (grammar_ == Grammar::OWords) {
        // Later versions than rs274's give LE and GE the tolerance of EQ.
        undecided = gap < linuxCncEquality &&
                    ((operation == AtMost && a > b) || (operation == AtLeast && a < b));
    } else {
        // Older controls hold about eight digits.
        undecided = gap > 0 && gap < 1e-7 * std::max({std::abs(a), std::abs(b), 1.0});
        if (place_ != Place::Condition ||
            (++comparisons_ > 1 && grammar_ == Grammar::Macros && brackets_ == 1)) {
            source_.fail(
                say("this control takes a comparison only in a condition, and one to a bracket"));
        }
    }
    if (undecided) {
        source_.giveUp(say("the two sides of this comparison are so close that controls would "
                           "differ; count in whole "
                           "numbers, or leave a margin"));
    }

    const bool equal = grammar_ == Grammar::OWords ? gap < linuxCncEquality : gap == 0;
    switch (operation) {
    case Equal:
        return equal;
    case Unequal:
        return !equal;
    case AtMost:
        return a <= b;
    case AtLeast:
        return a >= b;
    case Less:
        return a < b;
    default:
        return a > b;
    }
}

double Expressions::apply(Operator operation, double a, double b) {
    using enum Operator;
    // A macro control works on bits, where the others work on truth.
    const auto bits = [&](double value) {
        return grammar_ == Grammar::Macros ? wholeOf(value) : int{value != 0};
    };
    switch (operation) {
    case Power:
        return std::pow(a, b);
    case Times:
        return a * b;
    case Over:
        if (grammar_ == Grammar::AeroScript && a == std::floor(a) && b == std::floor(b) &&
            std::fmod(a, b) != 0) {
            source_.assume(say("A division of whole numbers keeps its fraction."));
        }
        return a / b;
    case Plus:
        return a + b;
    case Minus:
        return a - b;
    case And:
        return bits(a) & bits(b);
    case Or:
        return bits(a) | bits(b);
    case Xor:
        return bits(a) ^ bits(b);
    case Modulo: {
        const bool plain =
            a >= 0 && b >= 0 && (pmac_ || (a == std::floor(a) && b == std::floor(b)));
        if (!plain && grammar_ != Grammar::OWords) {
            source_.giveUp(say(
                "controls differ in the remainder of such numbers; keep them whole and positive"));
        }
        const double rest = std::fmod(a, b);
        return rest < 0 ? rest + std::abs(b) : rest;
    }
    default:
        return compare(operation, a, b) ? 1 : 0;
    }
}

double Expressions::binary(int leastRank, int depth) {
    double value = signedOperand(depth);
    while (const Spelling* spelling = acceptOperator(leastRank)) {
        const bool joinsTests =
            spelling->operation == Operator::And || spelling->operation == Operator::Or;
        if (pmac_ && joinsTests && place_ != Place::Condition) {
            source_.failAtUnknown(spelling->text);
        }
        value = finite(apply(spelling->operation, value, binary(spelling->rank + 1, depth + 1)));
    }
    return value;
}

} // namespace facetcam
