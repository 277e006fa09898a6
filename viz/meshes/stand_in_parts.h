#pragma once
#include "viz/meshes/stand_ins.h"

namespace facetcam {

/// The parts that stand-ins are built from. All are in the stance's frame, so Z is up on any
/// machine. Each is added to the link that it moves, and its guide to the link that it stands on.
class StandInParts {
public:
    StandInParts(const Chain& chain, const Rig& rig);

    /// From the machine frame.
    Placement toStance() const { return {stance_.transpose(), Vec3::Zero()}; }

    /// The length, in mm, to which all sizes are in proportion.
    double unit() const { return unit_; }

    /// An axis in the stance's frame. A slide's direction is the way that its link runs.
    Axis axisOf(int link) const;

    Box addBlock(int link, const Box& box, const Placement& place = {});
    Box addDrum(int link, const Vec3& from, const Vec3& to, double radius);
    /// A guide or a mark, in the colour of bare steel.
    void addSteel(int link, const Box& box, const Placement& place = {});
    /// Beside a slide: from where `beside` is at one end of the travel to where it is at the other.
    void addSlideArrow(int link, const Vec3& beside);
    void addRotaryArrow(int link, const Vec3& centre, double radius);

    /// Stacks slides, the outermost first, under a box or over it. Returns the last one's guide.
    /// No guide reaches out of `room`.
    Box addSlides(std::span<const int> links, Box carried, bool upward, const Box& room);
    /// A bed under these feet, with a plinth for each that ends above it.
    void addBed(std::span<const Box> feet);

    /// In the machine frame.
    StandIns finish();

private:
    Box addLevelSlide(int link, const Box& carried, double sense, const Box& room);
    Box addUprightSlide(int link, const Box& carried, double sense);
    void addArrow(int link, std::vector<Vec3> points);

    const Chain& chain_;
    Mat3 stance_;
    double unit_;
    StandIns made_;
};

/// The box's footprint, between two heights in either order.
Box withHeights(Box box, double one, double other);

} // namespace facetcam
