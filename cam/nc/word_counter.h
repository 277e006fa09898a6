#pragma once
#include "cam/nc/dialects/pmac/pmac_dialects.h"
#include "cam/nc/writer/move_writer.h"

namespace facetcam {

/// Counts the words that moves take on a Turbo PMAC, for a path that is too slow to compute twice.
class WordCounter {
public:
    explicit WordCounter(const Machine& machine)
        : machine_(machine.under(dialect_.rules.motion)),
          writer_(dialect_.makeWriter({.dialect = dialect_,
                                       .machine = machine_,
                                       .text = text_,
                                       .longestBlend = unusedRampSeconds})) {}

    void add(const MachineMove& move, unsigned namedAxes) { writer_->write(move, namedAxes); }

    std::int64_t words() { return text_.words(); }

private:
    /// The blends' ramp is not known yet.
    /// One that no other move has is always written, so no word is missed.
    static constexpr double unusedRampSeconds = 1e6;

    const Dialect dialect_ = turboPmacDialect();
    Machine machine_;
    NcText text_{[](std::string_view) {}, NcText::Counts::OnlyWords};
    std::unique_ptr<MoveWriter> writer_;
};

} // namespace facetcam
