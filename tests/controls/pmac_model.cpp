#include "tests/controls/control_model.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace model {
namespace {

class Pmac : public Control {
public:
    Pmac(bool isPower, const Drives& drives) : Control(drives), isPower_(isPower) {}

private:
    /// All that a tool change may upset. Times are in seconds.
    struct Modes {
        bool isAbsolute = false;
        std::string feedAxes;
        std::string motion;
        /// TA, TD and TS.
        std::map<char, double> ramps;
        double feed = 0;
        double moveTime = 0;
    };

    struct Move {
        Point step;
        double seconds;
        double ramp;
    };

    void take(const std::string& line) override {
        if (line.starts_with(isPower_ ? "//" : ";") || takeFrame(line)) {
            return;
        }
        require(isOpen_ && (isPower_ || isCleared_), "statements stand in a cleared buffer");
        if (line == "ABS") {
            modes_.isAbsolute = true;
        } else if (line.starts_with("FRAX(")) {
            modes_.feedAxes = line.substr(5);
        } else if (line == "LINEAR" || line == "RAPID") {
            modes_.motion = line;
        } else if (line.starts_with("DWELL")) {
            stop();
            spend(std::stod(line.substr(5)) / 1000);
        } else if (line[0] == 'T') {
            takeTimeOrTool(line);
        } else if (line[0] == 'F') {
            modes_.feed = std::stod(line.substr(1));
            modes_.moveTime = 0;
        } else {
            move(wordsOf(line));
        }
    }

    bool takeFrame(const std::string& line) {
        if (line.starts_with(isPower_ ? "open prog " : "OPEN PROG ")) {
            const std::string number = line.substr(10);
            require(number.size() != 4 || !number.starts_with("10") || number[3] > '3',
                    "the number is not the builder's");
            isOpen_ = true;
        } else if (line == "CLEAR") {
            isCleared_ = true;
        } else if (line == (isPower_ ? "close" : "CLOSE")) {
            stop();
            hasEnded = std::exchange(isOpen_, false);
        } else {
            return false;
        }
        return true;
    }

    void takeTimeOrTool(const std::string& line) {
        if (std::isdigit(line[1]) != 0) {
            stop();
            modes_ = {};
            forgetPosition();
            return;
        }
        const double ms = std::stod(line.substr(2));
        if (line[1] == 'M') {
            modes_.moveTime = ms / 1000;
            modes_.feed = 0;
        } else {
            require(isPower_ || line[1] != 'D', "a Turbo has no TD");
            modes_.ramps[line[1]] = (isPower_ ? ms : std::round(ms)) / 1000;
        }
    }

    void move(const std::vector<Word>& words) {
        require(std::ranges::all_of(words, [&](const Word& word) { return isAxis(word.letter); }),
                "it knows each word");
        require(modes_.isAbsolute && !modes_.motion.empty(), "every mode is set");
        if (modes_.motion == "RAPID") {
            stop();
            const std::optional<Point> step = moveTo(words);
            spend(step ? restToRest(*step, 0) : 0);
            return;
        }

        require(knowsEveryAxis(), "a cut starts from a known state");
        require(modes_.ramps.size() == (isPower_ ? 3 : 2), "every ramp is set");
        require(!isPower_ || modes_.ramps['D'] == modes_.ramps['A'],
                "it slows down as it speeds up");
        const double ramp = std::max(modes_.ramps['A'], 2 * modes_.ramps['S']);
        require(ramp > 0, "a ramp is not zero");
        const Point step = moveTo(words).value_or(Point());
        require(modes_.moveTime > 0 || (modes_.feed > 0 && !modes_.feedAxes.empty()),
                "a feed is in force");
        const double asked = modes_.moveTime > 0 ? modes_.moveTime
                                                 : lengthAlong(step, modes_.feedAxes) / modes_.feed;
        blended_.push_back({.step = step, .seconds = std::max(asked, ramp), .ramp = ramp});
    }

    /// Moves blend until something stops them.
    void stop() {
        for (const Move& move : blended_) {
            require(secondsAtTopSpeed(move.step) <= 1.001 * move.seconds,
                    "the axes can reach the speed");
            spend(move.seconds);
        }
        if (blended_.size() == 1) {
            const Move& move = blended_[0];
            require(1 / move.seconds / move.ramp <= 1.001 * accelerationOf(move.step),
                    "the axes can follow the ramp");
        }
        spend(blended_.empty() ? 0 : blended_.back().ramp);
        blended_.clear();
    }

    bool isPower_;
    bool isOpen_ = false;
    bool isCleared_ = false;
    Modes modes_;
    std::vector<Move> blended_;
};

} // namespace

Run runOnPmac(bool isPower, const Drives& drives, const std::string& text) {
    return Pmac(isPower, drives).run(text);
}

} // namespace model
