#include "tests/controls/control_model.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <sstream>

namespace model {

void require(bool holds, const std::string& rule) {
    if (!holds) {
        throw Breach(rule);
    }
}

Run Control::run(const std::string& text) {
    std::istringstream lines(text);
    for (std::string line; std::getline(lines, line);) {
        try {
            require(line.size() < 120, "lines are short");
            take(line);
        } catch (const Breach& breach) {
            throw Breach(std::string(breach.what()) + ", but: " + line);
        }
    }
    require(hasEnded, "a program has an end");
    return run_;
}

std::vector<Control::Word> Control::wordsOf(const std::string& line) {
    std::vector<Word> words;
    std::istringstream parts(line);
    for (std::string part; parts >> part;) {
        require(part.size() > 1 && part.find_first_not_of("-.0123456789", 1) == std::string::npos,
                "a word is a letter and a fixed-point number");
        words.push_back({part[0], std::stod(part.substr(1)), part});
    }
    return words;
}

double Control::targetOf(const Word& word) const {
    const Rollover rollover = drive(word.letter).rollover;
    if (rollover == Rollover::None) {
        return word.value;
    }
    require(std::abs(word.value) < 360 || rollover == Rollover::Position,
            "a wrapped word is under a turn");
    const double angle = rollover == Rollover::Magnitude ? std::abs(word.value) : word.value;
    if (!lastPosition_.contains(word.letter)) {
        return angle;
    }

    const double now = lastPosition_.at(word.letter);
    const double nearest = std::remainder(angle - now, 360.0);
    if (rollover == Rollover::Shortest || std::abs(nearest) < 1e-9) {
        return now + nearest;
    }
    // Where the sign is part of the position, minus zero is plain zero.
    const bool backward = rollover == Rollover::Magnitude ? word.text[1] == '-' : word.value < 0;
    if (backward == (nearest < 0)) {
        return now + nearest;
    }
    return now + nearest + (backward ? -360 : 360);
}

std::optional<Point> Control::moveTo(const std::vector<Word>& words) {
    Point step;
    bool isKnown = true;
    for (const Word& word : words) {
        if (isAxis(word.letter)) {
            require(word.text.find('.') != std::string::npos, "a position has a point");
            const double target = targetOf(word);
            isKnown = isKnown && lastPosition_.contains(word.letter);
            step[word.letter] = target - lastPosition_[word.letter];
            position_[word.letter] = lastPosition_[word.letter] = target;
        }
    }
    run_.ends.push_back(position_);
    return isKnown ? std::optional(step) : std::nullopt;
}

double Control::lengthAlong(const Point& step, const std::string& letters) {
    double length = 0;
    for (const auto& [letter, distance] : step) {
        length = letters.find(letter) == std::string::npos ? length : std::hypot(length, distance);
    }
    return length;
}

double Control::secondsAtTopSpeed(const Point& step) const {
    double seconds = 0;
    for (const auto& [letter, distance] : step) {
        seconds = std::max(seconds, std::abs(distance) / drive(letter).speed);
    }
    return seconds;
}

double Control::accelerationOf(const Point& step) const {
    double acceleration = std::numeric_limits<double>::infinity();
    for (const auto& [letter, distance] : step) {
        acceleration = std::min(acceleration, drive(letter).acceleration / std::abs(distance));
    }
    return acceleration;
}

double Control::restToRest(const Point& step, double seconds) const {
    const double acceleration = accelerationOf(step);
    if (std::isinf(acceleration)) {
        return seconds;
    }
    const double speed =
        std::min(1 / std::max(seconds, secondsAtTopSpeed(step)), std::sqrt(acceleration));
    const double rampSeconds = speed / acceleration;
    const double cruised = 1 - speed * rampSeconds;
    return 2 * rampSeconds + cruised / speed;
}

} // namespace model
