#pragma once
// An upper bound on what a turned surface has left on it.
//
// Method: the turn is divided into sectors. Each time the edge crosses a whole sector near the
// design, it is kept as one curve, raised by the most that it lifted off on the way. The curves'
// lower envelope is highest at a cusp where two of them meet, and those are searched for.
//
// Invariant: the stock lies under every curve of its sector, so dropping some of them only loosens
// the bound. A sector with no curve at all is bounded only by the blank.
//
// Tolerance: a crossing is kept if it stays within twice the job's tolerance of the design, since a
// higher one cannot help to meet it. Two noses meet in closed form; elsewhere bisection is used.

#include "cam/processes/turning/check/edge_gauge.h"
#include "core/base/progress.h"

namespace facetcam {

/// Bounds the material that a lathe leaves anywhere, between the lines of the form's grid too.
class CuspBound {
public:
    struct Highest {
        /// Along the normal, at a point of the work frame.
        double leftover = 0;
        Vec3 point = Vec3::Zero();
    };

    CuspBound(const Lathe& lathe, int mostSectors, double tolerance);

    /// Takes the path's readings in order. `lift` is how much higher the tool may
    /// be on the way to this one.
    void add(const EdgeGauge::Reading& reading, double lift);

    /// Tells that the next reading does not follow on from the last.
    void interrupt() { started_ = entered_ = false; }

    /// Uses up the crossings, so it can be asked only once.
    Highest highest(const Progress& progress);

private:
    /// Ends the crossing under way at the sector's border `row`, and begins the next.
    void cross(std::int64_t row, const ToolPlace& place, double gap, double normalShare);
    /// Stores a curve, as the front point's `u` and `w`, with each sector that it cuts.
    void keep(std::int64_t row, double u, double w);
    Highest highestIn(int row);
    /// The `u` beyond which the second curve is the lower one.
    double meeting(const Vec2& first, const Vec2& second) const;

    const Lathe& lathe_;
    double tolerance_;
    int rows_;
    /// For each sector, the front point's `u` and `w` at each crossing.
    std::vector<std::vector<Vec2>> crossings_;
    std::int64_t kept_ = 0;
    EdgeGauge::Reading last_{};
    bool started_ = false;
    /// Of the crossing under way: the row and `u` at which it began, its largest gap,
    /// and the range of its `u`.
    bool entered_ = false;
    std::int64_t entryRow_ = 0;
    double entryU_ = 0;
    double largestGap_ = 0;
    Vec2 range_ = Vec2::Zero();
};

} // namespace facetcam
