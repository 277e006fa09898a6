#pragma once
#include "cam/cutting/findings.h"
#include "cam/cutting/pair_clearance.h"
#include "cam/cutting/rig.h"
#include "cam/cutting/true_path.h"
#include "cam/machine/link_bodies.h"

namespace facetcam {

/// Checks the bodies that a machine file gives against the tool, the work and each other. Each pair
/// is reported once.
class BodyCheck {
public:
    /// A servo may move the tool by `play` along the retract axis. Throws InputError if a body
    /// cannot be read.
    BodyCheck(const Machine& machine, const Rig& rig, int retractAxis, double play);
    BodyCheck(const BodyCheck&) = delete;

    /// For a move whose ends are known.
    void follow(const NcMove& move, int cutter, const Report& report);
    /// For two such moves that run into each other.
    void roundCorner(const NcMove& before, const NcMove& after, const RoundedCorner& corner,
                     int cutter, const Report& report);
    /// For a move with an unknown axis, which may stand anywhere in its travel.
    void pass(const NcMove& move, int cutter, const Report& report);
    /// What the checks so far rest on, as whole sentences.
    std::vector<std::string> assumptions() const;

private:
    struct Part {
        std::string name;
        CarriedBody carried;
        /// The tool that it belongs to, or -1.
        int cutter = -1;
    };

    struct Pair {
        PairClearance clearance;
        std::string first;
        std::string second;
        int cutter;
        bool isReported = false;
        /// Whether a doubt has been reported, after which only certain contacts are looked for.
        bool isDoubted = false;

        bool appliesWith(int loaded) const {
            return !isReported && (cutter < 0 || cutter == loaded);
        }
    };

    /// With `mayRest`, a pair that always touches is taken to do so by design, and is left out.
    void addPair(const Part& first, const Part& second, bool mayRest = false);
    void addRig(const Rig& rig, const Part& link);
    /// Along the move and its dogleg, for the pairs that no axis of `unknown` moves.
    void checkMove(const NcMove& move, int cutter, unsigned unknown, const Report& report);
    void checkSweep(Pair& pair, const Sweep& sweep, bool isDogleg, const Report& report);
    /// Reports the pairs that may meet in the sweep. `why` words the doubt.
    void doubtSweep(const Sweep& sweep, int cutter, std::int64_t mostCells,
                    const std::function<std::string(const Pair&)>& why, const Report& report);
    /// Done where the axes become known, since from there on a body cannot get in unseen.
    void checkNoneIsInside(const Axes& axes, int cutter, const Report& report);
    Vec3 inWorkFrame(const Vec3& point, const Axes& axes) const;

    Chain chain_;
    Placement mounting_;
    int retractAxis_;
    Axes play_;
    std::vector<LinkBody> bodies_;
    std::vector<Pair> pairs_;
    /// A sentence for each pair that was left out.
    std::vector<std::string> resting_;
    bool wasUnknown_ = true;
    bool assumesTopIsClear_ = false;
};

} // namespace facetcam
