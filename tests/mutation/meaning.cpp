#include "tests/mutation/judge.h"
#include "tests/support/rs274.h"

#include <QStringList>

namespace facetcam {
namespace {

/// Leaves inches, increments, inverse time, blending and two offsets, and the axes where no program
/// goes.
const char* const earlierProgram =
    "G21 G0 X77.7 Y77.7 Z-77.7 A7.77 C7.77\nG10 L2 P2 X3 Y3 Z-3\nG43.1 Z-2\n"
    "G20 G55 G64 G80 G91 G93\n(MSG,begins)\n";

/// Follows rs274's calls to the machine, which give positions in the program's units and offsets.
class Calls {
public:
    Calls(const Machine& machine, Harm& harm) : machine_(machine), harm_(harm) {}

    std::vector<JudgedMove> moves;

    void take(const QString& name, const QString& arguments) {
        const QStringList words =
            QString(arguments).replace(',', ' ').split(' ', Qt::SkipEmptyParts);
        if (name == "MESSAGE" && arguments.contains("begins")) {
            moves.clear();
            begun_ = true;
        } else if (name == "USE_LENGTH_UNITS") {
            scale_ = arguments.contains("INCH") ? 25.4 : 1;
            setsModes_ = begun_;
        } else if (name == "SET_G5X_OFFSET") {
            work_ = axesIn(words.mid(1));
            undescribed_ = words[0] != "1";
        } else if (name == "SET_G92_OFFSET") {
            shift_ = axesIn(words);
        } else if (name == "USE_TOOL_LENGTH_OFFSET") {
            length_ = axesIn(words);
        } else if (name == "SET_FEED_RATE") {
            feed_ = words[0].toDouble();
            feedScale_ = scale_;
        } else if (name == "SET_MOTION_CONTROL_MODE") {
            const double tolerance = words.value(1).toDouble() * scale_;
            blend_ = !words[0].contains("CONTINUOUS") ? 0 : tolerance > 0 ? tolerance : infinity;
        } else if (name == "CHANGE_TOOL") {
            toolIsInDoubt_ = setsModes_ || words[0] != "1";
            if (!moves.empty() && moves.back().to.z() < moves.front().to.z()) {
                harm_.note("a tool change below the safe height");
            }
        } else if (name.startsWith("STRAIGHT_")) {
            move(axesIn(words) + work_ + shift_ + length_, name == "STRAIGHT_TRAVERSE");
        } else if (name == "ARC_FEED" || name.startsWith("START_SPINDLE") ||
                   name == "START_SPEED_FEED_SYNCH" || name == "PALLET_SHUTTLE" ||
                   (name == "SET_FEED_MODE" && words.last() == "1")) {
            // The simulations know none of these, so they can vouch for neither answer.
            harm_.note(1, "not simulated");
        }
    }

private:
    Axes axesIn(const QStringList& words) const {
        Axes axes = Axes::Zero();
        for (int i = 0; i < std::ssize(machine_.axes); ++i) {
            axes[i] = i < 3 ? words[i].toDouble() * scale_
                            : words[3 + machine_.axes[i].letter - 'A'].toDouble();
        }
        return axes;
    }

    void move(const Axes& to, bool rapid) {
        // A bare G0 shows as a move to where the tool stands, which four decimals of an inch give
        // only roughly.
        if ((to - position_).norm() < 1.5e-4 * (scale_ - 1)) {
            return;
        }
        if (begun_ && (toolIsInDoubt_ || undescribed_)) {
            harm_.note("a move with a tool, modes or a work offset that are not known");
        }
        const bool linear = (to - position_).head<3>().norm() > 0;
        if (to != position_) {
            moves.push_back(
                {position_, to, rapid ? infinity : feed_ * (linear ? feedScale_ : 1), blend_});
        }
        position_ = to;
    }

    const Machine& machine_;
    Harm& harm_;
    Axes position_ = Axes::Zero();
    Axes work_ = Axes::Zero();
    Axes shift_ = Axes::Zero();
    Axes length_ = Axes::Zero();
    double scale_ = 1;
    double feed_ = 0;
    double feedScale_ = 1;
    double blend_ = 0;
    bool begun_ = false;
    bool setsModes_ = false;
    bool toolIsInDoubt_ = false;
    bool undescribed_ = false;
};

/// Drops the moves up to where every axis has been commanded, which must keep to the safe height.
void dropApproach(std::vector<JudgedMove>& moves, const Machine& machine, double safeHeight,
                  Harm& harm) {
    const Axes start = moves.front().from;
    const auto isUnknown = [&](const Axes& at, int i) {
        return machine.axes[i].moves() && std::abs(at[i] - start[i]) < 0.01;
    };
    auto move = moves.begin();
    for (; move != moves.end(); ++move) {
        bool any = false;
        for (int i = 0; i < std::ssize(machine.axes); ++i) {
            any = any || isUnknown(move->from, i);
        }
        if (!any) {
            break;
        }
        const bool onlyLifts =
            (move->to - move->from).cwiseAbs().sum() - std::abs(move->to.z() - move->from.z()) <
            0.01;
        const double lowest = onlyLifts ? move->to.z() : std::min(move->from.z(), move->to.z());
        // The job's own height has room to spare, and the simulation does not know how much.
        harm.note(lowest < 0                   ? infinity
                  : lowest < safeHeight - 0.01 ? 1
                                               : 0,
                  "a move from an unknown place");
        harm.note(move->blend > 1 ? 1 : 0, "a retract that runs into the next move");
    }
    moves.erase(moves.begin(), move);
}

} // namespace

std::vector<JudgedMove> meaningOf(const std::string& text, const Machine& machine,
                                  double safeHeight, Harm& harm) {
    const Scratch scratch;
    if (runRs274(scratch.write("a.ngc", earlierProgram + text), scratch.path("calls"), scratch)
            .status != 0) {
        harm.note("rs274 stops");
        return {};
    }
    Calls calls(machine, harm);
    for (const std::string& line : linesOf(contentsOf(scratch.path("calls")))) {
        const QString call = QString::fromStdString(line).simplified().section(' ', 2);
        calls.take(call.section('(', 0, 0),
                   call.section('(', 1).chopped(call.endsWith(')') ? 1 : 0));
    }
    std::vector<JudgedMove> moves = calls.moves;
    if (moves.empty()) {
        harm.note("nothing is cut");
        return {};
    }

    const double startY = moves.front().from.y();
    dropApproach(moves, machine, safeHeight, harm);
    for (JudgedMove& move : moves) {
        if (!machine.axes[1].moves()) {
            harm.note(std::abs(move.to.y() - startY) > 0.01 ? infinity
                      : move.to.y() != move.from.y()        ? 1
                                                            : 0,
                      "no Y axis");
            move.from.y() = move.to.y() = 0;
        }
        for (int i = 0; i < std::ssize(machine.axes); ++i) {
            const Axis& axis = machine.axes[i];
            if (move.to[i] < axis.travel[0] - 1e-3 || move.to[i] > axis.travel[1] + 1e-3) {
                harm.note("travel");
            }
            const double share = std::abs(move.to[i] - move.from[i]) / move.minutes() / axis.speed;
            harm.note(move.feed < infinity && share > 1.01 ? share : 0, "an axis's speed");
        }
    }
    return moves;
}

std::vector<JudgedMove> independentPath(const JudgedMove& rapid, const Machine& machine) {
    const Axes step = rapid.to - rapid.from;
    Axes arrivals = Axes::Zero();
    for (int i = 0; i < std::ssize(machine.axes); ++i) {
        arrivals[i] = std::abs(step[i]) / machine.axes[i].speed;
    }
    constexpr int steps = 24;
    std::vector<JudgedMove> path;
    for (int k = 1; k <= steps; ++k) {
        const Axes shares = (arrivals.maxCoeff() * k / steps / (arrivals.array() + 1e-30)).min(1);
        path.push_back({path.empty() ? rapid.from : path.back().to,
                        rapid.from + step.cwiseProduct(shares), infinity, 0});
    }
    return path;
}

} // namespace facetcam
