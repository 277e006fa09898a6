#pragma once
#include <map>
#include <optional>
#include <stdexcept>
#include <string>
#include <vector>

// Small models of the controls, written from their manuals' rules. They take flat programs, and
// share no code with the product, so that a belief which our writer and our reader hold together
// can still be found wrong.
namespace model {

enum class Rollover { None, Shortest, Magnitude, Position };

struct Drive {
    /// A second, and a second squared.
    double speed;
    double acceleration;
    Rollover rollover = Rollover::None;
};

using Drives = std::map<char, Drive>;
/// By axis letter. An axis whose position is not known is left out.
using Point = std::map<char, double>;

struct Run {
    /// Where each move ends. Rotaries count on past a full turn.
    std::vector<Point> ends;
    double seconds = 0;
};

/// The control would stop, or do what the program cannot mean.
struct Breach : std::runtime_error {
    using std::runtime_error::runtime_error;
};

void require(bool holds, const std::string& rule);

/// What all the controls do alike.
class Control {
public:
    explicit Control(Drives drives) : drives_(std::move(drives)) {}

    virtual ~Control() = default;

    /// Throws Breach.
    Run run(const std::string& text);

protected:
    struct Word {
        char letter;
        double value;
        std::string text;
    };

    static std::vector<Word> wordsOf(const std::string& line);

    virtual void take(const std::string& line) = 0;

    /// Moves to the axis words. Gives each named axis's step, or nothing if one has never been
    /// placed.
    std::optional<Point> moveTo(const std::vector<Word>& words);

    void forgetPosition() { position_.clear(); }

    bool knowsEveryAxis() const { return position_.size() == drives_.size(); }

    bool isAxis(char letter) const { return drives_.contains(letter); }

    const Drive& drive(char letter) const { return drives_.at(letter); }

    void spend(double seconds) { run_.seconds += seconds; }

    static double lengthAlong(const Point& step, const std::string& letters);
    double secondsAtTopSpeed(const Point& step) const;
    /// The most that the share of the move which is done can speed up by, a second squared.
    double accelerationOf(const Point& step) const;
    /// Speeds up, cruises as if to take `seconds`, and slows down.
    double restToRest(const Point& step, double seconds) const;

    bool hasEnded = false;

private:
    double targetOf(const Word& word) const;

    Drives drives_;
    Point position_;
    /// It outlasts a tool change, and serves only for timing.
    Point lastPosition_;
    Run run_;
};

Run runOnGCode(const std::string& dialect, const Drives& drives, const std::string& text);
Run runOnPmac(bool isPower, const Drives& drives, const std::string& text);
Run runOnAerotech(const Drives& drives, const std::string& text);

} // namespace model
