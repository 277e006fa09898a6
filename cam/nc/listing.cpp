#include "cam/nc/listing.h"

#include "cam/nc/machine_file.h"

#include <deque>

namespace facetcam {
namespace {

/// The rotaries that seem to have words in the text. Comments count too, which costs only time.
std::string rotariesNamedIn(std::string_view text) {
    // In ASCII, a letter's two cases differ by one bit.
    constexpr char caseBit = ' ';
    const auto isLetter = [](char c) { return (c | caseBit) >= 'a' && (c | caseBit) <= 'z'; };
    constexpr std::string_view valueStarts = "0123456789+-.#[($";

    std::string letters;
    for (std::size_t i = 0; i < text.size() && letters.size() < 3; ++i) {
        const auto letter = static_cast<char>(text[i] & ~caseBit);
        if (letter < 'A' || letter > 'C') {
            continue;
        }
        const bool isInsideName = i > 0 && isLetter(text[i - 1]);
        if (isInsideName || letters.find(letter) != std::string::npos) {
            continue;
        }

        const auto next = text.find_first_not_of(" \t", i + 1);
        if (next != std::string_view::npos &&
            valueStarts.find(text[next]) != std::string_view::npos) {
            letters += letter;
        }
    }
    return letters;
}

/// The two rotaries of the stand-in for a text that names these.
std::string standInRotaries(std::string named) {
    if (named.size() == 3) {
        return "AC";
    }

    // C stands on A or B, as on most tables.
    // One may also hide behind a name or in a called file, so a free place is filled.
    for (const char letter : {'C', 'A'}) {
        if (named.size() < 2 && named.find(letter) == std::string::npos) {
            named += letter;
        }
    }
    std::ranges::sort(named);
    return named;
}

/// A machine has two rotaries, so a third is read in a pass of its own.
/// This is one move of that pass.
struct ThirdRotary {
    std::optional<double> angle;
    double seconds;
    bool lengthIsKnown;
};

std::optional<double> knownEnd(const NcMove& move, int axis) {
    const bool isKnown = ((move.unknownAfter | move.guessed) >> axis & 1U) == 0;
    if (!isKnown) {
        return std::nullopt;
    }
    return move.move.to[axis];
}

std::optional<double> feedOf(const NcMove& move) {
    if (move.move.motion == Motion::Feed && std::isfinite(move.move.rate)) {
        return move.move.rate;
    }
    if (move.move.motion == Motion::Rapid || move.move.motion == Motion::Dwell ||
        !move.lengthIsKnown) {
        return std::nullopt;
    }

    // The rate is a time here. A move that only turns is measured in degrees.
    const double length = move.arc.value_or(Arc()).length(move.from, move.move.to);
    const double distance = length > 0 ? length : (move.move.to - move.from).norm();
    return 60 * distance / move.move.rate;
}

/// Reads one program, and sums its moves up as they stream past.
class Lister {
public:
    Lister(const TextFile& file, const ListingRequest& request,
           const std::function<void(const ListedMove&)>& listener)
        : file_(file), request_(request), listener_(listener),
          options_{.dialect = request.dialect, .lists = true} {}

    Listing run(const Progress& progress) {
        const std::string rotaries = request_.machine ? "" : rotariesNamedIn(file_.text());
        const bool hasThree = rotaries.size() == 3;
        const Machine machine = request_.machine
                                    ? *request_.machine
                                    : standInMachine(standInRotaries(rotaries), request_.overrides);

        const Dialect& dialect = request_.dialect.empty() ? detectDialect(file_, machine)
                                                          : dialectNamed(request_.dialect);
        options_.dialect = dialect.name;
        listing_.dialect = options_.dialect;

        const double firstPassShare = hasThree ? 0.5 : 0;
        if (hasThree) {
            readThirdRotary(progress.part(0, firstPassShare));
            options_.ignoredRotaries = "B";
        }

        try {
            const MoveListener take = [&](const NcMove& move) { add(move, machine); };
            const ReadResult read =
                readProgram(file_, machine, options_, take, progress.part(firstPassShare, 1));
            takeNotes(read, machine);
        } catch (const InputError& error) {
            listing_.errors = error.problems();
        }
        if (listing_.errors.empty()) {
            listing_.errors = thirdErrors_;
        }
        return std::move(listing_);
    }

private:
    void readThirdRotary(const Progress& progress) {
        const Machine machine = standInMachine("B", request_.overrides);
        options_.ignoredRotaries = "AC";
        // Its place among the axes, after X, Y and Z.
        constexpr int onlyRotary = 3;

        try {
            const MoveListener take = [&](const NcMove& move) {
                third_.push_back({.angle = knownEnd(move, onlyRotary),
                                  .seconds = move.seconds,
                                  .lengthIsKnown = move.lengthIsKnown});
            };
            readProgram(file_, machine, options_, take, progress);
        } catch (const InputError& error) {
            thirdErrors_ = error.problems();
        }
    }

    void widen(std::size_t letter, double position) {
        std::optional<Vec2>& range = listing_.ranges[letter];
        if (range) {
            range = Vec2(std::min(range->x(), position), std::max(range->y(), position));
        } else {
            range = Vec2(position, position);
        }
    }

    void add(const NcMove& move, const Machine& machine) {
        ListedMove listed{
            .nc = move, .machine = machine, .feed = feedOf(move), .seconds = move.seconds};
        for (int i = 0; i < std::ssize(machine.axes); ++i) {
            if (machine.axes[i].moves()) {
                listed.end[axisLetters.find(machine.axes[i].letter)] = knownEnd(move, i);
            }
        }

        // The stand-in has no speeds, so its rapids cannot be timed.
        bool isTimed =
            move.lengthIsKnown && (machine.isDescribed || move.move.motion != Motion::Rapid);
        if (count_ < third_.size()) {
            const ThirdRotary& third = third_[count_++];
            listed.end[axisLetters.find('B')] = third.angle;

            // A feed that only turns counts along all the rotaries together.
            const bool onlyTurns =
                move.move.motion == Motion::Feed && (move.move.to - move.from).head<3>().isZero(0);
            if (onlyTurns && !move.arc) {
                listed.seconds = std::hypot(move.seconds, third.seconds);
            } else {
                listed.seconds = std::max(move.seconds, third.seconds);
            }
            isTimed = isTimed && third.lengthIsKnown;
        }

        listing_.seconds += listed.seconds;
        if (!listed.isDwell()) {
            ++listing_.moves;
            if (!isTimed) {
                ++listing_.untimedMoves;
            }
            widenTo(listed);
        }
        if (listener_) {
            listener_(listed);
        }
    }

    void widenTo(const ListedMove& listed) {
        for (std::size_t letter = 0; letter < listed.end.size(); ++letter) {
            if (listed.end[letter]) {
                widen(letter, *listed.end[letter]);
            }
        }

        const NcMove& move = listed.nc;
        if (!move.arc) {
            return;
        }

        // An arc may bulge beyond its ends.
        for (const double share : move.arc->turningPoints(move.from)) {
            for (const int axis : move.arc->plane) {
                if (listed.end[axis]) {
                    widen(axis, move.arc->at(move.from, move.move.to, share)[axis]);
                }
            }
        }
    }

    void takeNotes(const ReadResult& read, const Machine& machine) {
        if (read.missingEnd) {
            throw InputError({*read.missingEnd});
        }

        if (request_.dialect.empty()) {
            listing_.assumptions.push_back(
                say("The control reads the dialect {}, as far as the text and the machine tell.",
                    listing_.dialect));
        }

        if (!machine.isDescribed) {
            listing_.warnings.push_back(
                {.message = say("no machine is given, so all offsets are taken as zero, and the "
                                "time leaves out rapids and the axes' limits")});
            if (request_.overrides.empty()) {
                listing_.assumptions.push_back(
                    say("All offsets are zero, since no machine is given."));
            } else {
                listing_.assumptions.push_back(
                    say("All offsets are zero, but for those that --set gives."));
            }
        } else {
            warnOfTravel(machine);
        }

        for (const Doubt& doubt : read.doubts) {
            listing_.warnings.push_back(
                {.message = doubt.message, .file = file_.name(), .line = doubt.line});
        }
        for (const TextFile& called : read.calledFiles) {
            listing_.calledFiles.push_back(called.name());
        }
        if (const auto slowed = read.slowedSpindle()) {
            listing_.warnings.push_back(*slowed);
        }
        listing_.assumptions.insert(listing_.assumptions.end(), read.assumptions.begin(),
                                    read.assumptions.end());
    }

    void warnOfTravel(const Machine& machine) {
        for (const Axis& axis : machine.axes) {
            const std::optional<Vec2>& range = listing_.ranges[axisLetters.find(axis.letter)];
            if (!range) {
                continue;
            }

            if (range->x() < axis.travel[0] - onPlane || range->y() > axis.travel[1] + onPlane) {
                listing_.warnings.push_back(
                    {.message = say("axis {} leaves its travel of {} to {}", axis.letter,
                                    numberText(axis.travel[0]), numberText(axis.travel[1]))});
            }
        }
    }

    const TextFile& file_;
    const ListingRequest& request_;
    const std::function<void(const ListedMove&)>& listener_;
    ReadOptions options_;
    Listing listing_;
    /// Both passes meet the same moves, so `count_` pairs them up.
    std::deque<ThirdRotary> third_;
    std::vector<Problem> thirdErrors_;
    std::size_t count_ = 0;
};

/// With no negative zero.
std::string fixedText(double value) {
    constexpr double halfLastDecimal = 5e-7;
    return fmt::format("{:.6f}", std::abs(value) < halfLastDecimal ? 0.0 : value);
}

} // namespace

const char* ListedMove::kind() const {
    if (nc.arc) {
        return "arc";
    }
    return nc.move.motion == Motion::Rapid ? "rapid" : "feed";
}

Rows Listing::rows() const {
    Rows rows{{say("Dialect"), translated(dialectNamed(dialect).label)},
              {say("Moves"), std::to_string(moves)},
              {say("Machine time"), durationText(seconds)}};
    if (untimedMoves > 0) {
        rows.emplace_back("  " + say("Moves not timed"), std::to_string(untimedMoves));
    }

    for (std::size_t i = 0; i < ranges.size(); ++i) {
        if (ranges[i]) {
            // Adding zero turns a negative zero into a plain one.
            const Vec2 range = (*ranges[i] * 1000).array().round() / 1000 + 0.0;
            const char* unit = i < 3 ? "mm" : "°";
            rows.emplace_back(say("Axis {}", axisLetters[i]),
                              say("{:.3f} to {:.3f} {}", range.x(), range.y(), unit));
        }
    }
    return rows;
}

Listing listProgram(const TextFile& file, const ListingRequest& request,
                    const std::function<void(const ListedMove&)>& listener,
                    const Progress& progress) {
    return Lister(file, request, listener).run(progress);
}

std::string csvRowOf(const ListedMove& move) {
    const auto cell = [](const std::optional<double>& value) {
        return value ? fixedText(*value) : "";
    };

    std::string row = fmt::format("{},{}", move.nc.line, move.kind());
    for (const std::optional<double>& position : move.end) {
        row += ',' + cell(position);
    }
    return row + ',' + cell(move.feed) + '\n';
}

} // namespace facetcam
