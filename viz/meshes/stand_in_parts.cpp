#include "viz/meshes/stand_in_parts.h"

#include "core/base/message.h"
#include "core/design/tile_grid.h"

namespace facetcam {
namespace {

constexpr Rgb bareSteel{222, 226, 232};

double standInUnit(const Machine& machine, const Rig& rig) {
    double longest = 0;
    for (int axis = 0; axis < 3; ++axis) {
        longest = std::max(longest, machine.axes[axis].travel[1] - machine.axes[axis].travel[0]);
    }
    constexpr double shareOfTravel = 0.18;
    return std::max(shareOfTravel * longest, rig.table.bounds().sizes().maxCoeff() / 2);
}

std::string travelLabel(const Axis& axis, bool isRotary) {
    if (!axis.travel.allFinite()) {
        return say("+{}, endless", axis.letter);
    }
    // As in ISO 841, a prime marks a slide that moves the work, and so runs against its axis.
    const char* prime = !isRotary && axis.carriesWork ? "′" : "";
    return say("+{}{}, {:g} to {:g}{}", axis.letter, prime, axis.travel[0], axis.travel[1],
               isRotary ? "°" : " mm");
}

} // namespace

Box withHeights(Box box, double one, double other) {
    box.min().z() = std::min(one, other);
    box.max().z() = std::max(one, other);
    return box;
}

StandInParts::StandInParts(const Chain& chain, const Rig& rig)
    : chain_(chain), stance_(stanceOf(rig)), unit_(standInUnit(chain.machine(), rig)) {}

Axis StandInParts::axisOf(int link) const {
    Axis axis = chain_.machine().axes[link];
    if (link < 3) {
        axis.direction = Vec3::Unit(link) * (axis.carriesWork ? -1 : 1);
    }
    axis.direction = toStance()(axis.direction);
    axis.point = toStance()(axis.point);
    return axis;
}

Box StandInParts::addBlock(int link, const Box& box, const Placement& place) {
    made_.meshes[link].addSolid(Polyhedron(box).placed(place), linkColour(link));
    return placedBox(box, place);
}

Box StandInParts::addDrum(int link, const Vec3& from, const Vec3& to, double radius) {
    Mesh& mesh = made_.meshes[link];
    const std::size_t before = mesh.points.size();
    mesh.addCylinder(from, to, radius, linkColour(link));
    return boundsOf(std::span(mesh.points).subspan(before));
}

void StandInParts::addSteel(int link, const Box& box, const Placement& place) {
    made_.meshes[link].addSolid(Polyhedron(box).placed(place), bareSteel);
}

void StandInParts::addArrow(int link, std::vector<Vec3> points) {
    Rgb dark = linkColour(link);
    for (std::uint8_t& channel : dark) {
        channel = static_cast<std::uint8_t>(std::max(0.0, 1.5 * channel - 150));
    }
    made_.arrows[link] = {.style = Note::Style::Arrow,
                          .points = std::move(points),
                          .colour = dark,
                          .text = travelLabel(chain_.machine().axes[link], link >= 3)};
}

void StandInParts::addSlideArrow(int link, const Vec3& beside) {
    const Axis axis = axisOf(link);
    addArrow(link,
             {beside + axis.travel[0] * axis.direction, beside + axis.travel[1] * axis.direction});
}

void StandInParts::addRotaryArrow(int link, const Vec3& centre, double radius) {
    const Axis axis = axisOf(link);
    const bool goesRound = axis.travel[1] - axis.travel[0] >= 360;
    const Vec2 range = goesRound ? Vec2(-300, -40) : axis.travel;

    // Zero is straight up, or on an upright axis toward the front.
    const Vec3 toZero = std::abs(axis.direction.z()) > 0.7 ? -Vec3::UnitY() : Vec3(Vec3::UnitZ());
    const Vec3 spoke = radius * axis.direction.cross(toZero).cross(axis.direction).normalized();

    constexpr int steps = 36;
    std::vector<Vec3> points;
    for (int i = 0; i <= steps; ++i) {
        const Angle angle = degrees(std::lerp(range[0], range[1], static_cast<double>(i) / steps));
        points.emplace_back(centre + rotation(axis.direction, angle) * spoke);
    }
    addArrow(link, std::move(points));
}

Box StandInParts::addLevelSlide(int link, const Box& carried, double sense, const Box& room) {
    const Axis axis = axisOf(link);
    const double level = sense > 0 ? carried.max().z() : carried.min().z();
    const double railTop = level + sense * 0.35 * unit_;
    const Box carriage =
        addBlock(link, withHeights(grownBox(carried, 0.15 * unit_), level, railTop));

    const Box swept = carriage.translated(axis.travel[0] * axis.direction)
                          .merged(carriage.translated(axis.travel[1] * axis.direction));
    const Box guide =
        withHeights(swept.intersection(room), railTop, railTop + sense * 0.15 * unit_);

    const int across = std::abs(axis.direction.x()) > 0.5 ? 1 : 0;
    for (const double share : {0.2, 0.8}) {
        const double middle = std::lerp(guide.min()[across], guide.max()[across], share);
        Box rail = guide;
        rail.min()[across] = middle - 0.12 * unit_;
        rail.max()[across] = middle + 0.12 * unit_;
        addSteel(chain_.parentOf(link), rail);
    }

    // On the side that the usual view shows: the front, or the right.
    Vec3 beside = carriage.center();
    beside[across] = across == 1 ? guide.min().y() - 0.2 * unit_ : guide.max().x() + 0.2 * unit_;
    beside.z() = guide.min().z();
    addSlideArrow(link, beside);
    return guide;
}

Box StandInParts::addUprightSlide(int link, const Box& carried, double sense) {
    const Axis axis = axisOf(link);
    const double level = sense > 0 ? carried.max().z() : carried.min().z();
    const Vec2 reach = sense * axis.direction.z() * axis.travel;
    const double length = axis.travel[1] - axis.travel[0] + unit_;

    // A post that runs in a sleeve.
    const double plate = level + sense * 0.3 * unit_;
    addBlock(link, withHeights(carried, level, plate));
    const Box post = grownBox(Box(carried.center()), 0.6 * unit_);
    addSteel(link, withHeights(post, plate, plate + sense * length));

    const double mouth = plate + sense * reach.maxCoeff();
    const Box sleeve = addBlock(chain_.parentOf(link), withHeights(grownBox(post, 0.3 * unit_),
                                                                   mouth, mouth + sense * length));
    addSlideArrow(link, {carried.max().x() + 0.3 * unit_, carried.min().y(), level});
    return sleeve;
}

Box StandInParts::addSlides(std::span<const int> links, Box carried, bool upward, const Box& room) {
    const double sense = upward ? 1 : -1;
    for (const int link : links) {
        const bool isUpright = std::abs(axisOf(link).direction.z()) > 0.5;
        carried = isUpright ? addUprightSlide(link, carried, sense)
                            : addLevelSlide(link, carried, sense, room);
    }
    return carried;
}

void StandInParts::addBed(std::span<const Box> feet) {
    Box all;
    for (const Box& foot : feet) {
        all.extend(foot);
    }

    const double top = all.min().z();
    for (const Box& foot : feet) {
        addBlock(bedLink, withHeights(foot, top, foot.min().z()));
    }
    const Box bed =
        addBlock(bedLink, withHeights(grownBox(all, 0.2 * unit_), top - 0.7 * unit_, top));

    // Arrows are drawn over everything, so those of the bed's own slides go out to its edges.
    for (auto& [link, arrow] : made_.arrows) {
        const Vec3 way = axisOf(link).direction;
        if (link >= 3 || chain_.parentOf(link) != bedLink || std::abs(way.z()) > 0.5) {
            continue;
        }
        for (Vec3& point : arrow.points) {
            point = std::abs(way.x()) > 0.5 ? Vec3(point.x(), bed.min().y(), bed.center().z())
                                            : Vec3(bed.max().x(), point.y(), bed.center().z());
        }
    }
}

StandIns StandInParts::finish() {
    const Placement toMachine = toStance().inverse();
    for (Mesh& mesh : made_.meshes) {
        mesh.place(toMachine);
    }
    for (auto& [axis, arrow] : made_.arrows) {
        arrow = arrow.placed(toMachine);
    }
    return std::move(made_);
}

} // namespace facetcam
