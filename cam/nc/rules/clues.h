#pragma once
#include "cam/machine/machine.h"
#include "core/base/text_file.h"

namespace facetcam {

struct Dialect;

/// What speaks for a dialect, from the weakest sign to the strongest.
/// The strongest one found decides.
enum class Evidence : std::uint8_t {
    None,
    /// Ways of writing that its users have, and that other controls would bear.
    Habits,
    FileName,
    /// The machine file sets keys that only this dialect heeds.
    MachineKeys,
    /// Words that few other controls have.
    RareWords,
    /// Words that no other G-code has.
    OwnWords,
    /// The lines or the name of a script, which may hold G-code too.
    Script,
    /// The commands that load a program, between which any words may stand.
    ProgramBuffer,
};

/// What a program's dialect can be told from: its first lines, its name and the machine.
class Clues {
public:
    /// `own` is the dialect that the machine file names. All three must outlive the clues.
    Clues(const TextFile& file, const Machine& machine, const Dialect& own);

    /// Whether the first lines match a regular expression, in either case.
    /// `^` matches at the start of every line.
    bool has(const std::string& pattern) const;
    /// What the expression's first group matches there, in lower case; empty if nothing does.
    std::string captured(const std::string& pattern) const;

    /// Give it in lower case, with its dot.
    bool hasExtension(std::string_view extension) const { return name_.ends_with(extension); }

    const Machine& machine() const { return machine_; }

    const Dialect& own() const { return own_; }

private:
    std::string_view head_;
    std::string name_;
    const Machine& machine_;
    const Dialect& own_;
};

} // namespace facetcam
