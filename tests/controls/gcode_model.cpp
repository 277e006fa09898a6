#include "tests/controls/control_model.h"

#include <algorithm>
#include <cmath>
#include <set>

namespace model {
namespace {

using Codes = std::set<std::string>;

struct Manual {
    /// What must have been set before any move.
    Codes modes;
    /// What else it knows.
    Codes codes;
    std::string exactStop;
    std::string end;
};

const std::map<std::string, Manual> manuals{
    {"linuxcnc",
     {.modes = {"G21", "G17", "G40", "G49", "G54", "G80", "G90", "G8", "G92.1"},
      .codes = {"G0", "G1", "G4", "G61.1", "G64", "G93", "G94", "M2", "M6"},
      .exactStop = "G61.1",
      .end = "M2"}},
    {"iso",
     {.modes = {"G21", "G17", "G40", "G49", "G54", "G80", "G90"},
      .codes = {"G0", "G1", "G4", "G61", "G64", "G93", "G94", "M6", "M30"},
      .exactStop = "G61",
      .end = "M30"}},
    {"nanotech",
     {.modes = {"G71", "G18", "G40", "G52", "G54", "G63", "G90"},
      .codes = {"G01", "G04", "G93", "G94", "G103", "M30", "M78"},
      .end = "M30"}}};

class GCodeControl : public Control {
public:
    GCodeControl(const std::string& dialect, const Drives& drives)
        : Control(drives), dialect_(dialect), manual_(manuals.at(dialect)) {}

private:
    /// All that a tool change may upset.
    struct Modes {
        Codes given;
        std::string motion;
        std::string feedMode;
        std::string path;
        double feed = 0;
    };

    bool isNanotech() const { return dialect_ == "nanotech"; }

    void take(const std::string& line) override {
        if (line.starts_with('(')) {
            require(line.find_first_of("()", 1) == line.size() - 1, "comments do not nest");
            return;
        }
        if (line == "%" || line.starts_with('O')) {
            require(dialect_ == "iso", "only a Fanuc has tape marks and a program number");
            return;
        }
        require(!hasEnded, "nothing follows the end");
        const std::vector<Word> words = wordsOf(line);
        if (line.starts_with("G4 ") || line.starts_with("G04 ")) {
            require(words[1].letter == (dialect_ == "iso" ? 'X' : 'P'), "a dwell is in seconds");
            spend(words[1].value);
            return;
        }

        // Only a Nanotech keeps its F under G93.
        modes_.feed = modes_.feedMode == "G93" && !isNanotech() ? 0 : modes_.feed;
        for (const Word& word : words) {
            takeWord(word, words.size() == 1);
        }
        if (std::ranges::any_of(words, [&](const Word& word) { return isAxis(word.letter); })) {
            move(words);
        }
    }

    void takeWord(const Word& word, bool isAlone) {
        const std::string& code = word.text;
        if (word.letter == 'F') {
            modes_.feed = word.value;
        } else if (word.letter == 'T' && isNanotech()) {
            require(code.size() == 5 && code.substr(1, 2) == code.substr(3),
                    "a tool comes with its offsets");
            hasOffsets_ = true;
            forgetPosition();
        } else if (code == "M6") {
            modes_ = {};
            forgetPosition();
        } else if (word.letter == 'G' || word.letter == 'M') {
            require(manual_.modes.contains(code) || manual_.codes.contains(code),
                    "the control knows each code");
            require(dialect_ != "iso" || code != "G21" || isAlone, "G21 stands alone");
            takeCode(code);
        }
    }

    void takeCode(const std::string& code) {
        modes_.given.insert(code);
        hasEnded = code == manual_.end;
        if (code == "G0" || code == "G1" || code == "G01") {
            modes_.motion = code;
        } else if (code == "G93" || code == "G94") {
            modes_.feedMode = code;
            modes_.feed = 0;
        } else if (code == manual_.exactStop || code == "G64") {
            modes_.path = code;
        }
    }

    void move(const std::vector<Word>& words) {
        require(std::ranges::includes(modes_.given, manual_.modes) && !modes_.motion.empty(),
                "every mode is set");
        require(!isNanotech() || hasOffsets_, "the tool's offsets apply");
        require(!isNanotech() || !isAxis('C') || modes_.given.contains("M78"), "C is an axis");
        const bool isRapid = modes_.motion == "G0";
        require(isRapid || (!modes_.feedMode.empty() && modes_.feed > 0), "a feed is in force");
        require(isRapid || isNanotech() || (knowsEveryAxis() && !modes_.path.empty()),
                "a cut starts from a known state");

        const std::optional<Point> step = moveTo(words);
        if (step && isRapid) {
            spend(restToRest(*step, 0));
        } else if (step) {
            spend(blends() ? blendedSeconds(*step) : restToRest(*step, askedSeconds(*step)));
        }
    }

    bool blends() const {
        return isNanotech() ? modes_.feedMode == "G93" && modes_.given.contains("G103")
                            : modes_.path == "G64";
    }

    double askedSeconds(const Point& step) const {
        if (modes_.feedMode == "G93") {
            return isNanotech() ? modes_.feed : 60 / modes_.feed;
        }
        const double length = lengthAlong(step, "XYZ");
        return 60 * (length > 0 ? length : lengthAlong(step, "ABC")) / modes_.feed;
    }

    double blendedSeconds(const Point& step) const {
        const double seconds = std::max(askedSeconds(step), secondsAtTopSpeed(step));
        if (dialect_ != "linuxcnc" || lengthAlong(step, "ABC") == 0) {
            return seconds;
        }
        // From rest to rest at half the acceleration, with its slowing down hidden by the next
        // move's speeding up.
        constexpr double servoSeconds = 1e-3;
        const double peakSpeed = std::sqrt(accelerationOf(step) / 2);
        return std::max({seconds, 1 / peakSpeed, servoSeconds});
    }

    std::string dialect_;
    const Manual& manual_;
    Modes modes_;
    bool hasOffsets_ = false;
};

} // namespace

Run runOnGCode(const std::string& dialect, const Drives& drives, const std::string& text) {
    return GCodeControl(dialect, drives).run(text);
}

} // namespace model
