#pragma once
// Whether two bodies of a machine stay apart while the axes move.
//
// Method: the space of the axes' positions is halved again and again into cells. No point of one
// body moves further against the other, within a cell, than the slides' steps together with each
// rotary's angle times its longest lever. A cell is clear if the bodies stand further apart than
// that at its middle. A move is clear if all the cells that it crosses are. Cells are judged when a
// move first needs them and then kept, since a program comes back to the same places many times.
//
// Invariant: nothing is sampled, so no contact is missed, however thin the bodies or fast the move.
//
// Tolerance: halving ends at cells so small that a contact reported is one within `bodyGap`.

#include "cam/machine/chain.h"
#include "core/cad/rigid_body.h"

namespace facetcam {

/// Bodies that come nearer than this, in mm, may be reported as touching. Ours.
constexpr double bodyGap = 0.1;

/// A body in the machine frame with all axes at zero, and the link that moves it.
struct CarriedBody {
    RigidBody body;
    int link;
};

/// The positions along a straight move, and all that differ from one by up to `slack` on each axis.
struct Sweep {
    Axes from;
    Axes to;
    Axes slack = Axes::Zero();
};

class PairClearance {
public:
    struct Contact {
        /// Of the sweep, and the axes there.
        double share;
        Axes axes;
        /// In the bed's frame. Empty if the search gave up, and so proved nothing either way.
        std::optional<Vec3> point;
    };

    /// The chain must outlive it.
    PairClearance(const Chain& chain, CarriedBody first, CarriedBody second);

    /// The first contact within the axes' travel, if any. It gives up after so many new cells.
    std::optional<Contact> firstContact(const Sweep& sweep, std::int64_t mostCells);
    /// A point at which one lies in the other, which the distance between surfaces cannot tell.
    std::optional<Vec3> pointInside(const Axes& axes) const;

    /// Whether they touch at every one of a spread of positions, as a carriage does its rails.
    bool alwaysTouch() const;
    /// Whether any of these axes, as bits, moves one against the other.
    bool dependsOn(unsigned axes) const;

    int firstLink() const { return first_.link; }

private:
    using Cell = Eigen::AlignedBox<double, 5>;

    /// The values of a node that are not the number of its first half.
    enum NodeState : std::int32_t { Unjudged = 0, Clear = -1 };

    void addLevers(const CarriedBody& carried, int other);
    /// For a sweep whose endless angles are about those of `whole_`.
    std::optional<Contact> searchTurn(const Sweep& sweep);
    /// `shares` is the stretch of the sweep that lies in the cell.
    std::optional<Contact> search(std::size_t node, const Cell& cell, const Sweep& sweep,
                                  const Vec2& shares);
    std::optional<Vec3> pointNear(const Axes& axes, double reach) const;

    const Chain& chain_;
    CarriedBody first_;
    CarriedBody second_;
    /// The most that a unit of each axis moves one body against the other, in mm.
    Axes levers_ = Axes::Zero();
    /// The axes' travel; one turn for a rotary that has more.
    Cell whole_{Axes::Zero(), Axes::Zero()};
    std::vector<std::int32_t> nodes_{Unjudged};
    /// Most moves stay in the cell of the move before.
    Cell lastClear_;
    std::int64_t cellsLeft_ = 0;
};

} // namespace facetcam
