#include "core/base/message.h"
#include "core/surfaces/surface.h"
#include "core/surfaces/surface_keys.h"

#include <muParser.h>
#include <tbb/enumerable_thread_specific.h>

namespace facetcam {
namespace {

/// The parser keeps its variables and its stack in itself, so each thread has its own.
struct Formula {
    explicit Formula(const std::string& text) {
        parser.DefineVar("x", &x);
        parser.DefineVar("y", &y);
        parser.DefineVar("r", &r);
        parser.DefineConst("pi", std::numbers::pi);
        parser.SetExpr(text);
    }

    double x = 0;
    double y = 0;
    double r = 0;
    mu::Parser parser;
};

/// To muParser a lone `=` assigns, so `x = 0 ? … : …` would quietly set x for the rest of it.
void checkNoAssignment(const std::string& text) {
    for (std::size_t i = 0; i < text.size(); ++i) {
        const bool startsComparison = std::string_view("=!<>").find(text[i]) != std::string::npos;
        if (startsComparison && text[i + 1] == '=') {
            ++i;
        } else if (text[i] == '=') {
            throw InputError(keys::surface::formula,
                             say("a formula may hold no single =; compare with ==, and leave out "
                                 "any z = at its start"));
        }
    }
}

Surface buildFormula(const Settings& job) {
    checkNoAssignment(job.text(keys::surface::formula));
    const auto formulas = std::make_shared<tbb::enumerable_thread_specific<Formula>>(
        job.text(keys::surface::formula));

    // muParser reads a formula only when it first evaluates it, so mistakes are drawn out here.
    try {
        Formula trial(job.text(keys::surface::formula));
        trial.parser.Eval();
        if (trial.parser.GetNumResults() != 1) {
            throw InputError(keys::surface::formula,
                             say("a comma parts several formulas; write decimals with a point"));
        }
    } catch (const mu::ParserError& error) {
        throw InputError(keys::surface::formula,
                         say("the formula cannot be read: {}", error.GetMsg()));
    }

    const auto height = [formulas](double x, double y) {
        Formula& formula = formulas->local();
        formula.x = x;
        formula.y = y;
        formula.r = std::sqrt(x * x + y * y);
        return formula.parser.Eval();
    };
    return {.height = height, .detail = job.number(keys::surface::detail)};
}

} // namespace

SurfaceKind formulaSurface() {
    const Schema parameters{
        Parameter::text(keys::surface::formula, phrase("Formula"),
                        phrase("z in terms of x, y and r, all in mm, with angles in radians."))
            .needed("0.01 * sin(x) * cos(y)"),
        Parameter::length(keys::surface::detail, phrase("Smallest feature"), 0.001, 2000,
                          phrase("The width of the narrowest bump. The tool's edge is searched "
                                 "finely enough to find it."))
            .byDefault(0.25),
    };
    return {.name = "formula",
            .label = phrase("Formula"),
            .parameters = parameters,
            .build = buildFormula};
}

} // namespace facetcam
