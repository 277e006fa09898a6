// Lays out a mill, with a column behind the work, or a lathe, with a headstock facing the tool.
// Each branch is built from its end inward, so that every part finds room beyond those before it.
// The bare numbers are proportions, chosen by eye.
#include "viz/meshes/stand_ins.h"

#include "viz/meshes/stand_in_parts.h"

#include <ranges>

namespace facetcam {
namespace {

const Box& everywhere() {
    static const Box all(Vec3::Constant(-infinity), Vec3::Constant(infinity));
    return all;
}

class StandInLayout {
public:
    StandInLayout(const Chain& chain, const Rig& rig)
        : chain_(chain), parts_(chain, rig), unit_(parts_.unit()) {
        const Placement work = parts_.toStance() * rig.mounting;
        table_ = rig.table.placed(work).bounds();
        for (const Rig::Tool& tool : rig.tools) {
            const Placement place = chain.machine().tool(Axes::Zero(), tool.offset);
            holder_.extend(tool.holder.placed(parts_.toStance() * place).bounds());
        }
    }

    StandIns mill() {
        Box work = table_;
        for (const int link : inward(true, true)) {
            work = isUpright(link) ? addTurntable(link, work) : addCradle(link, work);
        }
        const Box workFoot = parts_.addSlides(inward(true, false), work, false, everywhere());

        const Vec3 nose(holder_.center().x(), holder_.center().y(), holder_.max().z());
        const double noseRadius = std::max(0.3 * unit_, holder_.sizes().head<2>().maxCoeff() / 2);
        Box head = parts_.addDrum(chain_.end(false), nose - 0.2 * holder_.sizes().z() * up(),
                                  nose + 0.7 * unit_ * up(), noseRadius);
        for (const int link : inward(false, true)) {
            head = isUpright(link) ? addTurret(link, head) : addSwivel(link, head, work);
        }

        parts_.addBed(std::array{workFoot, addColumn(head, work.merged(workFoot))});
        return parts_.finish();
    }

    StandIns lathe() {
        const int spindle = chain_.end(true);
        const double radius = table_.sizes().z() / 2;
        const Vec3 back(table_.min().x(), table_.center().y(), table_.center().z());
        const Vec3 mouth = back - 0.35 * unit_ * Vec3::UnitX();
        const double half = std::max(1.3 * radius, 0.8 * unit_);
        const double floor = back.z() - 1.5 * half;

        // The spindle's nose, with a key on it that shows it turning.
        const double nose = 0.85 * half;
        parts_.addDrum(spindle, mouth, back, nose);
        parts_.addSteel(spindle, Box(mouth + Vec3(0, -0.1 * nose, 0.8 * nose),
                                     back + Vec3(0.02 * unit_, 0.1 * nose, 1.04 * nose)));
        parts_.addRotaryArrow(spindle, (mouth + back) / 2, 1.35 * nose);
        const Box headstock = parts_.addBlock(
            chain_.parentOf(spindle),
            withHeights({mouth - Vec3(2.4 * unit_, half, 0), mouth + Vec3(0, half, 0)}, floor,
                        back.z() + half));
        const Box workFoot = parts_.addSlides(inward(true, false), headstock, false, everywhere());

        // The post takes the holder's rear half, whether that points along the spindle or across.
        const int along = holder_.center().x() > holder_.center().y() ? 0 : 1;
        Box post = grownBox(holder_, 0.3 * unit_);
        post.min()[along] = holder_.center()[along];
        post.max()[along] += 0.5 * unit_;
        post = parts_.addBlock(chain_.end(false), withHeights(post, floor, post.max().z()));

        Box room = everywhere();
        room.min().x() = workFoot.max().x();
        parts_.addBed(
            std::array{workFoot, parts_.addSlides(inward(false, false), post, false, room)});
        return parts_.finish();
    }

private:
    static Vec3 up() { return Vec3::UnitZ(); }

    /// A branch's rotaries, or its slides, with the outermost first.
    std::vector<int> inward(bool toWork, bool rotaries) const {
        std::vector<int> links;
        for (const int link : std::views::reverse(chain_.branch(toWork))) {
            if ((link >= 3) == rotaries) {
                links.push_back(link);
            }
        }
        return links;
    }

    /// Within about 45°.
    bool isUpright(int link) const { return std::abs(parts_.axisOf(link).direction.z()) > 0.7; }

    Vec3 axisAtHeight(int link, double z) const {
        const Axis axis = parts_.axisOf(link);
        return axis.point + axis.direction * (z - axis.point.z()) / axis.direction.z();
    }

    /// About a level rotary's pivot, with X along it, toward the back or the right.
    Placement frameOf(int link) const {
        const Axis axis = parts_.axisOf(link);
        Vec3 way = Vec3(axis.direction.x(), axis.direction.y(), 0).normalized();
        way *= way.sum() < 0 ? -1 : 1;

        Placement frame{.shift = axis.point};
        frame.turn << way, up().cross(way), up();
        return frame;
    }

    Box addTurntable(int link, const Box& carried) {
        const Vec3 top = axisAtHeight(link, carried.min().z());
        const Vec3 furthest = (carried.max() - top).cwiseMax(top - carried.min());
        const double radius = std::max(unit_, 1.05 * furthest.head<2>().norm());
        const Vec3 under = top - 0.3 * unit_ * up();

        // A key in the rim shows it turning.
        Box all = parts_.addDrum(link, under, top, radius);
        parts_.addSteel(link, Box(under + Vec3(-0.08 * radius, -1.04 * radius, 0),
                                  top + Vec3(0.08 * radius, -0.8 * radius, 0.02 * unit_)));
        parts_.addRotaryArrow(link, top, 1.18 * radius);
        return all.extend(parts_.addDrum(chain_.parentOf(link), under - 0.35 * unit_ * up(), under,
                                         0.8 * radius));
    }

    Box addCradle(int link, const Box& carried) {
        const Placement frame = frameOf(link);
        const Box held = Polyhedron(carried).placed(frame.inverse()).bounds();
        const double inner = std::max(held.max().x(), -held.min().x()) + 0.3 * unit_;
        const double outer = inner + 0.25 * unit_;
        const double end = outer + 0.7 * unit_;
        const double half = 0.8 * held.sizes().y() / 2;
        const double under = held.min().z() - 0.25 * unit_;
        const double floor = -std::hypot(half, std::min(under, 0.0)) - 0.5 * unit_;

        const int parent = chain_.parentOf(link);
        parts_.addBlock(link, {Vec3(-outer, -half, under), Vec3(outer, half, held.min().z())},
                        frame);
        for (const double side : {-1.0, 1.0}) {
            const Vec3 hub = side * Vec3::UnitX();
            parts_.addBlock(
                link, Box(Vec3(side * inner, -half, under)).extend(Vec3(side * outer, half, 0)),
                frame);
            parts_.addDrum(link, frame(inner * hub), frame(outer * hub), half);

            const double tower = 0.6 * unit_;
            parts_.addBlock(
                parent, Box(Vec3(side * outer, -tower, floor)).extend(Vec3(side * end, tower, 0)),
                frame);
            parts_.addDrum(parent, frame(outer * hub), frame(end * hub), tower);
            parts_.addDrum(link, frame(end * hub), frame((end + 0.1 * unit_) * hub), tower / 2);
        }

        parts_.addRotaryArrow(link, frame(end * Vec3::UnitX()), 0.9 * unit_);
        const Box base(Vec3(-end, -half, floor - 0.2 * unit_), Vec3(end, half, floor));
        return parts_.addBlock(parent, base, frame).extend(carried);
    }

    Box addTurret(int link, const Box& carried) {
        const Vec3 under = axisAtHeight(link, carried.max().z());
        const double radius = (carried.center() - under).head<2>().norm() + 0.6 * unit_;
        const Vec3 top = under + 0.35 * unit_ * up();

        parts_.addDrum(link, under, top, radius);
        parts_.addRotaryArrow(link, under, 1.2 * radius);
        return parts_.addDrum(chain_.parentOf(link), top, top + 0.5 * unit_ * up(), 0.6 * unit_);
    }

    /// A bracket that reaches round the work to a bearing on the axis.
    Box addSwivel(int link, const Box& carried, const Box& work) {
        const Placement frame = frameOf(link);
        const Box held = Polyhedron(carried).placed(frame.inverse()).bounds();
        const double near = work.sizes().head<2>().minCoeff() / 2 + 0.7 * unit_;
        const double far = near + 0.35 * unit_;
        const double half = std::max({held.max().y(), -held.min().y(), 0.35 * unit_});
        const double top = held.max().z() + 0.35 * unit_;

        parts_.addBlock(link, {Vec3(held.min().x(), -half, held.max().z()), Vec3(far, half, top)},
                        frame);
        parts_.addBlock(link, Box(Vec3(near, -half, 0)).extend(Vec3(far, half, held.max().z())),
                        frame);
        parts_.addDrum(link, frame(near * Vec3::UnitX()), frame(far * Vec3::UnitX()), 1.3 * half);
        parts_.addRotaryArrow(link, frame(near * Vec3::UnitX()), top + 0.3 * unit_);

        const double size = 0.7 * unit_;
        return parts_.addBlock(chain_.parentOf(link),
                               {Vec3(far, -size, -size), Vec3(far + size, size, size)}, frame);
    }

    /// The tool's slides: those that stand on Z hang at the arm's end, Z runs up the column, and
    /// the rest lie under that. Returns the foot.
    Box addColumn(Box head, const Box& work) {
        const std::vector<int> slides = inward(false, false);
        const auto lift = std::ranges::find(slides, 2);
        const bool lifts = lift != slides.end();
        const std::span<const int> under(lifts ? lift + 1 : slides.begin(), slides.end());
        const int columnLink = under.empty() ? bedLink : under.front();
        const int armLink = lifts ? 2 : columnLink;
        if (lifts) {
            head = parts_.addSlides({slides.begin(), lift}, head, true, everywhere());
        }

        // A column that runs forward must still stay behind the work.
        const bool runsForward = std::ranges::count(under, 1) > 0;
        const double forward = runsForward ? std::max(0.0, -parts_.axisOf(1).travel[0]) : 0;
        const double front = std::max(work.max().y() + forward, head.max().y()) + 0.7 * unit_;

        const double middle = head.center().x();
        const double half = std::max(head.sizes().x() / 2, 0.6 * unit_);
        const double low = head.max().z() - (inward(false, true).empty() ? 0 : 1.2 * unit_);
        const double high = low + 1.2 * unit_;
        const double armFront =
            inward(false, true).empty() ? head.min().y() - 0.2 * unit_ : head.center().y();
        parts_.addBlock(armLink,
                        {Vec3(middle - half, armFront, low), Vec3(middle + half, front, high)});

        const double rise = lifts ? std::max(0.0, parts_.axisOf(2).travel[1]) : 0;
        const double wide = half + 0.5 * unit_;
        const double face = front + (lifts ? 0.45 * unit_ : 0);
        const Box column = parts_.addBlock(
            columnLink, {Vec3(middle - wide, face, work.min().z()),
                         Vec3(middle + wide, face + 1.6 * unit_, high + rise + 0.6 * unit_)});

        if (lifts) {
            const double rails = front + 0.3 * unit_;
            parts_.addBlock(armLink, {Vec3(middle - wide, front, low - 0.4 * unit_),
                                      Vec3(middle + wide, rails, high + 0.4 * unit_)});
            for (const double x : {middle - half, middle + half}) {
                parts_.addSteel(columnLink, {Vec3(x - 0.12 * unit_, rails, column.min().z()),
                                             Vec3(x + 0.12 * unit_, face, column.max().z())});
            }
            const double level = column.max().z() - parts_.axisOf(2).travel[1];
            parts_.addSlideArrow(2, {middle + wide + 0.3 * unit_, column.max().y(), level});
        }
        return parts_.addSlides(under, column, false, everywhere());
    }

    const Chain& chain_;
    StandInParts parts_;
    double unit_;
    /// In the stance's frame. The second holds every tool's holder.
    Box table_;
    Box holder_;
};

} // namespace

StandIns standInsFor(const Chain& chain, const Rig& rig) {
    StandInLayout layout(chain, rig);
    return rig.isOnSpindle ? layout.lathe() : layout.mill();
}

Mat3 stanceOf(const Rig& rig) {
    Mat3 stance = Mat3::Identity();
    if (rig.isOnSpindle) {
        stance << Vec3::UnitZ(), Vec3::UnitX(), Vec3::UnitY();
    }
    return stance;
}

Rgb linkColour(int link) {
    // X, Y and Z are tinted as the view's axes are.
    constexpr std::array<Rgb, linkCount> tints{{{214, 156, 146},
                                                {148, 192, 156},
                                                {138, 172, 216},
                                                {226, 190, 116},
                                                {182, 158, 214},
                                                {168, 173, 181}}};
    return tints[link];
}

} // namespace facetcam
