#pragma once
#include "cam/process/verification.h"
#include "viz/drawing/chart.h"
#include "viz/meshes/machine_model.h"

namespace facetcam {

/// A recorded verification, as pictures. For one thread at a time, but for the const functions.
class Playback {
public:
    struct Request {
        Timeline::Moment moment;
        /// Where a large part is drawn in detail, and how far round that is in view.
        Vec3 detail;
        double reach = infinity;
        /// The size of a pixel, in mm. What is smaller may be left out.
        double pixel = 0;
        /// Where the section goes through.
        Vec3 section;
        /// Whether the user chose "Section along" and not "Section across".
        bool sectionAlong = true;
        bool colourByDeviation = false;
    };

    struct Frame {
        /// In the work frame.
        Mesh stock;
        Chart section;
        /// The design's line in that section, where a fault is large enough to be seen against it.
        Notes profile = {};
    };

    /// What a move works on.
    struct Site {
        /// Whether it feeds inside the blank, and so is no link through the air.
        bool cuts = false;
        /// Counted from 0; -1 if the move belongs to no one row, or to no one cell.
        int row = -1;
        int cell = -1;
    };

    /// The ways out of the surface at a place, to the side from which its profile shows, and to
    /// where one sees both the cut and the tool.
    struct Bearings {
        Vec3 outward;
        Vec3 sideways;
        Vec3 oblique;
    };

    virtual ~Playback() = default;

    virtual Frame frame(const Request& request) = 0;
    /// The stock as it is cut by then, for saving as STL.
    virtual std::vector<Patch> surfaceAt(const Timeline::Moment& moment,
                                         const Progress& progress) = 0;
    virtual const MachineModel& machine() const = 0;
    virtual Box stockBounds() const = 0;
    /// The size of what the tool works on, in mm, for a close-up.
    virtual double detailSize() const = 0;
    /// The point and the result are in the frame of a close view.
    virtual Bearings bearingsAt(const Vec3& point) const = 0;
    virtual Site siteOf(std::int64_t move) const = 0;
    /// How many moves of the path to show on each side of the tool.
    virtual int trailLength() const = 0;
    /// The cell under a point of the work frame, counted from 0; -1 where the job has no cells.
    virtual int cellAt(const Vec3& point) const = 0;
    /// The move, forward or back, that starts the next cell or the next turn of the spindle.
    virtual std::int64_t largeStep(std::int64_t from, int direction) const = 0;
};

} // namespace facetcam
