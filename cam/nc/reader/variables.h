#pragma once
#include "cam/nc/reader/source.h"

#include <unordered_map>

namespace facetcam {

/// A program's variables, in the scopes that its control gives them.
/// One that the program has not set is unknown.
class Variables {
public:
    /// A numbered variable such as #5 or Q201, or a named one.
    /// The letter of a named one is LinuxCNC's `<` or AeroScript's `$`.
    struct Name {
        char letter;
        int number = 0;
        std::string text;

        std::string shown() const;
    };

    explicit Variables(Source& source) : source_(source) {}

    /// Gives a linear axis's present position in the program's own coordinates, if it is known.
    std::function<std::optional<double>(int)> positionOf;

    /// Gives up on one that the program has not set. Both refuse the control's own variables.
    double value(const Name& name);
    void assign(const Name& name, double value);
    /// AeroScript's variables must be declared.
    void declare(const Name& name, bool isWhole);
    /// For a named variable: whether it is set.
    bool exists(const Name& name);

    /// Starts a call's own scope. With `arguments`, LinuxCNC's #1 to #30 are part of it.
    void enterCall(const std::optional<std::vector<double>>& arguments = {});
    void leaveCall();
    /// The builder's routine may change any variable.
    void noteToolChange();

    /// Counts the assignments that changed a value.
    std::int64_t changes() const { return changes_; }

private:
    struct Held {
        double value;
        /// Whether a tool change has come since it was set.
        bool outlivedToolChange = false;
    };

    using Store = std::unordered_map<std::string, Held>;

    struct Scope {
        Store own;
        /// The scope that holds #1 to #30: its own place, or a caller's.
        std::size_t arguments = 0;
    };

    Store& storeOf(const Name& name);
    /// Released compact programs do not set these again after a tool change,
    /// so they are assumed to last.
    bool isCompactProgramsOwn(const Name& name) const;
    /// Fails unless a program may use the variable freely.
    void checkIsUsers(const Name& name) const;

    Source& source_;
    Store shared_;
    /// AeroScript's variables, and whether each holds whole numbers.
    std::unordered_map<std::string, bool> declared_;
    /// The main program's, then one for each call under way.
    std::vector<Scope> scopes_{1};
    std::int64_t changes_ = 0;
};

} // namespace facetcam
