#pragma once
#include "core/base/problem.h"
#include "core/geometry/algebra.h"
#include "core/settings/parameter.h"

#include <map>

namespace facetcam {

/// The values of a job or a machine, by dotted key, in base units.
class Settings {
public:
    /// The schema must outlive the settings.
    explicit Settings(const Schema& schema, std::string file = {})
        : schema_(&schema), file_(std::move(file)) {}

    const Schema& schema() const { return *schema_; }

    /// Where the values came from. Messages name it, and relative paths start at its folder.
    const std::string& file() const { return file_; }

    void setFile(std::string file) { file_ = std::move(file); }

    /// Whether all its conditions hold for the present values.
    bool applies(const Parameter& parameter) const;
    /// The key's description that applies now, or null.
    const Parameter* parameter(KeyName key) const;

    /// Whether this is the description of its key that applies now.
    bool uses(const Parameter& described) const { return parameter(described.key) == &described; }

    /// Whether the key applies and was given, rather than left to its default.
    bool has(KeyName key) const;
    /// The given value, else the default; null when the key does not apply or has neither.
    const Value* find(KeyName key) const;
    /// Keys that were given but do not apply, such as a chipbreaker in a strategy that has none.
    std::vector<std::string> unusedKeys() const;

    /// Stores a value as it is; Parameter::checked judges it.
    void set(KeyName key, Value value, long line = 0);
    void erase(KeyName key);
    /// Sets the key or, with no value, unsets it.
    void assign(KeyName key, const std::optional<Value>& value);
    void eraseUnused();

    /// This and the readers below give the value or else the default. Asking for a key that has
    /// neither, or that does not apply, is a slip in the code and throws std::logic_error.
    double number(const NumberKey& key) const { return std::get<double>(value(key)); }

    /// `otherwise` stands in whenever the key is not given, even if it has a default.
    double numberOr(const NumberKey& key, double otherwise) const {
        return has(key) ? number(key) : otherwise;
    }

    int integer(const IntegerKey& key) const { return static_cast<int>(number(key)); }

    Angle angle(const AngleKey& key) const { return degrees(std::get<double>(value(key))); }

    Angle angleOr(const AngleKey& key, Angle otherwise) const {
        return has(key) ? angle(key) : otherwise;
    }

    bool flag(const FlagKey& key) const { return std::get<bool>(value(key)); }

    const std::string& text(const TextKey& key) const { return std::get<std::string>(value(key)); }

    Vec2 vec2(const Vec2Key& key) const { return Vec2(std::get<Numbers>(value(key)).data()); }

    Vec3 vec3(const Vec3Key& key) const { return Vec3(std::get<Numbers>(value(key)).data()); }

    std::vector<Numbers> rows(const RowsKey& key) const;
    /// A file key's path, from wherever this file is. Throws InputError if it is empty.
    std::string path(const TextKey& key) const;
    /// The file keys that apply and name a file.
    std::vector<TextKey> fileKeys() const;

    /// The problem, with this file and its key's line where it has no place yet.
    Problem located(Problem problem) const;

    /// Compares the given values, and not where they came from.
    bool operator==(const Settings& other) const { return values_ == other.values_; }

private:
    const Value& value(KeyName key) const;

    const Schema* schema_;
    std::string file_;
    /// Also those that do not apply, so that changing a choice and changing it back loses nothing.
    std::map<std::string, Value, std::less<>> values_;
    std::map<std::string, long, std::less<>> lines_;
};

} // namespace facetcam
