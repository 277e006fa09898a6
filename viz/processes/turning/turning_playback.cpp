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
        const double when = static_cast<double>(request.moment.move) + request.moment.share;
        Frame frame{.stock = meshAt(when, request.colourByDeviation),
                    .section = sectionAt(when, request.section, request.sectionAlong)};
        if (request.sectionAlong) {
            frame.section.series.push_back(edgeAt(request.moment));
        }
        return frame;
    }

    std::vector<Patch> surfaceAt(const Timeline::Moment& moment, const Progress&) override {
        const Mesh mesh = meshAt(static_cast<double>(moment.move) + moment.share, false);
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
    Mesh meshAt(double when, bool byDeviation) const {
        const auto height = [&](int row, int column) { return map_.heightAt(row, column, when); };
        const auto colour = [&](int row, int column) {
            const double w = height(row, column);
            if (byDeviation) {
                return deviationColour(run_.errorAt(map_, row, column, w), verification_.tolerance);
            }
            return depthColour(part_, w);
        };
        return turnedMesh(
            part_,
            {.rows = map_.rows(), .columns = map_.columns(), .height = height, .colour = colour});
    }

    /// The cutting edge as the section along the feed shows it, closed off a little above the
    /// blank.
    Chart::Series edgeAt(const Timeline::Moment& moment) const {
        const RoundEdge& edge = run_.lathe.edge;
        const ToolPlace place = run_.lathe.placeOf(verification_.timeline->axesAt(moment));
        const double half = edge.widthAt(std::max(edge.radius, 2 * (part_.blank - part_.lowest)));

        Chart::Series series{
            .name = say("Tool"), .style = Chart::Series::Style::Filled, .isBackdrop = true};
        constexpr int stepsASide = 24;
        for (int i = -stepsASide; i <= stepsASide; ++i) {
            const double side = half * i / stepsASide;
            const double height = place.w + edge.setBack(side)[0] - part_.blank;
            series.points.emplace_back(place.u + side, height / micrometre);
        }
        return series;
    }

    /// The cut and the design through a point of the work: along the feed, or round the spindle.
    Chart sectionAt(double when, const Vec3& point, bool alongFeed) const {
        // Two whole turns keep the row positive.
        const Angle azimuth = Angle::fromRadians(std::atan2(point.y(), point.x()));
        const double turn = (part_.toolAzimuth - azimuth).degrees() + 720;
        const int row = static_cast<int>(std::lround(turn / 360 * map_.rows())) % map_.rows();
        const double steps = (look_->uOf(point) - map_.uOf(0)) / (map_.uOf(1) - map_.uOf(0));
        const auto column = static_cast<int>(std::clamp(steps, 0.0, map_.columns() - 1.0));

        Chart chart{.title = say("Section at the tool"),
                    .xLabel = alongFeed ? say("Along the feed, mm") : say("Spindle angle, degrees"),
                    .yLabel = say("Height, µm"),
                    .series = {{.name = say("Cut")},
                               {.name = say("Design"), .style = Chart::Series::Style::Dashed}}};
        const auto plot = [&](double x, int atRow, int atColumn) {
            const double cut = map_.heightAt(atRow, atColumn, when);
            const double design =
                part_.at(map_.angleOf(atRow)).meet(map_.uOf(atColumn), part_.drop);
            chart.series[0].points.emplace_back(x, (cut - part_.blank) / micrometre);
            chart.series[1].points.emplace_back(x, (design - part_.blank) / micrometre);
        };

        if (alongFeed) {
            // With some air above the blank, for the tool.
            chart.include = {{map_.uOf(0), 0.25 * (part_.blank - part_.lowest) / micrometre}};
            for (int i = 0; i < map_.columns(); ++i) {
                plot(map_.uOf(i), row, i);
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
            plot(map_.angleOf(offset).degrees(), (row + offset + map_.rows()) % map_.rows(),
                 column);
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
