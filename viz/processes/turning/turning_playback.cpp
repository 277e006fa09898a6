#include "viz/processes/turning/turning_playback.h"

#include "cam/processes/turning/check/turning_run.h"
#include "cam/processes/turning/part/lathe_bodies.h"
#include "core/base/message.h"
#include "viz/meshes/deviation_colours.h"
#include "viz/processes/turning/part_look.h"
#include "viz/processes/turning/turned_meshes.h"

namespace facetcam {
namespace {

/// The diamond's box, cut back to its rake face and to flats that stand for its round flank.
Polyhedron roundNosedDiamond(const LatheBodies& bodies) {
    const TurnedPart& part = bodies.lathe.part;
    const RoundEdge& edge = bodies.lathe.edge;
    Polyhedron diamond(bodies.diamond);
    const Vec2 rake = edge.setBack(edge.halfWidth).normalized();
    diamond.clip({part.alongAxes(0, -rake[0], rake[1]), 0});

    constexpr int flatsASide = 12;
    const double half = std::asin(edge.halfWidth / edge.radius);
    for (int i = -flatsASide; i <= flatsASide; ++i) {
        const double angle = half * i / flatsASide;
        const double side = edge.radius * std::sin(angle);
        const Vec2 back = edge.setBack(side);
        const Vec3 onEdge = part.alongAxes(side, back[1], back[0]);
        const Vec3 outward =
            part.alongAxes(std::sin(angle), edge.clearance.tan(), -std::cos(angle));
        diamond.clip(Plane::through(onEdge, outward));
    }
    return diamond;
}

MachineModel::Parts latheParts(const Lathe& lathe) {
    const TurnedPart& part = lathe.part;
    const LatheBodies bodies(lathe);

    // With no Y slide, the drop is set by hand and is no part of the moves.
    MachineModel::Parts parts{
        .mounting = {Mat3::Identity(), lathe.origin},
        .offsets = {Vec3(0, lathe.machine.axes[1].moves() ? 0 : part.drop, 0)}};
    parts.diamonds.emplace_back().addSolid(roundNosedDiamond(bodies), colours::diamond);
    parts.holders.emplace_back().addSolid(Polyhedron(bodies.shank), colours::steel);
    parts.holders.back().addSolid(Polyhedron(bodies.holder), colours::steel);

    // A chuck whose size is only guessed is drawn as a small block behind the blank.
    const bool described = bodies.chuckIsDescribed;
    const double radius = described ? bodies.chuck.radius : 1.2 * part.blankBounds.max().x();
    const double back = part.blankBounds.min().z();
    const double front = described ? bodies.chuck.front : back;
    parts.table =
        Box(Vec3(-radius, -radius, back - 5), Vec3(radius, radius, front)).translated(lathe.origin);

    Polyhedron chuck(parts.table);
    for (int turn = 0; turn < 360 && described; turn += 6) {
        const Vec3 outward(degrees(turn).cos(), degrees(turn).sin(), 0);
        chuck.clip(Plane::through(lathe.origin + radius * outward, outward));
    }
    parts.carried.addSolid(chuck, colours::fixture);
    return parts;
}

class TurningPlayback : public Playback {
public:
    explicit TurningPlayback(const Verification& verification)
        : verification_(verification), run_(asOwn<TurningRun>(*verification.record)),
          map_(*run_.shown), part_(run_.lathe.part),
          model_(run_.lathe.machine, latheParts(run_.lathe)) {}

    Frame frame(const Request& request) override {
        const double when = static_cast<double>(request.moment.move) + request.moment.share;
        return {meshAt(when, request.colourByDeviation),
                sectionAt(when, request.section, request.sectionAlong)};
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

    double detailSize() const override { return std::max(5 * run_.lathe.edge.radius, 1.5); }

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
            return w < part_.blank - micrometre ? colours::cut : colours::stock;
        };
        return turnedMesh(
            part_,
            {.rows = map_.rows(), .columns = map_.columns(), .height = height, .colour = colour});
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
            for (int i = 0; i < map_.columns(); ++i) {
                plot(map_.uOf(i), row, i);
            }
            return chart;
        }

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
