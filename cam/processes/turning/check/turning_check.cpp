#include "cam/processes/turning/check/turning_check.h"

#include "cam/cutting/job_keys.h"
#include "cam/machine/machine_keys.h"
#include "cam/processes/turning/check/design_check.h"
#include "cam/processes/turning/check/lathe_load_check.h"
#include "cam/processes/turning/check/servo_check.h"
#include "cam/processes/turning/check/turning_run.h"
#include "cam/processes/turning/part/surface_figures.h"
#include "core/base/message.h"
#include "core/base/parallel.h"

namespace facetcam {
namespace {

/// Divides a lathe's moves into short pieces wherever the tool is near anything, and hands
/// them on in batches: to the form's grid, to the check against the design, and to the check
/// against the stock as it stands.
class TurningCheck : public ProcessCheck {
public:
    TurningCheck(const Job& job, const VerifyOptions& options)
        : run_(withPlaces(job, [&] { return std::make_shared<TurningRun>(job, options.record); })),
          lathe_(run_->lathe), bodies_(lathe_),
          tolerance_(job.values.number(keys::process::tolerance)),
          rapidFrom_(0.99 * job.values.number(keys::process::rapidFeed)),
          servo_(usesServo(job.values) ? std::optional(ServoMotion(lathe_, options.servoTables))
                                       : std::nullopt),
          servoReach_(servo_ ? servo_->offsets.values.cwiseAbs().maxCoeff() : 0),
          design_(bodies_, tolerance_, tolerance_ - fitError(1).size - servoError().size,
                  run_->form.rows(), servo_.has_value()),
          loads_(bodies_, tolerance_, servo_ && servo_->isPrecompensated) {}

    int cutterCount() const override { return 1; }

    int retractAxis() const override { return lathe_.plungeAxis; }

    double safeHeight(const NcMove& move) override {
        constexpr unsigned yAxis = 0b10U;
        const bool anyY = (move.unknownBefore & yAxis) != 0 || move.move.to.y() != lathe_.toolY() ||
                          move.from.y() != lathe_.toolY();
        return lathe_.origin[lathe_.plungeAxis] + bodies_.safeHeight(anyY) + servoReach_ +
               lathe_.job.values.number(keys::process::clearanceHeight);
    }

    bool isOutOfStock(const Axes& axes, int) override {
        return clearanceOf(axes, axes, bodies_.blank) > 0;
    }

    double toolPlay() const override { return servoReach_; }

    bool follow(const CheckedMove& checked, const Report& report) override {
        const NcMove& move = checked.nc;
        const ToolPlace from = lathe_.placeOf(move.from);
        const ToolPlace to = lathe_.placeOf(move.move.to);
        const double seconds = commandedSeconds(move.from, move.move);
        const double turned = std::abs(to.turn - from.turn);
        // The job's own links are feeds, and may no more touch the stock than a rapid may.
        const bool isLink = move.move.motion == Motion::Feed && from.turn == to.turn &&
                            move.move.rate >= rapidFrom_;

        pattern_ = {.move = checked.number,
                    .line = move.line,
                    .rpm = seconds > 0 ? turned / degreesASecondPerRpm / seconds : 0,
                    .rapid = move.move.motion == Motion::Rapid || isLink,
                    .isDogleg = true};
        followed_ = true;
        piecesInMove_ = 0;

        // A control may move a rapid's axes independently, so that path is judged too.
        Axes legStart = move.from;
        for (const Axes& end : doglegOf(lathe_.machine, move)) {
            continues_ = false;
            divide(legStart, end, 0, 1);
            legStart = end;
            continues_ = false;
        }

        pattern_.isDogleg = false;
        pattern_.startsAtRest = !move.entry || move.mayStartAtRest;
        if (checked.corner) {
            takeCorner(checked);
        }
        divide(move.from, move.move.to, 0, 1);

        if (!followed_) {
            report({.kind = Fault::Unproved,
                    .subject = say("Y leaves the tool's height near the work, which turning "
                                   "verification does not follow; move Y only when retracted")});
        }
        return followed_;
    }

    void pass(const NcMove& move, std::int64_t, const Report& report) override {
        continues_ = false;

        // No height clears a roller's chuck whose size is not known.
        constexpr unsigned xAndZ = 0b101U;
        const bool isPlaced = (move.unknownAfter & xAndZ) == 0;
        const bool isInChuck = isPlaced && !lathe_.part.hasCentre &&
                               clearanceOf(move.move.to, move.move.to, bodies_.chuck) < 0;
        if (isInChuck && bodies_.chuckIsDescribed) {
            report(
                {.kind = Fault::Unproved,
                 .subject = say(
                     "the tool may hit the chuck before every axis is known; keep clear of it")});
        } else if (isInChuck) {
            report({.kind = Fault::Unproved, .subject = LatheLoadCheck::chuckDoubt()});
        }
    }

    void finish(Verification& result, FindingList& findings, const Progress& progress) override {
        checkPending();
        for (const FindingList* list : {&design_.findings(), &loads_.findings()}) {
            for (const Finding& finding : list->grouped()) {
                findings.add(finding);
            }
        }
        if (servo_) {
            for (const Finding& finding : servo_->findings) {
                findings.add(finding);
            }
        }
        if (lathe_.machine.settings.angle(keys::machine::toolTurn).degrees() != 0) {
            findings.add({.kind = Fault::Unproved,
                          .subject = say("the machine file turns the tool, which turning does not "
                                         "follow; mount it straight, and remove tool_turn")});
        }

        judgeForm(result, findings, progress.part(0, 0.5));
        payForApproximations(result, findings, progress.part(0.5, 1));
        listAssumptions(result);
        if (loads_.firstStop() > 0) {
            result.warnings.push_back(
                {.message = say("the spindle stops in the cut, which will mark the surface"),
                 .line = loads_.firstStop()});
        }
        result.record = run_;
    }

    Vec3 toolPoint(const Axes& axes) const override {
        return edgePoint(lathe_, lathe_.placeOf(axes), 0);
    }

    int cellAt(const Vec3&) const override { return -1; }

private:
    /// What the fit may add to a leftover (0) or a gouge (1).
    Approximation fitError(int side) const {
        return {.size = lathe_.part.misfit[side],
                .cause = phrase("the fit of the surface to its file"),
                .remedy = phrase(
                    "give better data or a wider tolerance, or set surface.accept_residual")};
    }

    Approximation servoError() const {
        return {.size = servo_ ? servo_->between : 0,
                .cause = phrase("the servo's motion between the points of its table"),
                .remedy = phrase("use more sectors")};
    }

    /// A lower bound on how far the tool stays from a solid during a straight move.
    double clearanceOf(const Axes& from, const Axes& to, const Drum& solid) const {
        // From the machine's axes to the tool's place about the work origin.
        const Vec3 shift = Vec3(0, lathe_.part.drop - lathe_.toolY(), 0) +
                           Vec3(-lathe_.origin.x(), 0, -lathe_.origin.z());
        const Vec3 swing = servoReach_ * Vec3::Unit(lathe_.plungeAxis);
        const Vec3 low = from.head<3>().cwiseMin(to.head<3>()) + shift - swing;
        const Vec3 high = from.head<3>().cwiseMax(to.head<3>()) + shift + swing;

        double least = infinity;
        for (const Box* body : {&bodies_.diamond, &bodies_.shank, &bodies_.holder}) {
            least = std::min(least, -solid.overlap({body->min() + low, body->max() + high}));
        }
        return least;
    }

    /// Keeps of a rounded corner what takes the tool off the path; the rest only moves it along.
    void takeCorner(const CheckedMove& checked) {
        const RoundedCorner& corner = *checked.corner;
        const Axes in = checked.before.move.to - checked.before.from;
        const Axes out = checked.nc.move.to - checked.nc.from;

        // The shift is followed along the move that it leans toward,
        // back to the corner's own angle.
        const Axes& along = corner.shift[3] * out[3] > 0 ? out : in;
        Axes off = corner.shift;
        if (along[3] != 0) {
            off = corner.shift - along * (corner.shift[3] / along[3]);
        }

        const Axes& at = checked.nc.from;
        const double clearance =
            std::min(clearanceOf(at, at, bodies_.blank), clearanceOf(at, at, bodies_.chuck));

        blendIsAssumed_ = blendIsAssumed_ || corner.assumesAccelerations;

        // A rounded corner lies between its two moves, so beside a straight plunge or retract it
        // only lifts the tool.
        const auto rises = [&](const Axes& step) {
            return step[lathe_.plungeAxis] > 0 && (step.array() != 0).count() == 1;
        };
        if (rises(out) || rises(-in)) {
            pattern_.rounding = {0, corner.reach};
            return;
        }

        // Where nothing says how a control blends a spiral,
        // it may as well slow down as leave the path.
        const bool inSpiral = in[3] != 0 && out[3] != 0;
        if (!inSpiral) {
            pattern_.stray = corner.reach;
        } else if (!corner.assumesAccelerations) {
            pattern_.rounding = {off[lathe_.feedAxis], off[lathe_.plungeAxis]};
            pattern_.stray = std::abs(off.y());
        }

        const double reach = pattern_.rounding.norm() + pattern_.stray;
        // In the air no piece carries it, so it counts as a whole if it reaches the work.
        if (clearance > design_.gauge().far() && reach - clearance > airCorner_.size) {
            airCorner_.size = reach - clearance;
            airCorner_.move = checked.number;
            airCorner_.line = checked.nc.line;
        }
    }

    /// The most that a piece may feed: an eighth of the edge's half width, and half a ring of a
    /// servo's table. Ours.
    double longestPieceFeed() const {
        const double byEdge = lathe_.edge.halfWidth / 8;
        if (!servo_) {
            return byEdge;
        }
        const PolarTable& table = servo_->offsets;
        return std::min(byEdge, table.reach / static_cast<double>(table.values.rows()) / 2);
    }

    /// Halves the stretch between two shares of a move until it is short, or clear of everything.
    void divide(const Axes& start, const Axes& end, double first, double last) {
        const Axes from = first == 0 ? start : Axes(start + first * (end - start));
        const Axes to = last == 1 ? end : Axes(start + last * (end - start));
        if (clearanceOf(from, to, bodies_.blank) > design_.gauge().far() &&
            clearanceOf(from, to, bodies_.chuck) > 0) {
            continues_ = false;
            forgetStart();
            return;
        }

        constexpr double mostDegrees = 45;
        const Axes step = (to - from).cwiseAbs();
        const double longestFeed = longestPieceFeed();
        const bool leavesHeight = std::max(std::abs(from.y() - lathe_.toolY()),
                                           std::abs(to.y() - lathe_.toolY())) > nanometre;
        const bool slants =
            step[lathe_.feedAxis] > 0 && step[lathe_.plungeAxis] > bodies_.length / 16;
        if (step[lathe_.feedAxis] > longestFeed || step.y() > longestFeed || slants ||
            (step[3] > mostDegrees && !leavesHeight)) {
            divide(start, end, first, (first + last) / 2);
            divide(start, end, (first + last) / 2, last);
            return;
        }

        // The checks take the tool's Y as fixed, so they cannot judge this stretch.
        if (leavesHeight) {
            followed_ = continues_ = false;
            return;
        }
        addPieces(lathe_.placeOf(from), lathe_.placeOf(to), first, last);
    }

    /// A servo's table is straight only within a sector, so each sector gets its own piece.
    void addPieces(const ToolPlace& from, const ToolPlace& to, double first, double last) {
        const auto at = [&](double share) {
            ToolPlace place = TurningPiece::placeBetween(from, to, share);
            place.w += servo_ ? servo_->offsets.at(place.u, place.turn) : 0;
            return place;
        };

        double done = 0;
        const auto addUpTo = [&](double share) {
            constexpr std::int64_t mostPieces = 10'000'000;
            if (++piecesInMove_ > mostPieces) {
                throw InputError::atLine(pattern_.line, say("a number is absurdly large"));
            }

            TurningPiece& piece = pending_.emplace_back(pattern_);
            piece.from = at(done);
            piece.to = at(share);
            piece.when = static_cast<double>(pattern_.move) + std::lerp(first, last, done);
            piece.until = static_cast<double>(pattern_.move) + std::lerp(first, last, share);
            piece.continues = continues_;
            continues_ = true;
            done = share;
            forgetStart();

            // A batch is long enough to share between cores, and keeps the memory bounded.
            constexpr std::size_t batch = 16384;
            if (pending_.size() >= batch) {
                checkPending();
            }
        };

        if (servo_) {
            const double sector = 360.0 / static_cast<double>(servo_->offsets.values.cols());
            forEachRowCrossed(from.turn, to.turn, sector, [&](std::int64_t, double share) {
                // A border at either end would make a piece of no length.
                if (share > done + 1e-9 && share < 1 - 1e-9) {
                    addUpTo(share);
                }
            });
        }
        addUpTo(1);
    }

    /// What holds at a move's start is for its first piece only.
    void forgetStart() {
        pattern_.startsAtRest = false;
        pattern_.rounding.setZero();
        pattern_.stray = 0;
    }

    void checkPending() {
        const auto sweep = [&](DexelMap& map) {
            for (const TurningPiece& piece : pending_) {
                if (!piece.isDogleg) {
                    map.sweep(piece.from, piece.to, piece.when, piece.until);
                }
            }
        };

        // These three each go through the pieces in order, while the gauge shares them out.
        constexpr std::size_t inOrder = 3;
        forEachInParallel(inOrder + DesignCheck::shares, [&](std::size_t task) {
            if (task == 0) {
                sweep(run_->form);
            } else if (task == 1 && run_->shown) {
                sweep(*run_->shown);
            } else if (task == 2) {
                std::ranges::for_each(pending_,
                                      [&](const TurningPiece& piece) { loads_.check(piece); });
            } else if (task >= inOrder) {
                design_.measure(pending_, task - inOrder);
            }
        });

        design_.judge(pending_);
        pending_.clear();
    }

    /// Measures the swept grid, and reports its worst leftover and gouge.
    void judgeForm(Verification& result, FindingList& findings, const Progress& progress) const {
        auto [leftover, gouge, rms] = run_->measureForm(progress);
        result.gouge = std::max({design_.gouge(), gouge.size, 0.0});
        result.leftover = std::max(leftover.size, 0.0);

        // An error of about the size that the path explains is given that cause.
        // The margins are ours.
        const Angle slope = lathe_.part.feedSlopeAt(leftover.point);
        const double cusp = cuspHeight(lathe_.job.values, slope);
        const double spacing = design_.spacingError();
        if (leftover.size <= 1.5 * (spacing + cusp)) {
            leftover.subject = spacing > cusp ? DesignCheck::spacingCause()
                                              : say("these are the cusps between turns");
        }
        if (gouge.size <= 2 * spacing) {
            gouge.subject = DesignCheck::spacingCause();
        }

        if (leftover.size > tolerance_) {
            findings.add(leftover);
        }
        // A gouge that the gauge has seen is reported already, with its move.
        if (gouge.size > tolerance_ && design_.gouge() <= tolerance_) {
            findings.add(gouge);
        }

        result.figures = {{"form_pv_nm", phrase("Form error, PV"),
                           (leftover.size + gouge.size) / nanometre, "nm"},
                          {"form_rms_nm", phrase("Form error, RMS"), rms / nanometre, "nm"}};
        if (!servo_) {
            result.figures.push_back({"spacing_error_nm", phrase("Error from point spacing"),
                                      spacing / nanometre, "nm"});
        }
    }

    /// Adds all that the checks could have missed to what they found, on each side of the design.
    void payForApproximations(Verification& result, FindingList& findings,
                              const Progress& progress) {
        Approximation hidden = design_.hiddenGouge();
        hidden.size = std::max(0.0, hidden.size + design_.gouge() - result.gouge);
        result.errorBound = payFor(result.gouge, {hidden, airCorner_, fitError(1), servoError()},
                                   tolerance_, findings);
        if (!findings.knowsStock()) {
            return;
        }

        // The grid sees only its own lines.
        // A rounded corner is blamed if it explains most of the rest.
        const CuspBound::Highest highest = design_.cusps().highest(progress);
        const double unseen = std::max(0.0, highest.leftover - result.leftover);
        Approximation between{
            .cause = phrase("what is left between the lines of the grid"),
            .remedy = phrase("use a finer feed or more points, and leave no gap in the last pass")};
        if (design_.lift().size > unseen / 2) {
            between = design_.lift();
        }
        between.size = unseen;
        between.point = highest.point;

        result.errorBound = std::max(
            result.errorBound,
            payFor(result.leftover, {between, fitError(0), servoError()}, tolerance_, findings));
    }

    void listAssumptions(Verification& result) const {
        const Settings& job = lathe_.job.values;
        const auto millimetres = [](double length) {
            return lengthText(std::round(length * 1000) / 1000);
        };

        if (const Surface* face = lathe_.part.drawnFace()) {
            result.warnings.insert(result.warnings.end(), face->warnings.begin(),
                                   face->warnings.end());
            for (const std::string& assumption : face->assumptions) {
                result.assume(assumption);
            }
        }
        if (!bodies_.chuckIsDescribed) {
            result.assume(say("The chuck reaches no more than {} along the blank from its back.",
                              millimetres(bodies_.chuck.front - bodies_.blank.back)));
        }
        if (!lathe_.part.hasCentre) {
            result.assume(say("No tailstock stands at the roller's +Z end, unless the machine file "
                              "gives it as a body. At the start the tool is clear of the chuck."));
        } else {
            result.assume(
                say("The tool bears the cut within {} of the centre, where the cutting speed "
                    "vanishes, and where its inner side rubs stock that it has yet to remove.",
                    millimetres(loads_.centre())));
        }
        if (!job.has(keys::tool::length)) {
            result.assume(say("The diamond stands at least {} out of its shank.",
                              millimetres(bodies_.length)));
        }
        if (lathe_.part.hasCentre) {
            result.assume(say("The surface has no feature narrower than {}.",
                              millimetres(design_.gauge().longestStep())));
        }

        result.assume(
            say("The control keeps up with the timed moves, and spreads each change of speed over "
                "about 5 ms without leaving the path by more than its blend."));
        if (blendIsAssumed_) {
            result.assume(
                say("While it blends, the control holds the spiral's path, and slows down where it "
                    "must. With blend_time in the machine file, its rounding is counted instead."));
        }

        if (servo_) {
            if (servo_->isPrecompensated) {
                result.assume(say(
                    "The servo is given the pre-compensated table, and responds as the job says."));
            } else {
                result.assume(say("The servo follows its table exactly."));
            }
            result.assume(say(
                "The servo reaches from {} to {} about its zero, and keeps to its table's last "
                "ring beyond it. It is off whenever the spindle runs faster than the job's speed.",
                millimetres(servo_->reach[0]), millimetres(servo_->reach[1])));
        }
    }

    std::shared_ptr<TurningRun> run_;
    const Lathe& lathe_;
    LatheBodies bodies_;
    double tolerance_;
    /// The feed from which a move with the spindle at rest counts as a rapid.
    double rapidFrom_;
    std::optional<ServoMotion> servo_;
    double servoReach_;
    DesignCheck design_;
    LatheLoadCheck loads_;
    /// The batch that has yet to be checked.
    std::vector<TurningPiece> pending_;
    /// What all the pieces of the present move have in common.
    TurningPiece pattern_{};
    std::int64_t piecesInMove_ = 0;
    /// Whether all of the present move could be judged.
    bool followed_ = true;
    bool continues_ = false;
    bool blendIsAssumed_ = false;
    /// The furthest that a corner rounded in the air may reach into the work.
    Approximation airCorner_{.cause = phrase("rounding the corner before this move"),
                             .remedy = phrase("stop exactly at each move near the work")};
};

} // namespace

std::unique_ptr<ProcessCheck> makeTurningCheck(const Job& job, const VerifyOptions& options) {
    return std::make_unique<TurningCheck>(job, options);
}

} // namespace facetcam
