#pragma once
#include <algorithm>
#include <array>
#include <stdexcept>
#include <string>
#include <string_view>

namespace facetcam {

/// The name of a parameter, such as `tool.radius`. Code names one by its constant in the namespace
/// `keys`, whose type says what it holds. So a misspelt constant, or a wrong way of reading
/// it, fails to compile.
class Key {
public:
    /// `rest` is for keys that several tables have, such as the speed of each axis.
    constexpr explicit Key(std::string_view start, std::string_view rest = {})
        : size_(start.size() + rest.size()) {
        if (size_ > letters_.size()) {
            throw std::length_error("a key is too long");
        }
        const auto afterStart = std::copy(start.begin(), start.end(), letters_.begin());
        std::copy(rest.begin(), rest.end(), afterStart);
    }

    constexpr std::string_view view() const { return {letters_.data(), size_}; }

    std::string text() const { return std::string(view()); }

    /// Problems, forms and sketches hold keys as text, since those may come from a user's file.
    operator std::string() const { return text(); }

    constexpr bool operator==(std::string_view name) const { return view() == name; }

private:
    /// Held in place, so that a key joined from two parts can still be a constant.
    std::array<char, 40> letters_{};
    std::size_t size_;
};

/// Holds one number or several.
struct NumericKey : Key {
    using Key::Key;
};

struct NumberKey : NumericKey {
    using NumericKey::NumericKey;
};

struct IntegerKey : NumberKey {
    using NumberKey::NumberKey;
};

/// No NumberKey, so that its degrees cannot be read bare and taken for radians.
struct AngleKey : NumericKey {
    using NumericKey::NumericKey;
};

struct Vec2Key : NumericKey {
    using NumericKey::NumericKey;
};

struct Vec3Key : NumericKey {
    using NumericKey::NumericKey;
};

/// Any number of rows of one length.
struct RowsKey : NumericKey {
    using NumericKey::NumericKey;
};

/// Free text, lines, a path or a choice.
struct TextKey : Key {
    using Key::Key;
};

struct FlagKey : Key {
    using Key::Key;
};

/// An argument that names a key of any type: a constant, or a name that a schema or a user gave.
/// It takes no literal, which the compiler could not check, and does not own the name.
class KeyName {
public:
    KeyName(const Key& key) : name_(key.view()) {}

    KeyName(const std::string& name) : name_(name) {}

    KeyName(const char*) = delete;

    std::string_view view() const { return name_; }

private:
    std::string_view name_;
};

} // namespace facetcam
