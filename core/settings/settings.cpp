#include "settings/settings.h"

#include "base/message.h"
#include "base/text_file.h"

namespace facetcam {

bool Settings::applies(const Parameter& parameter) const {
    return std::all_of(parameter.conditions.rbegin(), parameter.conditions.rend(), [&](const Condition& condition) {
        const Value* other = find(condition.key);
        if (other == nullptr) {
            return false;
        }
        if (condition.names.empty()) {
            return std::get<bool>(*other);
        }
        return std::find(condition.names.begin(), condition.names.end(), std::get<std::string>(*other)) !=
               condition.names.end();
    });
}

const Parameter* Settings::parameter(std::string_view key) const {
    for (const Parameter& candidate : *schema_) {
        if (candidate.key == key && applies(candidate)) {
            return &candidate;
        }
    }
    return nullptr;
}

bool Settings::has(std::string_view key) const {
    return values_.contains(key) && parameter(key) != nullptr;
}

const Value* Settings::find(std::string_view key) const {
    const Parameter* described = parameter(key);
    if (described == nullptr) {
        return nullptr;
    }
    if (const auto given = values_.find(key); given != values_.end()) {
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

void Settings::set(const std::string& key, Value value, long line) {
    values_.insert_or_assign(key, std::move(value));
    lines_[key] = line;
}

void Settings::erase(const std::string& key) {
    values_.erase(key);
    lines_.erase(key);
}

void Settings::assign(const std::string& key, const std::optional<Value>& value) {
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

std::vector<Numbers> Settings::rows(std::string_view key) const {
    const auto& all = std::get<Numbers>(value(key));
    const auto width = static_cast<std::ptrdiff_t>(parameter(key)->size);
    std::vector<Numbers> result;
    for (auto row = all.begin(); row != all.end(); row += width) {
        result.emplace_back(row, row + width);
    }
    return result;
}

std::string Settings::path(std::string_view key) const {
    if (text(key).empty()) {
        throw InputError(std::string(key), say("choose a file"));
    }
    return besideFile(file_, text(key));
}

std::vector<std::string> Settings::fileKeys() const {
    std::vector<std::string> keys;
    for (const Parameter& described : *schema_) {
        if (described.type == ValueType::File && uses(described) && !text(described.key).empty()) {
            keys.push_back(described.key);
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

const Value& Settings::value(std::string_view key) const {
    const Value* found = find(key);
    if (found == nullptr) {
        throw std::logic_error("no value for " + std::string(key));
    }
    return *found;
}

} // namespace facetcam
