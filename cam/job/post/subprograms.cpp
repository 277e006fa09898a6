#include "cam/job/post/subprograms.h"

#include "cam/machine/machine_keys.h"
#include "cam/nc/rules/program_numbers.h"
#include "core/base/message.h"

namespace facetcam {

Subprograms::Subprograms(const Dialect& dialect, const Machine& machine, int program, NcText& text,
                         MoveWriter& moves)
    : dialect_(dialect), machine_(machine),
      decimals_(machine.settings.integer(keys::machine::decimals)), program_(program), text_(text),
      moves_(moves) {
    // A library of subprograms is a program of its own, under the next number.
    if (!dialect.libraryStart.empty()) {
        checkProgramNumber(dialect, program + 1);
    }
}

int Subprograms::nextNumber() const {
    const int index = static_cast<int>(known_.size()) + 1;
    const int number = dialect_.subprogramNumber(program_, index);
    if (index > mostSubprograms) {
        throw InputError(say("a compact program would need more than {} subprograms; use thicker "
                             "layers, split it, or post it flat",
                             mostSubprograms));
    }
    if (dialect_.subprogramsFollow && dialect_.libraryStart.empty()) {
        checkProgramNumber(dialect_, number);
    }
    return number;
}

void Subprograms::add(const Pass& pass, const Vec3& from) {
    if (dialect_.call.empty()) {
        return;
    }
    if (!known_.contains(pass.patternNumber)) {
        known_.emplace(pass.patternNumber,
                       Subprogram{.number = nextNumber(), .pattern = pass.pattern});
    }
    if (isPmac(machine_.timing)) {
        known_.at(pass.patternNumber).ramps.add(RunRamps::of(machine_, pass, from));
    }
}

std::string Subprograms::variable(int index) const {
    return fmt::format(fmt::runtime(dialect_.variable),
                       fmt::arg("n", dialect_.firstVariable + index));
}

std::string Subprograms::line(const std::string& pattern, int subprogram) const {
    return fmt::format(fmt::runtime(pattern), fmt::arg("sub", subprogram),
                       fmt::arg("library", program_ + 1), fmt::arg("loop", loop_),
                       fmt::arg("counter", variable(Counter)), fmt::arg("count", variable(Count)));
}

void Subprograms::writeRamp(const Subprogram& subprogram, int place) {
    if (!isPmac(machine_.timing)) {
        return;
    }
    // The first move's ramp needs no variable, since the caller can set it.
    if (const std::optional<double> ms = subprogram.ramps.constant(place)) {
        moves_.setRamp(fmt::format("{:.0f}", *ms));
    } else if (place > 0) {
        const std::string name = variable(Ramps + subprogram.ramps.variable(place));
        moves_.setRamp(dialect_.brackets.front() + name + dialect_.brackets.back());
    }
}

void Subprograms::writeSegment(const Segment& segment) {
    const int base = segment.at == Segment::At::First ? Anchor : Site;
    if (base == Site) {
        for (int i = 0; i < 3; ++i) {
            set(Site + i, fmt::format("{}+{}*{}", variable(Anchor + i), variable(Counter),
                                      variable(Stride + i)));
        }
    }

    const std::array<std::string, 3> cell{variable(base), variable(base + 1), variable(base + 2)};
    const Step* before = nullptr;
    for (const Step& step : segment.steps) {
        // The length of a segment's first move depends on the run, so it is not known here.
        std::optional<Vec3> travel;
        if (before != nullptr) {
            travel = step.to - before->to;
        }
        moves_.writeRelative(cell, step.to, step.feed, travel);
        before = &step;
    }
}

void Subprograms::set(int index, const std::string& expression) {
    text_.addLines(fmt::format("{}={}{}{}", variable(index), dialect_.brackets.front(), expression,
                               dialect_.brackets.back()));
}

void Subprograms::writeBody(const Subprogram& subprogram) {
    int rampPlace = 0;
    for (const Segment& segment : subprogram.pattern->segments) {
        writeRamp(subprogram, rampPlace++);
        if (segment.at != Segment::At::Each) {
            if (segment.at == Segment::At::Last) {
                set(Counter, variable(Count) + "-1");
            }
            writeSegment(segment);
            continue;
        }

        ++loop_;
        set(Counter, "0");
        text_.addLines(line(dialect_.loopStart, 0));
        // The loop's first move also follows its last, which may leave other modes.
        moves_.forgetModes();
        writeSegment(segment);
        writeRamp(subprogram, rampPlace++);
        set(Counter, variable(Counter) + "+1");
        text_.addLines(line(dialect_.loopEnd, 0));
    }
}

void Subprograms::writeDeclarations() {
    if (dialect_.declaration.empty()) {
        return;
    }
    for (int index = 0; index < compactVariables; ++index) {
        text_.addLines(
            fmt::format(fmt::runtime(dialect_.declaration), fmt::arg("name", variable(index))));
    }
}

void Subprograms::writeDefinitions() {
    text_.addLines(line(dialect_.libraryStart, 0));
    for (const auto& [patternNumber, subprogram] : known_) {
        text_.addLines(line(dialect_.subprogramStart, subprogram.number));
        moves_.forgetModes();
        writeBody(subprogram);
        text_.addLines(line(dialect_.subprogramEnd, subprogram.number));
    }
    text_.addLines(line(dialect_.libraryEnd, 0));
    moves_.forgetModes();
}

void Subprograms::assign(int index, double value, int decimals) {
    constexpr double roundingNoise = 1e-14;
    const auto held = values_.find(index);
    if (held != values_.end() && std::abs(held->second - value) < roundingNoise) {
        return;
    }

    values_[index] = value;
    text_.add(variable(index) + "=");
    moves_.addFitted(value, decimals);
    text_.endLine();
}

void Subprograms::passRamps(const Subprogram& subprogram, const Pass& pass) {
    const std::vector<std::optional<double>> ramps =
        RunRamps::of(machine_, pass, moves_.position().head<3>());
    for (int place = 1; place < std::ssize(ramps); ++place) {
        if (subprogram.ramps.constant(place)) {
            continue;
        }
        // A ramp that this pass does not use must still have some value.
        const int index = Ramps + subprogram.ramps.variable(place);
        if (ramps[place] || !values_.contains(index)) {
            assign(index, ramps[place].value_or(1), 1);
        }
    }

    if (!subprogram.ramps.constant(0)) {
        moves_.setRamp(fmt::format("{:.0f}", *ramps[0]));
    }
}

void Subprograms::writeCall(const Pass& pass) {
    // Both have more decimals than a position, and the stride most, since the index multiplies it.
    const int anchorDecimals = decimals_ + 2;
    const int strideDecimals = std::min(decimals_ + 5, 13);
    for (int i = 0; i < 3; ++i) {
        assign(Anchor + i, pass.run.anchor[i], anchorDecimals);
    }
    // A lone cell has no next one, so any stride will do.
    for (int i = 0; i < 3 && (pass.run.count > 1 || !values_.contains(Stride + i)); ++i) {
        assign(Stride + i, pass.run.step[i], strideDecimals);
    }
    assign(Count, pass.run.count, 1);

    if (isPmac(machine_.timing)) {
        moves_.enterLinearMode();
        passRamps(known_.at(pass.patternNumber), pass);
    }
    if (dialect_.call.empty()) {
        writeBody({.pattern = pass.pattern});
    } else {
        text_.addLines(line(dialect_.call, known_.at(pass.patternNumber).number));
    }

    moves_.forgetModes();
    moves_.setPosition(axesOf(pass.run.endOf(*pass.pattern), pass.turns));
}

} // namespace facetcam
