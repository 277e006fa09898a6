#pragma once
#include "core/settings/key.h"
#include "core/units/quantity.h"

#include <optional>
#include <string>
#include <variant>
#include <vector>

namespace facetcam {

using Numbers = std::vector<double>;
/// Numbers are in base units. Whole ones are doubles too, and rows follow each other in one list.
using Value = std::variant<double, Numbers, std::string, bool>;

enum class ValueType { Number, Integer, Text, Lines, File, Choice, Flag };

/// `name` is what a file holds, and `label` what a form shows once it is translated.
struct Choice {
    std::string name;
    const char* label;
};

/// Holds when the key's choice is one of `names`, or when its flag is set and `names` is empty.
struct Condition {
    std::string key;
    std::vector<std::string> names;
};

/// The one description of a key.
/// Reading, writing, `--set`, validation, forms and the reference page follow it.
struct Parameter {
    std::string key;
    /// Both are marked with phrase(), and translated when they are shown.
    const char* label = "";
    const char* help = "";
    ValueType type = ValueType::Number;
    Dimension dimension = Dimension::None;
    /// How many numbers: 1, or the length of a list.
    std::size_t size = 1;
    /// The range of each number, in the base unit and with both ends allowed.
    double least = 0;
    double most = 0;
    /// The unit that forms and saved files show, where it is not the base unit.
    std::string unit;
    /// What a missing key means. A required key's is only where its form starts.
    std::optional<Value> fallback;
    bool required = false;
    std::vector<Choice> choices;
    std::vector<Condition> conditions;
    /// Whether it is a list of any number of rows, each of `size` numbers.
    bool repeats = false;
    /// What a form calls each number of a list.
    std::vector<const char*> partLabels{"X", "Y", "Z"};
    /// What a form adds to each number: 1 for places that a file counts from 0.
    double shownOffset = 0;

    static Parameter quantity(const NumericKey& key, const char* label, Dimension dimension,
                              double least, double most, const char* help);
    static Parameter length(const NumericKey& key, const char* label, double least, double most,
                            const char* help);
    /// A length that is shown in µm.
    static Parameter fineLength(const NumericKey& key, const char* label, double least, double most,
                                const char* help);
    static Parameter angle(const NumericKey& key, const char* label, double least, double most,
                           const char* help);
    static Parameter feed(const NumericKey& key, const char* label, const char* help);
    static Parameter integer(const NumericKey& key, const char* label, double least, double most,
                             const char* help);
    static Parameter text(const TextKey& key, const char* label, const char* help);
    static Parameter lines(const TextKey& key, const char* label, const char* help);
    /// A path, relative to the file that holds it.
    static Parameter file(const TextKey& key, const char* label, const char* help);
    /// The first choice is the default.
    static Parameter choice(const TextKey& key, const char* label, std::vector<Choice> choices,
                            const char* help);
    static Parameter flag(const FlagKey& key, const char* label, const char* help);

    /// This and those below return a changed copy, so they chain. A list here also sets `size`.
    Parameter byDefault(Value value) const;
    /// A key that a file must give. A new form starts at `start`.
    Parameter needed(Value start) const;
    /// A list with no default.
    Parameter listOf(std::size_t count) const;
    /// Any number of rows, each of `count` numbers.
    Parameter rowsOf(std::size_t count) const;
    Parameter withParts(std::vector<const char*> labels) const;
    Parameter shownIn(std::string shownUnit) const;
    Parameter countedFromOne() const;
    /// Adds a Condition. The key applies only while all of its conditions hold.
    Parameter when(const Key& otherKey, std::vector<std::string> names = {}) const;

    std::string_view shownUnit() const { return unit.empty() ? baseUnit(dimension) : unit; }

    /// What is allowed, in words.
    std::string allowed() const;
    /// Returns the value in its proper spelling, or throws InputError saying what is allowed.
    Value checked(Value value) const;
};

/// The key without its last part.
inline std::string tableOf(const std::string& key) {
    const auto dot = key.rfind('.');
    if (dot == std::string::npos) {
        return {};
    }
    return key.substr(0, dot);
}

/// The key's last part.
inline std::string leafOf(const std::string& key) {
    return key.substr(key.rfind('.') + 1);
}

/// A key may be described more than once, under different conditions.
using Schema = std::vector<Parameter>;

inline void append(Schema& schema, const Schema& more) {
    schema.insert(schema.end(), more.begin(), more.end());
}

/// The schema's tables in order of first mention, after the top level.
std::vector<std::string> tablesOf(const Schema& schema);

/// Adds the parameters, each applying only while `key` is `name`.
void appendFor(Schema& schema, const Schema& parameters, const TextKey& key,
               const std::string& name);

/// Of a table's entries, each with a `name` and a `label`, the choices for a form.
template <class Table>
std::vector<Choice> choicesOf(const Table& table) {
    std::vector<Choice> choices;
    choices.reserve(table.size());
    for (const auto& entry : table) {
        choices.push_back({entry.name, entry.label});
    }
    return choices;
}

template <class Table>
std::vector<std::string> namesOf(const Table& table) {
    std::vector<std::string> names;
    names.reserve(table.size());
    for (const auto& entry : table) {
        names.push_back(entry.name);
    }
    return names;
}

/// The table's entry of that name, or null.
template <class Table>
const typename Table::value_type* findNamed(const Table& table, std::string_view name) {
    for (const auto& entry : table) {
        if (entry.name == name) {
            return &entry;
        }
    }
    return nullptr;
}

} // namespace facetcam
