#pragma once
#include "cam/processes/turning/part/turned_part.h"
#include "viz/process/playback.h"

namespace facetcam {

/// How a turned shape is laid out in pictures. A disc is seen whole, from the front. A roller's
/// side is unrolled, and only a few of its many like lenslets are shown.
class PartLook {
public:
    virtual ~PartLook() = default;

    /// Of a map's two axes.
    virtual std::pair<std::string, std::string> mapLabels() const = 0;
    /// Where a place of the work lies on a map, in mm.
    virtual Vec2 onMap(double u, Angle azimuth) const = 0;
    /// The `w` from which a map counts heights.
    virtual double heightZero() const = 0;

    /// What shows that many lenslets: a stretch of `u`, degrees of the spindle, and rows out of
    /// those of a whole turn.
    virtual Vec2 spanShown(int lenslets) const = 0;
    virtual double degreesShown(int lenslets) const = 0;
    virtual int rowsShown(int rows, int lenslets) const = 0;
    /// How many of a turn's rows one spot of a map stands for.
    virtual int rowsASpot(int rows) const = 0;

    /// For a point of the work frame.
    virtual double uOf(const Vec3& point) const = 0;
    /// For a point of a close view.
    virtual Playback::Bearings bearingsAt(const Vec3& point) const = 0;
    /// The rows and columns of the design's mesh.
    virtual Eigen::Vector2i meshCounts() const = 0;
    /// The blank's outline, as `u` and `w`, from the spindle's axis to where the cut begins.
    virtual std::vector<Vec2> outlineBefore() const = 0;
    /// The same from the blank's outer end back to the axis.
    virtual std::vector<Vec2> outlineAfter() const = 0;
};

/// The part must outlive it.
std::unique_ptr<PartLook> lookOf(const TurnedPart& part);

} // namespace facetcam
