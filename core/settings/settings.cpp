#include "core/settings/settings.h"

#include "core/base/message.h"
#include "core/base/text_file.h"

namespace facetcam {

bool Settings::applies(const Parameter& parameter) const {
    const auto holds = [&](const Condition& condition) {
        const Value* other = find(condition.key);
        if (other == nullptr) {
            return false;
        }

        const std::vector<std::string>& names = condition.names;
        if (names.empty()) {
            return std::get<bool>(*other);
        }
        return std::find(names.begin(), names.end(), std::get<std::string>(*other)) != names.end();
    };

    // appendFor adds the outermost choice last, and that one is tried first.
    return std::all_of(parameter.conditions.rbegin(), parameter.conditions.rend(), holds);
}

const Parameter* Settings::parameter(KeyName key) const {
    for (const Parameter& candidate : *schema_) {
        if (candidate.key == key.view() && applies(candidate)) {
            return &candidate;
        }
    }
    return nullptr;
}

bool Settings::has(KeyName key) const {
    return values_.contains(key.view()) && parameter(key) != nullptr;
}

const Value* Settings::find(KeyName key) const {
    const Parameter* described = parameter(key);
    if (described == nullptr) {
        return nullptr;
    }

    if (const auto given = values_.find(key.view()); given != values_.end()) {
        return &given->second;
    }
    return described->fallback ? &*described->fallback : nullptr;
}

std::vector<std::string> Settings::unusedKeys() const {
    std::vector<std::string> keys;
    for (const auto& entry : values_) {
        if (parameter(entry.first) == nullptr) {
            keys.push_back(entry.first);
        }
    }
    return keys;
}

void Settings::set(KeyName key, Value value, long line) {
    const std::string name(key.view());
    values_.insert_or_assign(name, std::move(value));
    lines_[name] = line;
}

void Settings::erase(KeyName key) {
    const std::string name(key.view());
    values_.erase(name);
    lines_.erase(name);
}

void Settings::assign(KeyName key, const std::optional<Value>& value) {
    if (value) {
        set(key, *value);
    } else {
        erase(key);
    }
}

void Settings::eraseUnused() {
    for (const std::string& key : unusedKeys()) {
        erase(key);
    }
}

std::vector<Numbers> Settings::rows(const RowsKey& key) const {
    const auto& all = std::get<Numbers>(value(key));
    const auto width = static_cast<std::ptrdiff_t>(parameter(key)->size);
    std::vector<Numbers> result;
    for (auto row = all.begin(); row != all.end(); row += width) {
        result.emplace_back(row, row + width);
    }
    return result;
}

std::string Settings::path(const TextKey& key) const {
    if (text(key).empty()) {
        throw InputError(key, say("choose a file"));
    }
    return besideFile(file_, text(key));
}

std::vector<TextKey> Settings::fileKeys() const {
    std::vector<TextKey> keys;
    for (const Parameter& described : *schema_) {
        if (described.type == ValueType::File && uses(described) &&
            !text(TextKey(described.key)).empty()) {
            keys.emplace_back(described.key);
        }
    }
    return keys;
}

Problem Settings::located(Problem problem) const {
    if (problem.file.empty()) {
        problem.file = file_;
        if (const auto line = lines_.find(problem.key); line != lines_.end()) {
            problem.line = line->second;
        }
    }
    return problem;
}

const Value& Settings::value(KeyName key) const {
    const Value* found = find(key);
    if (found == nullptr) {
        throw std::logic_error("no value for " + std::string(key.view()));
    }
    return *found;
}

} // namespace facetcam
