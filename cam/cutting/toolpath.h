#pragma once
#include "cam/machine/pose.h"
#include "core/base/figure.h"
#include "core/design/design.h"

namespace facetcam {

enum class Operation : std::uint8_t { Grooving, Roughing, Finishing };
constexpr std::array<const char*, 3> operationNames{"grooving", "roughing", "finishing"};

/// A straight move of the tool's reference point.
struct Step {
    Vec3 to;
    double feed;
    /// Whether it is meant to meet material.
    bool cuts;
};

/// Steps about one cell of a run, or about each in turn.
struct Segment {
    enum class At { First, Each, Last };
    At at;
    std::vector<Step> steps;
};

/// What the tool does to a run of cells at one pose. It starts and ends on the clearance plane.
struct Pattern {
    /// Indexes the toolpath's poses.
    int pose;
    Operation operation;
    std::vector<Segment> segments;

    /// Whether the cells are cut one by one, so that a run may be cut from either end or from its
    /// middle.
    bool cellByCell() const { return segments.size() == 1 && segments[0].at == Segment::At::Each; }

    int firstSite(const Segment& segment, int count) const {
        return segment.at == Segment::At::Last ? count - 1 : 0;
    }

    int siteCount(const Segment& segment, int count) const {
        return segment.at == Segment::At::Each ? count : 1;
    }
};

/// Like cells at equal steps, or the two ends of a groove.
struct Run {
    Vec3 anchor;
    Vec3 step;
    int count;
    int shape;
    /// Counted from 0 over the rows that have cells, or over the grooves.
    int row;
    /// Its first cell, or -1, and 1 or -1 from each cell to the next.
    int cell;
    int cellStep = 1;

    Run part(int first, int length) const {
        return {anchor + first * step, step, length, shape, row, cell + first * cellStep, cellStep};
    }

    Run reversed() const {
        return {anchor + (count - 1) * step,   -step,    count, shape, row,
                cell + (count - 1) * cellStep, -cellStep};
    }

    /// Where a pattern leaves the tool.
    Vec3 endOf(const Pattern& pattern) const {
        const Segment& last = pattern.segments.back();
        return anchor + (last.at == Segment::At::First ? 0 : count - 1) * step +
               last.steps.back().to;
    }

    /// The cell's place in the run, or -1.
    int placeOf(int wanted) const {
        const int place = (wanted - cell) * cellStep;
        return cell >= 0 && place >= 0 && place < count ? place : -1;
    }
};

/// How many cells get one pattern before the next pattern starts.
enum class Order { Cell, Row, Array };

struct Stage {
    Order order;
    /// For each layer, its pattern for each of the design's shapes.
    std::vector<std::vector<int>> layers;
};

/// All the tool's moves in the work frame, kept small by their repetition.
struct Toolpath {
    std::vector<Pose> poses;
    std::vector<Pattern> patterns;
    std::vector<Run> runs;
    std::vector<Stage> stages;
    /// Whether every second row may be cut backward.
    bool serpentine = false;
    std::vector<Figure> figures;
    std::vector<Problem> warnings;

    /// Adds a stage from patterns in the structure's own frame, turning them and their poses for
    /// each shape.
    void addStage(Order order, const std::vector<Pattern>& layers,
                  const std::vector<Pose>& ownPoses, const Design& design);
    /// Calls `visit(pattern, run)` in cutting order.
    void forEachPass(const std::function<void(int, const Run&)>& visit) const;

    /// The cells of all runs together.
    double siteCount() const;

    int rowCount() const { return runs.back().row + 1; }
};

} // namespace facetcam
