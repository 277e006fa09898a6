#include "cam/cutting/body_check.h"

#include "core/base/message.h"
#include "core/base/text.h"

namespace facetcam {
namespace {

/// How many cells may be judged for one pair: on a known path, and among all the places of unknown
/// axes. They bound the time that one move takes. Ours.
constexpr std::int64_t cellsForPath = 200'000;
constexpr std::int64_t cellsForUnknown = 4000;

} // namespace

BodyCheck::BodyCheck(const Machine& machine, const Rig& rig, int retractAxis, double play)
    : chain_(machine), mounting_(rig.mounting), retractAxis_(retractAxis),
      play_(play * Axes::Unit(retractAxis)), bodies_(readLinkBodies(machine)) {
    std::vector<Part> links;
    for (const LinkBody& given : bodies_) {
        const Part link{.name = linkName(machine, given.link),
                        .carried = {.body = given.body, .link = given.link}};
        addRig(rig, link);

        for (const Part& other : links) {
            const int earlier = other.carried.link;
            addPair(link, other,
                    chain_.parentOf(given.link) == earlier ||
                        chain_.parentOf(earlier) == given.link);
        }
        links.push_back(link);
    }
}

void BodyCheck::addPair(const Part& first, const Part& second, bool mayRest) {
    if (first.carried.link == second.carried.link) {
        return;
    }

    PairClearance clearance(chain_, first.carried, second.carried);
    if (mayRest && clearance.alwaysTouch()) {
        resting_.push_back(say("By design, {} touches {} wherever the axes stand. No collision "
                               "between the two is looked for.",
                               first.name, second.name));
        return;
    }
    pairs_.push_back({.clearance = std::move(clearance),
                      .first = first.name,
                      .second = second.name,
                      .cutter = std::max(first.cutter, second.cutter)});
}

void BodyCheck::addRig(const Rig& rig, const Part& link) {
    const auto partOf = [&](const std::string& name, const Polyhedron& solid,
                            const Placement& place, int cutter) {
        const CarriedBody carried{.body = RigidBody(trianglesOf(solid.placed(place))),
                                  .link = chain_.end(cutter < 0)};
        const bool isOneOfTwo = cutter >= 0 && rig.tools.size() > 1;
        return Part{.name = isOneOfTwo ? say("{} of tool {}", name, cutter + 1) : name,
                    .carried = carried,
                    .cutter = cutter};
    };

    for (int cutter = 0; cutter < std::ssize(rig.tools); ++cutter) {
        const Rig::Tool& tool = rig.tools[cutter];
        const Placement place = chain_.machine().tool(Axes::Zero(), tool.offset);
        addPair(partOf(say("the diamond"), tool.diamond, place, cutter), link);
        addPair(partOf(say("the shank"), tool.shank, place, cutter), link);
        addPair(partOf(say("the holder"), tool.holder, place, cutter), link);
    }

    // A roller may lie against a tailstock, and the job's plain slab of a table in its bearing.
    const bool isOnToolSide = std::ranges::count(chain_.branch(false), link.carried.link) > 0;
    addPair(partOf(say("the stock"), rig.stock, rig.mounting, -1), link,
            rig.isOnSpindle && !isOnToolSide);
    for (const Polyhedron& piece : rig.fixture) {
        addPair(partOf(say("the fixture"), piece, rig.mounting, -1), link);
    }
    if (rig.tableIsDescribed) {
        const std::string name = rig.isOnSpindle ? say("the chuck") : say("the table");
        addPair(link, partOf(name, rig.table, rig.mounting, -1), !isOnToolSide);
    }
}

Vec3 BodyCheck::inWorkFrame(const Vec3& point, const Axes& axes) const {
    return (chain_.placement(chain_.end(true), axes) * mounting_).inverse()(point);
}

void BodyCheck::checkNoneIsInside(const Axes& axes, int cutter, const Report& report) {
    for (Pair& pair : pairs_) {
        if (!pair.appliesWith(cutter)) {
            continue;
        }
        if (const std::optional<Vec3> point = pair.clearance.pointInside(axes)) {
            pair.isReported = true;
            report({.kind = Fault::Collision,
                    .point = inWorkFrame(*point, axes),
                    .subject = say("{} hits {}", pair.first, pair.second),
                    .share = 0});
        }
    }
}

void BodyCheck::checkSweep(Pair& pair, const Sweep& sweep, bool isDogleg, const Report& report) {
    const auto contact =
        pair.isReported ? std::nullopt : pair.clearance.firstContact(sweep, cellsForPath);
    if (!contact) {
        return;
    }

    pair.isReported = true;
    if (!contact->point) {
        report({.kind = Fault::Unproved,
                .subject = say("{} stays too near to {} to be proved clear of it", pair.first,
                               pair.second)});
        return;
    }

    // The contact leaves at zero the axes that move both bodies alike.
    const Axes onPath = sweep.from + contact->share * (sweep.to - sweep.from);
    const int link = pair.clearance.firstLink();
    const Vec3 point = chain_.placement(link, onPath)(
        chain_.placement(link, contact->axes).inverse()(*contact->point));

    std::string subject =
        say("{} hits {}, or passes within {} of it", pair.first, pair.second, lengthText(bodyGap));
    if (isDogleg) {
        subject += "; " + say("this holds if the axes move independently");
    }
    report({.kind = Fault::Collision,
            .point = inWorkFrame(point, onPath),
            .subject = subject,
            .share = isDogleg ? 0 : contact->share});
}

void BodyCheck::checkMove(const NcMove& move, int cutter, unsigned unknown, const Report& report) {
    const Axes slack = play_ + axesOf(Vec3::Constant(move.stray), Turns::Zero());
    const std::vector<Axes> legEnds = doglegOf(chain_.machine(), move);
    for (Pair& pair : pairs_) {
        if (!pair.appliesWith(cutter) || (unknown != 0 && pair.clearance.dependsOn(unknown))) {
            continue;
        }

        checkSweep(pair, {.from = move.from, .to = move.move.to, .slack = slack}, false, report);
        Axes legStart = move.from;
        for (const Axes& end : legEnds) {
            checkSweep(pair, {.from = std::exchange(legStart, end), .to = end, .slack = slack},
                       true, report);
        }
    }
}

void BodyCheck::doubtSweep(const Sweep& sweep, int cutter, std::int64_t mostCells,
                           const std::function<std::string(const Pair&)>& why,
                           const Report& report) {
    for (Pair& pair : pairs_) {
        if (pair.appliesWith(cutter) && !pair.isDoubted &&
            pair.clearance.firstContact(sweep, mostCells)) {
            pair.isDoubted = true;
            report({.kind = Fault::Unproved, .subject = why(pair)});
        }
    }
}

void BodyCheck::follow(const NcMove& move, int cutter, const Report& report) {
    if (std::exchange(wasUnknown_, false)) {
        checkNoneIsInside(move.from, cutter, report);
    }
    checkMove(move, cutter, 0, report);
}

void BodyCheck::roundCorner(const NcMove& before, const NcMove& after, const RoundedCorner& corner,
                            int cutter, const Report& report) {
    // The curve is nowhere further from the two moves than it is from their corner.
    const Axes slack =
        play_ + axesOf(Vec3::Constant(corner.reach), corner.shift.tail<2>().cwiseAbs());
    const auto why = [](const Pair& pair) {
        return say("{} may hit {} where the control rounds the corner before this move; stop "
                   "exactly there",
                   pair.first, pair.second);
    };

    for (const NcMove* move : {&before, &after}) {
        doubtSweep({.from = move->from, .to = move->move.to, .slack = slack}, cutter, cellsForPath,
                   why, report);
    }
}

void BodyCheck::pass(const NcMove& move, int cutter, const Report& report) {
    wasUnknown_ = true;
    const Machine& machine = chain_.machine();
    const double top = machine.axes[retractAxis_].travel[1];
    const unsigned unknown = move.unknownBefore | move.unknownAfter;

    checkMove(move, cutter, unknown, report);

    unsigned movingSlides = 0;
    for (int axis = 0; axis < 3; ++axis) {
        movingSlides |= machine.axes[axis].moves() ? 1U << axis : 0;
    }

    // The first retract is taken to be free, as the verdict's assumptions say. Once another slide
    // has been placed, the tool no longer rises from where it was left.
    const bool isWhereLeft = (movingSlides & ~unknown & ~(1U << retractAxis_)) == 0;
    const bool knowsHeight = (unknown >> retractAxis_ & 1U) == 0;
    const bool rises =
        move.named == 1U << retractAxis_ && move.move.to[retractAxis_] >= move.from[retractAxis_];
    if (!knowsHeight || (rises && isWhereLeft) || move.move.motion == Motion::Dwell) {
        return;
    }

    // No program can do better than to bring each axis to its first position at the top.
    bool movesKnownAxis = false;
    for (int axis = 0; axis < std::ssize(machine.axes); ++axis) {
        movesKnownAxis = movesKnownAxis ||
                         ((unknown >> axis & 1U) == 0 && move.from[axis] != move.move.to[axis]);
    }
    if (!movesKnownAxis && move.from[retractAxis_] >= top - nanometre) {
        assumesTopIsClear_ = true;
        return;
    }

    // The whole box between the ends holds any path that the control may take.
    const Axes middle = (move.from + move.move.to) / 2;
    Sweep sweep{.from = middle, .to = middle, .slack = play_ + (move.move.to - middle).cwiseAbs()};
    for (int axis = 0; axis < std::ssize(machine.axes); ++axis) {
        if ((unknown >> axis & 1U) != 0) {
            sweep.slack[axis] = infinity;
        }
    }

    const auto why = [&](const Pair&) {
        return say("the machine's bodies may be hit before every axis is known; first retract {} "
                   "alone to {}, and command every axis there",
                   machine.axes[retractAxis_].letter, numberText(top));
    };
    doubtSweep(sweep, cutter, cellsForUnknown, why, report);
}

std::vector<std::string> BodyCheck::assumptions() const {
    std::vector<std::string> sentences;
    for (const LinkBody& given : bodies_) {
        const Vec3 size = given.body.bounds().sizes();
        sentences.push_back(say("The file {} is {}, and that measures {:.0f} × {:.0f} × {:.0f} mm.",
                                fileNameOf(given.path), linkName(chain_.machine(), given.link),
                                size.x(), size.y(), size.z()));
    }

    sentences.insert(sentences.end(), resting_.begin(), resting_.end());
    if (assumesTopIsClear_) {
        sentences.push_back(say("With {} at the top of its travel, the machine's bodies meet "
                                "nothing on their way from where they were left.",
                                chain_.machine().axes[retractAxis_].letter));
    }
    return sentences;
}

} // namespace facetcam
