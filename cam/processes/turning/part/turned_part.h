#pragma once
#include "cam/process/process.h"
#include "core/surfaces/surface.h"

namespace facetcam {

class RoundEdge;

/// Where the tool's front point is: along the feeding and plunging axes, and the angle through
/// which the work has turned.
struct ToolPlace {
    double u;
    double w;
    /// In degrees, rising as the material runs into the rake face.
    double turn;
};

/// Places at equal steps of `u` and of the spindle's angle in degrees.
struct PartGrid {
    Vec2 first;
    Vec2 step;
    Eigen::Vector2i counts;
};

/// Bounds on the grids that measure and draw the form,
/// where a shape's features do not set their counts.
struct GridLimits {
    int leastFormColumns;
    int leastShownColumns;
    int mostShownRows;
};

/// A disc or a roller as the tool meets it. Both are described along the axis that feeds (`u`: X on
/// a disc, Z on a roller), along Y, and along the axis that plunges (`w`), from the work origin,
/// with the spindle at an angle. All that differs between the two is behind this interface.
class TurnedPart {
public:
    /// What a shape works out once for a spindle angle,
    /// and needs for every line that meets it there.
    using Stance = std::array<Vec2, 2>;

    /// The part with the spindle standing at one angle.
    class View {
    public:
        View(const TurnedPart& part, Stance stance) : part_(&part), stance_(std::move(stance)) {}

        /// The `w` at which a line along that axis first meets the design;
        /// `nowhere` if it never does.
        double meet(double u, double y) const { return part_->meet(stance_, u, y); }

        /// The design's slopes along `u` and along Y.
        Vec2 slopes(double u, double y) const;

        /// What turns a distance along `w` into one along the normal.
        double normalShare(double u, double y) const {
            return 1 / std::sqrt(1 + slopes(u, y).squaredNorm());
        }

    private:
        const TurnedPart* part_;
        Stance stance_;
    };

    /// Where the edge crosses a line of the stock.
    struct Crossing {
        /// Infinite if the edge does not reach the line.
        double w = infinity;
        /// The degrees by which that point of a raked edge trails its front.
        double lag = 0;
    };

    static constexpr double nowhere = -1e6;

    virtual ~TurnedPart() = default;

    /// The view refers to this part, which must outlive it.
    View at(Angle spindle) const;
    /// Where a point of the machine's frame lies in the work, with the spindle at that angle.
    Vec3 toWork(double u, double y, double w, Angle spindle) const;

    /// The design's slope along `u`, at a point of the work.
    Angle feedSlopeAt(const Vec3& point) const;

    /// As X, Y and Z.
    Vec3 alongAxes(double u, double y, double w) const {
        return feedAxis == 0 ? Vec3(u, y, w) : Vec3(w, y, u);
    }

    /// Whether a `u` lies over the blank.
    bool overBlank(double u) const { return std::abs(u) <= halfBlank; }

    /// How far from the spindle's axis the blank is cut at `u`.
    virtual double radiusAt(double u) const = 0;
    /// How far a point of the edge stands from that axis; negative once it is past the centre.
    virtual double leverOf(const ToolPlace& place, double side) const = 0;
    /// In proportion to the area that a line of the stock at `u` stands for.
    virtual double areaAt(double u) const = 0;
    /// The `w` of the blank's surface at a Y.
    virtual double blankAt(double y) const = 0;
    /// How far the blank has fallen away under a point that trails the tool's front by `behind`.
    virtual double fallBehind(double behind) const = 0;
    /// For the line at `line` along `u`, which is negative where the edge is past the centre.
    virtual Crossing crossing(const RoundEdge& edge, double u, double w, double line,
                              double sign) const = 0;

    /// The lowest `w` of the job's own path, which on a convex rim lies below the design's.
    virtual double lowestOfPath(const RoundEdge& edge) const = 0;
    /// The Z nearest to the chuck that the job's own path takes a tool of these bounds to.
    virtual double nearestToChuck(const Box& tool, double pathLowest) const = 0;
    /// The `w` above which a tool at that Y clears the blank and the chuck,
    /// whose radius may be infinite.
    virtual double clearHeight(double chuckRadius, double chuckFront, double y) const = 0;

    /// The places at which to ask whether a tool fits.
    virtual PartGrid adviceGrid() const = 0;

    /// The least drop that gives the job's tool its clearance, if a drop can.
    virtual std::optional<double> leastDrop(const Settings&) const { return std::nullopt; }

    /// The surface over X and Y. Throws InputError for a shape that has none.
    virtual const Surface& face() const = 0;

    /// That surface as its drawing has it, before any tilt. Null for a shape that has none.
    virtual const Surface* drawnFace() const { return nullptr; }

    /// A roller's lenslets; 0 for a disc.
    virtual std::size_t cellCount() const = 0;
    virtual PartModel model() const = 0;
    /// Those that only this shape has.
    virtual std::vector<Figure> figures(const Settings& job) const = 0;

    virtual std::vector<Problem> warnings() const { return {}; }

    /// Throws InputError if a fast tool servo cannot cut this shape.
    virtual void checkTakesServo() const {}

    /// The machine's axis for `u`.
    int feedAxis = 0;
    /// Whether the tool feeds toward the spindle's axis. Its edge then passes the centre, the
    /// cutting speed vanishes there, and the chuck lies behind the cut and not beside it.
    bool hasCentre = false;
    /// The tool's Y, and where it meets the blank about the spindle's axis.
    double drop = 0;
    Angle toolAzimuth;

    /// The `u` over which the design is cut.
    Vec2 span;
    /// The `u` at which a pass starts and ends.
    Vec2 pass;
    /// The `u` to which the design holds on either side, and to which the blank reaches.
    double designEnd = 0;
    double halfBlank = 0;
    /// The `w` of the blank's surface and of the design's lowest point.
    double blank = 0;
    double lowest = 0;
    /// In the work frame.
    Box blankBounds;

    /// The width of the smallest feature.
    double detail = 0;
    /// The longest stretch round the spindle in which no feature can hide.
    double longestArc = 0;
    GridLimits gridLimits{};
    /// As in Surface, for a design that was fitted to points.
    std::optional<Vec2> residual;
    /// What that fit may add to a leftover and to a gouge.
    Vec2 misfit = Vec2::Zero();

protected:
    /// The angle lies within one turn.
    virtual Stance stanceAt(Angle spindle) const = 0;
    virtual double meet(const Stance& stance, double u, double y) const = 0;
};

bool isRoller(const Settings& job);
/// Throws InputError.
std::shared_ptr<const TurnedPart> turnedPartOf(const Settings& job);

} // namespace facetcam
