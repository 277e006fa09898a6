#include "base/message.h"
#include "base/parallel.h"
#include "turning/servo_table.h"
#include "turning/slide_meter.h"
#include "turning/surface_figures.h"
#include "turning/turning_parameters.h"
#include "verify/process_check.h"
#include "verify/turning_run.h"

namespace facetcam {
namespace {

class TurningCheck : public ProcessCheck {
public:
    TurningCheck(const Job& job, const VerifyOptions& options)
        : run_(withPlaces(job, [&] { return std::make_shared<TurningRun>(job, options.record); })), lathe_(run_->lathe),
          tolerance_(job.values.number("process.tolerance")),
          rapidFrom_(0.99 * job.values.number("process.rapid_feed")) {
        if (usesServo(job.values)) {
            servo_ =
                options.servoTable ? PolarTable::read(*options.servoTable, lathe_) : ServoSplit(lathe_, {}).offsets;
        }
        if (servo_) {
            servoStroke_ = servo_->values.cwiseAbs().maxCoeff();
        }
    }

    int follow(const NcMove& move, std::int64_t number, const Report& report) override {
        checkAcceleration(move, report);
        const ToolPlace from = lathe_.placeOf(move.from);
        const ToolPlace to = lathe_.placeOf(move.move.to);
        if (std::min(from.w, to.w) - servoStroke_ > lathe_.part.blank) {
            return 0;
        }
        if (std::abs(move.move.to.y() - lathe_.toolY()) > nanometre) {
            throw InputError::atLine(
                move.line, say("Y leaves the tool's height near the work, which turning verification does not follow"));
        }
        const double largestTurn = servo_ ? 360.0 / static_cast<double>(servo_->values.cols()) : 45;
        const double pieces = std::ceil(std::max({std::abs(to.turn - from.turn) / largestTurn - 1e-9,
                                                  std::abs(to.u - from.u) / lathe_.edge.halfWidth * 8, 1.0}));
        if (pieces > 1e7) {
            throw InputError::atLine(move.line, say("a number is absurdly large"));
        }
        const bool rapid = move.move.motion == Motion::Rapid ||
                           (move.move.motion == Motion::Feed && from.turn == to.turn && move.move.rate >= rapidFrom_);
        const auto at = [&](double share) {
            ToolPlace place{std::lerp(from.u, to.u, share), std::lerp(from.w, to.w, share),
                            std::lerp(from.turn, to.turn, share)};
            if (servo_) {
                place.w += servo_->at(place.u, place.turn);
            }
            return place;
        };
        if (rapid) {
            sweepPending();
        }
        for (int i = 0; i < pieces; ++i) {
            pending_.push_back({at(i / pieces), at((i + 1) / pieces), number, move.line,
                                static_cast<double>(number) + i / pieces, 1 / pieces});
            const ToolPlace& end = pending_.back().to;
            if (const double depth = rapid ? run_->form.depthOf(end) : 0; depth > tolerance_) {
                report({.kind = Fault::RapidCut, .size = depth, .point = pointOf(end, 0)});
            }
            if (pending_.size() >= 16384) {
                sweepPending();
            }
        }
        return 0;
    }

    void finish(Verification& result, FindingList& findings, const Progress& progress) override {
        sweepPending();
        for (const Finding& finding : found_.grouped()) {
            findings.add(finding);
        }
        auto [leftover, gouge, rms] = run_->measureForm(progress);
        result.gouge = std::max({gouge_, gouge.size, 0.0});
        result.leftover = std::max(leftover.size, 0.0);
        const double cusp = cuspHeight(lathe_.job.values);
        if (leftover.size <= 1.5 * (spacing_ + cusp)) {
            leftover.subject = spacing_ > cusp ? spacingCause() : say("these are the cusps between turns");
        }
        if (gouge.size <= 2 * spacing_) {
            gouge.subject = spacingCause();
        }
        if (leftover.size > tolerance_) {
            findings.add(leftover);
        }
        if (gouge.size > tolerance_ && gouge_ <= tolerance_) {
            findings.add(gouge);
        }
        result.figures = {{"form_pv_nm", phrase("Form error, PV"), (leftover.size + gouge.size) / nanometre, "nm"},
                          {"form_rms_nm", phrase("Form error, RMS"), rms / nanometre, "nm"}};
        if (!servo_) {
            result.figures.push_back(
                {"spacing_error_nm", phrase("Error from point spacing"), spacing_ / nanometre, "nm"});
        }
        result.turning = run_;
    }

    Vec3 toolPoint(const Axes& axes) const override { return pointOf(lathe_.placeOf(axes), 0); }

    int cellAt(const Vec3&) const override { return -1; }

private:
    struct Piece {
        ToolPlace from;
        ToolPlace to;
        std::int64_t move;
        long line;
        double when;
        double share;
    };

    /// Of the edge at one place: how far it stands above the design along the normal, and how deep its flank rubs.
    struct Contact {
        double gap;
        double rub;
        double side;
    };

    static std::string spacingCause() { return say("this is due to the point spacing"); }

    Vec3 pointOf(const ToolPlace& place, double side) const {
        return lathe_.part.toWork(place.u + side, lathe_.part.drop, place.w + lathe_.edge.setBack(side)[0],
                                  degrees(place.turn));
    }

    static ToolPlace middleOf(const Piece& piece) {
        return {(piece.from.u + piece.to.u) / 2, (piece.from.w + piece.to.w) / 2,
                (piece.from.turn + piece.to.turn) / 2};
    }

    Contact contactAt(const ToolPlace& place) const {
        const TurnedPart::View view = lathe_.part.at(degrees(place.turn));
        const auto [w, side] = lathe_.edge.firstTouch(view, place.u);
        const Vec2 back = lathe_.edge.setBack(side);
        const double u = place.u + side;
        const double y = lathe_.part.drop + back[1];
        // Beyond the design the path only runs out.
        if (std::abs(u) > (lathe_.part.roller ? lathe_.part.halfBlank : lathe_.part.span[1])) {
            return {infinity, 0, side};
        }
        Contact contact{(place.w - w) * view.normalShare(u, y), 0, side};
        for (const double behind : {0.004, 0.02, 0.08}) {
            if (u > behind || lathe_.part.roller) {
                contact.rub = std::max(contact.rub, view.meet(u, y + behind) - std::max(place.w, w) - back[0] -
                                                        behind * flankSlope_);
            }
        }
        return contact;
    }

    /// Sweeps the stock on one core while the other checks each piece's end and middle against the design.
    void sweepPending() {
        std::vector<std::array<Contact, 2>> contacts(pending_.size());
        std::vector<DexelMap*> maps{&run_->form};
        if (run_->shown) {
            maps.push_back(&*run_->shown);
        }
        constexpr std::size_t shares = 16;
        forEachInParallel(maps.size() + shares, [&](std::size_t task) {
            for (std::size_t i = 0; i < pending_.size(); ++i) {
                const Piece& piece = pending_[i];
                if (task < maps.size()) {
                    maps[task]->sweep(piece.from, piece.to, piece.when, piece.when + piece.share);
                } else if (i * shares / pending_.size() == task - maps.size()) {
                    contacts[i] = {contactAt(middleOf(piece)), contactAt(piece.to)};
                }
            }
        });
        for (std::size_t i = 0; i < pending_.size(); ++i) {
            judge(pending_[i], contacts[i][0], contacts[i][1]);
        }
        pending_.clear();
    }

    void judge(const Piece& piece, const Contact& middle, const Contact& end) {
        const auto report = [&](Fault kind, double size, const Vec3& point, const std::string& cause) {
            found_.add({kind, size, piece.move, piece.line, point, cause});
        };
        const auto onDesign = [&](double gap) { return std::abs(gap) < 2 * lathe_.machine.resolution(); };
        // A move whose two ends lie on the design strays only because it is straight.
        const bool betweenGoodPoints = onDesign(end.gap) && onDesign(gapBefore_) && !servo_ && middle.gap < infinity;
        if (betweenGoodPoints) {
            spacing_ = std::max(spacing_, std::abs(middle.gap));
        }
        gapBefore_ = end.gap;
        const bool endIsWorse = end.gap <= middle.gap;
        const Contact& worse = endIsWorse ? end : middle;
        gouge_ = std::max(gouge_, -worse.gap);
        if (-worse.gap > tolerance_) {
            report(Fault::Gouge, -worse.gap, pointOf(endIsWorse ? piece.to : middleOf(piece), worse.side),
                   betweenGoodPoints ? spacingCause() : "");
        }
        if (end.rub > tolerance_) {
            report(Fault::Rubbing, end.rub, pointOf(piece.to, end.side), "");
        }
    }

    void checkAcceleration(const NcMove& move, const Report& report) {
        if (move.move.motion != Motion::Blended) {
            meter_ = {};
        }
        if (move.move.motion != Motion::Blended || move.fromUnknown ||
            !meter_.add((move.move.to - move.from).head<3>(), move.move.rate)) {
            return;
        }
        for (const int i : {0, 2}) {
            const Axis& axis = lathe_.machine.axes[i];
            if (const double share = std::abs(meter_.acceleration[i]) / axis.acceleration; share > 1.01) {
                report(
                    {.kind = Fault::Speed, .size = share, .subject = say("the acceleration of axis {}", axis.letter)});
            }
        }
    }

    std::shared_ptr<TurningRun> run_;
    const Lathe& lathe_;
    double tolerance_;
    double rapidFrom_;
    double flankSlope_ = lathe_.edge.clearance.tan();
    std::optional<PolarTable> servo_;
    double servoStroke_ = 0;
    std::vector<Piece> pending_;
    FindingList found_{[](const Vec3&) { return -1; }};
    SlideMeter meter_;
    double gapBefore_ = infinity;
    double gouge_ = 0;
    double spacing_ = 0;
};

} // namespace

std::unique_ptr<ProcessCheck> makeTurningCheck(const Job& job, const VerifyOptions& options) {
    return std::make_unique<TurningCheck>(job, options);
}

} // namespace facetcam
