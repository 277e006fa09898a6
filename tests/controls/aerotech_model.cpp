#include "tests/controls/control_model.h"

#include <algorithm>
#include <set>

namespace model {
namespace {

class Automation1 : public Control {
public:
    using Control::Control;

private:
    /// All that a tool change may upset.
    struct Modes {
        std::set<std::string> given;
        std::string path;
        /// F and E.
        std::map<char, double> speeds;
    };

    void take(const std::string& line) override {
        if (line.starts_with("//")) {
            return;
        }
        require(hasStarted_ != (line == "program") && !hasEnded,
                "statements stand in the program block");
        hasStarted_ = true;
        if (line == "program" || line == "end") {
            hasEnded = line == "end";
        } else if (line == "G76" || line == "G90" ||
                   line == "SetupTaskDistanceUnits(DistanceUnits.Primary)") {
            modes_.given.insert(line);
        } else if (line.starts_with("PositionOffsetClear([")) {
            modes_.given.insert("PositionOffsetClear");
        } else if (line == "G108" || line == "G109") {
            modes_.path = line;
        } else if (line.starts_with("Dwell(")) {
            spend(std::stod(line.substr(6)));
        } else if (line[0] == 'T') {
            modes_ = {};
            forgetPosition();
        } else {
            require(line.starts_with("G1 "), "the control knows each code");
            move(wordsOf(line.substr(3)));
        }
    }

    void move(const std::vector<Word>& words) {
        require(modes_.given.size() == 4 && !modes_.path.empty(), "every mode is set");
        bool namesDominant = false;
        for (const Word& word : words) {
            namesDominant = namesDominant || word.letter >= 'X';
            if (!isAxis(word.letter)) {
                require(word.letter == 'F' || word.letter == 'E', "the control knows each word");
                modes_.speeds[word.letter] = word.value;
            }
        }
        const double speed = modes_.speeds[namesDominant ? 'F' : 'E'];
        require(speed > 0, "a feed is in force");

        if (const std::optional<Point> step = moveTo(words)) {
            const double length = lengthAlong(*step, namesDominant ? "XYZ" : "ABC");
            require(length > 0 || lengthAlong(*step, "ABC") == 0,
                    "F counts along an axis that moves");
            const double seconds = length / speed;
            spend(modes_.path == "G109" ? restToRest(*step, seconds)
                                        : std::max(seconds, secondsAtTopSpeed(*step)));
        }
    }

    bool hasStarted_ = false;
    Modes modes_;
};

} // namespace

Run runOnAerotech(const Drives& drives, const std::string& text) {
    return Automation1(drives).run(text);
}

} // namespace model
