#include "viz/processes/turning/turning_playback.h"

#include "cam/processes/turning/check/turning_run.h"
#include "cam/processes/turning/part/lathe_rig.h"
#include "core/base/message.h"
#include "viz/meshes/deviation_colours.h"
#include "viz/processes/turning/part_look.h"
#include "viz/processes/turning/turned_meshes.h"

namespace facetcam {
namespace {

class TurningPlayback : public Playback {
public:
    explicit TurningPlayback(const Verification& verification)
        : verification_(verification), run_(asOwn<TurningRun>(*verification.record)),
          map_(*run_.shown), part_(run_.lathe.part), model_(run_.lathe.machine, rigOf(run_.lathe)) {
    }

    Frame frame(const Request& request) override {
        Frame frame{.stock = meshFor(request), .section = sectionAt(request)};
        if (request.sectionAlong) {
            addEdge(frame.section, request);
        }
        return frame;
    }

    std::vector<Patch> surfaceAt(const Timeline::Moment& moment, const Progress&) override {
        const Mesh mesh = meshFor({.moment = moment, .detail = Vec3::Zero()});
        std::vector<Patch> patches;
        for (const Mesh::Face& face : mesh.faces) {
            const Polygon polygon = mesh.polygon(face);
            patches.push_back({polygon, Plane::through(polygon[0], face.normal)});
        }
        return patches;
    }

    const MachineModel& machine() const override { return model_; }

    Box stockBounds() const override { return part_.blankBounds; }

    double detailSize() const override { return std::max(7 * run_.lathe.edge.radius, 1.5); }

    Bearings bearingsAt(const Vec3& point) const override { return look_->bearingsAt(point); }

    Site siteOf(std::int64_t move) const override {
        const Timeline& timeline = *verification_.timeline;
        const ToolPlace from = run_.lathe.placeOf(timeline.axesAt({move, 0}));
        const ToolPlace to = run_.lathe.placeOf(timeline[move].to);
        const bool isNearBlank = to.w < part_.blank + run_.lathe.edge.radius;
        return {.cuts = timeline[move].feed >= 0 && from.turn != to.turn && isNearBlank};
    }

    int trailLength() const override { return 60; }

    int cellAt(const Vec3&) const override { return -1; }

    /// One turn of the spindle.
    std::int64_t largeStep(std::int64_t from, int direction) const override {
        const Timeline& timeline = *verification_.timeline;
        std::int64_t move = from;
        while (move + direction >= 0 && move + direction < timeline.size() &&
               std::abs(timeline[move].to[3] - timeline[from].to[3]) < 360) {
            move += direction;
        }
        return move;
    }

private:
    /// The map's rows and columns to draw: a few pixels apart, and further where none is in view.
    std::pair<std::vector<int>, std::vector<int>> linesFor(const Request& request) const {
        // However small the part is drawn, it must still look round. Ours.
        constexpr int leastRows = 60;
        const int longestStride = std::max(1, map_.rows() / leastRows);
        // The shading is smooth, so a disc's gentle form needs fewer lines than a roller's
        // lenslets.
        const double spacing = (part_.hasCentre ? 8 : 3) * request.pixel;
        const auto strideFor = [&](double step, int most) {
            return static_cast<int>(std::clamp(spacing / step, 1.0, static_cast<double>(most)));
        };

        const double rim = part_.radiusAt(part_.span[1]);
        const int stride = strideFor(rim * map_.angleOf(1).radians(), longestStride);
        std::vector<int> rows;
        for (int row = 0; row < map_.rows();) {
            rows.push_back(row);
            const Vec3 point =
                part_.toWork(part_.span[1], part_.drop, part_.blank, map_.angleOf(row));
            const bool isOutOfView =
                !part_.hasCentre && (point - request.detail).head<2>().norm() > 1.5 * request.reach;
            row += isOutOfView ? longestStride - row % longestStride : stride;
        }

        const int last = map_.columns() - 1;
        std::vector<int> columns;
        for (int column = 0; column < last;
             column += strideFor(map_.uOf(1) - map_.uOf(0), std::max(1, last / 4))) {
            columns.push_back(column);
        }
        columns.push_back(last);
        return {rows, columns};
    }

    Mesh meshFor(const Request& request) const {
        const double when = static_cast<double>(request.moment.move) + request.moment.share;
        const auto lines = linesFor(request);
        const std::vector<int>& rows = lines.first;
        const std::vector<int>& columns = lines.second;

        TurnedGrid grid;
        for (const int row : rows) {
            grid.rows.push_back(static_cast<double>(row) / map_.rows());
        }
        for (const int column : columns) {
            grid.columns.push_back(column / (map_.columns() - 1.0));
        }

        Eigen::MatrixXd heights(rows.size(), columns.size());
        for (Eigen::Index i = 0; i < heights.rows(); ++i) {
            for (Eigen::Index j = 0; j < heights.cols(); ++j) {
                heights(i, j) = map_.heightAt(rows[i], columns[j], when);
            }
        }
        grid.height = [&](int i, int j) { return heights(i, j); };
        grid.colour = [&](int i, int j) {
            const double w = grid.height(i, j);
            if (request.colourByDeviation) {
                return deviationColour(run_.errorAt(map_, rows[i], columns[j], w),
                                       verification_.tolerance);
            }
            return depthColour(part_, w);
        };
        return turnedMesh(part_, grid);
    }

    /// Whether the section is asked for within reach of the edge.
    bool isAtTool(const Request& request) const {
        const Axes axes = verification_.timeline->axesAt(request.moment);
        return (model_.toolToWork(axes, 0).shift - request.section).norm() <=
               2 * run_.lathe.edge.radius;
    }

    /// Adds the cutting edge to the section along the feed, closed off a little above the blank.
    void addEdge(Chart& chart, const Request& request) const {
        const RoundEdge& edge = run_.lathe.edge;
        const Axes axes = verification_.timeline->axesAt(request.moment);
        ToolPlace place = run_.lathe.placeOf(axes);
        // Past the centre of a face, the tool cuts the section's own half from behind.
        place.u = part_.hasCentre ? std::abs(place.u) : place.u;
        const double half = edge.widthAt(std::max(edge.radius, 2 * (part_.blank - part_.lowest)));

        Chart::Series series{
            .name = say("Tool"), .style = Chart::Series::Style::Filled, .isBackdrop = true};
        constexpr int stepsASide = 24;
        for (int i = -stepsASide; i <= stepsASide; ++i) {
            const double side = half * i / stepsASide;
            const double height = place.w + edge.setBack(side)[0] - part_.blank;
            series.points.emplace_back(place.u + side, height / micrometre);
        }
        chart.series.push_back(series);

        // A plunge between two of the map's rows leaves no trace in it, so where the edge stands in
        // the section it takes the cut down with it.
        if (isAtTool(request) && verification_.gouge > verification_.tolerance) {
            for (Vec2& point : chart.series[0].points) {
                const double onEdge = place.w + edge.setBack(point.x() - place.u)[0] - part_.blank;
                point.y() = std::min(point.y(), onEdge / micrometre);
            }
        }
    }

    /// The cut and the design through a point of the work: along the feed, or round the spindle.
    Chart sectionAt(const Request& request) const {
        const double when = static_cast<double>(request.moment.move) + request.moment.share;
        const Vec3& point = request.section;
        const bool alongFeed = request.sectionAlong;

        // At the tool it is at the spindle's very angle, or a steep design would not fit the edge.
        const Angle azimuth = Angle::fromRadians(std::atan2(point.y(), point.x()));
        double turn = (part_.toolAzimuth - azimuth).degrees();
        if (isAtTool(request)) {
            turn = run_.lathe.placeOf(verification_.timeline->axesAt(request.moment)).turn;
        }
        const double inRows = (turn / 360 - std::floor(turn / 360)) * map_.rows();
        const int row = static_cast<int>(std::lround(inRows)) % map_.rows();
        const double steps = (look_->uOf(point) - map_.uOf(0)) / (map_.uOf(1) - map_.uOf(0));
        const auto column = static_cast<int>(std::clamp(steps, 0.0, map_.columns() - 1.0));

        Chart chart{.title = say("Section at the tool"),
                    .xLabel = alongFeed ? say("Along the feed, mm") : say("Spindle angle, degrees"),
                    .yLabel = say("Height, µm"),
                    .series = {{.name = say("Cut")},
                               {.name = say("Design"), .style = Chart::Series::Style::Dashed}}};
        const auto designAt = [&](Angle angle, int atColumn) {
            return part_.at(angle).meet(map_.uOf(atColumn), part_.drop);
        };
        // The nearest row tells what is left over the design, unless it is uncut.
        const auto plot = [&](double x, Angle angle, int atRow, int atColumn) {
            const double design = designAt(angle, atColumn);
            double cut = map_.heightAt(atRow, atColumn, when);
            if (cut < part_.blank) {
                cut = std::min(part_.blank, design + cut - designAt(map_.angleOf(atRow), atColumn));
            }
            chart.series[0].points.emplace_back(x, (cut - part_.blank) / micrometre);
            chart.series[1].points.emplace_back(x, (design - part_.blank) / micrometre);
        };

        if (alongFeed) {
            // With some air above the blank, for the tool.
            chart.include = {{map_.uOf(0), 0.25 * (part_.blank - part_.lowest) / micrometre}};
            for (int i = 0; i < map_.columns(); ++i) {
                plot(map_.uOf(i), degrees(turn), row, i);
            }
            return chart;
        }

        // The tool stands at the angle 0.
        chart.series.push_back(
            {.name = say("Tool"),
             .points = {{0, (map_.heightAt(row, column, when) - part_.blank) / micrometre}},
             .style = Chart::Series::Style::Dots,
             .isBackdrop = true});

        constexpr int lenslets = 3;
        const int count = look_->rowsShown(map_.rows(), lenslets);
        for (int i = 0; i < count; ++i) {
            const int offset = i - count / 2;
            const int atRow = (row + offset + map_.rows()) % map_.rows();
            plot(map_.angleOf(offset).degrees(), map_.angleOf(atRow), atRow, column);
        }
        return chart;
    }

    /// A copy, which keeps alive the record that the references below point into.
    Verification verification_;
    const TurningRun& run_;
    const DexelMap& map_;
    const TurnedPart& part_;
    std::unique_ptr<PartLook> look_ = lookOf(part_);
    MachineModel model_;
};

} // namespace

std::unique_ptr<Playback> turningPlayback(const Verification& verification) {
    return std::make_unique<TurningPlayback>(verification);
}

} // namespace facetcam
