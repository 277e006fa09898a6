#include "reader/expression.h"

#include "base/message.h"
#include "units/angle.h"

namespace facetcam {
namespace {

struct BinaryOperator {
    std::string_view inGCode;
    std::string_view inPmac;
    int rank;
    double (*apply)(double, double);
};

constexpr double truth(bool holds) {
    return holds ? 1 : 0;
}

// A spelling comes before any that it starts with.
constexpr BinaryOperator binaryOperators[] = {
    {"**", "", 5, [](double a, double b) { return std::pow(a, b); }},
    {"*", "*", 4, [](double a, double b) { return a * b; }},
    {"/", "/", 4, [](double a, double b) { return a / b; }},
    {"MOD", "%", 4, [](double a, double b) { return a - b * std::floor(a / b); }},
    {"+", "+", 3, [](double a, double b) { return a + b; }},
    {"-", "-", 3, [](double a, double b) { return a - b; }},
    {"EQ", "==", 2, [](double a, double b) { return truth(a == b); }},
    {"", "=", 2, [](double a, double b) { return truth(a == b); }},
    {"NE", "!=", 2, [](double a, double b) { return truth(a != b); }},
    {"LE", "<=", 2, [](double a, double b) { return truth(a <= b); }},
    {"", "!>", 2, [](double a, double b) { return truth(a <= b); }},
    {"GE", ">=", 2, [](double a, double b) { return truth(a >= b); }},
    {"", "!<", 2, [](double a, double b) { return truth(a >= b); }},
    {"LT", "<", 2, [](double a, double b) { return truth(a < b); }},
    {"GT", ">", 2, [](double a, double b) { return truth(a > b); }},
    {"AND", "&&", 1, [](double a, double b) { return truth(a != 0 && b != 0); }},
    {"OR", "||", 0, [](double a, double b) { return truth(a != 0 || b != 0); }},
};

} // namespace

bool Expressions::atVariable() const {
    if (!pmac_) {
        return source_.peek() == '#';
    }
    return std::string_view("PQDL").find(source_.peek()) != std::string_view::npos && source_.atDigit(1);
}

std::string Expressions::variableName(int depth) {
    const char letter = source_.take();
    if (!pmac_ && source_.accept("<")) {
        return source_.until('>');
    }
    const double number = source_.atDigit() ? source_.number() : signedOperand(depth + 1);
    const double firstOfControl = pmac_ ? 65536 : source_.dialect().name == "linuxcnc" ? 5001 : 1000;
    if (number != std::floor(number) || number < 0 || number >= firstOfControl) {
        source_.fail(
            say("{}{} is the control's own variable or none at all, and may change the motion", letter, number));
    }
    return letter + std::to_string(static_cast<int>(number));
}

std::pair<std::string, double> Expressions::assignment() {
    std::string name = variableName(0);
    source_.expect("=");
    return {std::move(name), formula()};
}

void Expressions::runAssignment() {
    const auto [name, value] = assignment();
    assign(name, value);
}

void Expressions::assign(const std::string& name, double value) {
    changes_ += exchange(name, value) == value ? 0 : 1;
}

std::optional<double> Expressions::exchange(const std::string& name, std::optional<double> value) {
    const auto held = values_.find(name);
    const auto before = held == values_.end() ? std::nullopt : std::optional(held->second);
    if (value) {
        values_[name] = *value;
    } else if (before) {
        values_.erase(held);
    }
    return before;
}

int Expressions::whole() {
    const double value = operand();
    if (std::abs(value - std::round(value)) > 1e-4 || value < 0 || value > 2e9) {
        source_.fail(say("a whole number is needed"));
    }
    return static_cast<int>(std::round(value));
}

double Expressions::bracketed(int depth) {
    const std::string_view brackets = source_.dialect().brackets;
    source_.expect(brackets.substr(0, 1));
    const double value = binary(0, depth + 1);
    source_.expect(brackets.substr(1));
    return value;
}

double Expressions::function(int depth) {
    // Power PMAC's angles are radians; the others' are degrees.
    const double unit = source_.dialect().name == "power-pmac" ? 1 : degrees(1).radians();
    if (source_.accept("SIN")) {
        return std::sin(unit * bracketed(depth));
    }
    if (source_.accept("COS")) {
        return std::cos(unit * bracketed(depth));
    }
    if (source_.accept("TAN")) {
        return std::tan(unit * bracketed(depth));
    }
    if (source_.accept("ASIN")) {
        return std::asin(bracketed(depth)) / unit;
    }
    if (source_.accept("ACOS")) {
        return std::acos(bracketed(depth)) / unit;
    }
    if (source_.accept("SQRT")) {
        return std::sqrt(bracketed(depth));
    }
    if (source_.accept("ABS")) {
        return std::abs(bracketed(depth));
    }
    if (source_.accept("ROUND")) {
        return std::round(bracketed(depth));
    }
    if (source_.accept("FIX") || source_.accept("INT")) {
        const double value = bracketed(depth);
        return pmac_ || source_.dialect().name == "linuxcnc" ? std::floor(value) : std::trunc(value);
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
        const std::string name = variableName(depth);
        const auto held = values_.find(name);
        if (held == values_.end()) {
            source_.fail(say("the variable {} is used before it is set, so its value depends on the control", name));
        }
        return held->second;
    }
    const double value = source_.peek() == source_.dialect().brackets[0] ? bracketed(depth) : function(depth);
    if (!(std::abs(value) <= 1e12)) {
        source_.fail(say("the formula has no finite value"));
    }
    return value;
}

double Expressions::binary(int leastRank, int depth) {
    double value = signedOperand(depth);
    while (!source_.atLineEnd()) {
        const BinaryOperator* found = nullptr;
        for (const BinaryOperator& candidate : binaryOperators) {
            const std::string_view spelling = pmac_ ? candidate.inPmac : candidate.inGCode;
            if (!spelling.empty() && spelling[0] == source_.peek() && candidate.rank >= leastRank &&
                source_.accept(spelling)) {
                found = &candidate;
                break;
            }
        }
        if (found == nullptr) {
            break;
        }
        value = found->apply(value, binary(found->rank + 1, depth + 1));
        if (!(std::abs(value) <= 1e12)) {
            source_.fail(say("the formula has no finite value"));
        }
    }
    return value;
}

} // namespace facetcam
