#include "viz/processes/turning/turning_playback.h"

#include "cam/processes/turning/check/turning_run.h"
#include "cam/processes/turning/part/lathe_bodies.h"
#include "core/base/message.h"
#include "viz/meshes/deviation_colours.h"
#include "viz/process/playback.h"
#include "viz/processes/turning/part_look.h"
#include "viz/processes/turning/turned_meshes.h"

namespace facetcam {
namespace {

MachineModel::Parts latheParts(const Lathe& lathe) {
    const TurnedPart& part = lathe.part;
    const RoundEdge& edge = lathe.edge;
    const LatheBodies bodies(lathe);

    Polyhedron diamond(bodies.diamond);
    const Vec2 rake = edge.setBack(edge.halfWidth).normalized();
    diamond.clip({part.alongAxes(0, -rake[0], rake[1]), 0});
    const double half = std::asin(edge.halfWidth / edge.radius);
    for (int i = -12; i <= 12; ++i) {
        const double side = edge.radius * std::sin(half * i / 12);
        diamond.clip(
            Plane::through(part.alongAxes(side, edge.setBack(side)[1], edge.setBack(side)[0]),
                           part.alongAxes(std::sin(half * i / 12), edge.clearance.tan(),
                                          -std::cos(half * i / 12))));
    }
    MachineModel::Parts parts{
        .mounting = {Mat3::Identity(), lathe.origin},
        .offsets = {Vec3(0, lathe.machine.axes[1].moves() ? 0 : part.drop, 0)}};
    parts.diamonds.emplace_back().addSolid(diamond, colours::diamond);
    parts.holders.emplace_back().addSolid(Polyhedron(bodies.shank), colours::steel);
    parts.holders.back().addSolid(Polyhedron(bodies.holder), colours::steel);
    // A chuck whose size is only guessed is drawn as a small block behind the blank.
    const bool described = bodies.chuckIsDescribed;
    const double radius = described ? bodies.chuck.radius : 1.2 * part.blankBounds.max().x();
    const double back = part.blankBounds.min().z();
    parts.table = Box(Vec3(-radius, -radius, back - 5),
                      Vec3(radius, radius, described ? bodies.chuck.front : back))
                      .translated(lathe.origin);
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
            return byDeviation ? deviationColour(run_.errorAt(map_, row, column, w),
                                                 verification_.tolerance)
                   : w < part_.blank - micrometre ? colours::cut
                                                  : colours::stock;
        };
        return turnedMesh(part_, {map_.rows(), map_.columns(), height, colour});
    }

    Chart sectionAt(double when, const Vec3& point, bool alongFeed) const {
        const double turn =
            (part_.toolAzimuth - Angle::fromRadians(std::atan2(point.y(), point.x()))).degrees() +
            720;
        const int row = static_cast<int>(std::lround(turn / 360 * map_.rows())) % map_.rows();
        const double u = look_->uOf(point);
        const auto column = static_cast<int>(
            std::clamp((u - map_.uOf(0)) / (map_.uOf(1) - map_.uOf(0)), 0.0, map_.columns() - 1.0));
        Chart chart{say("Section at the tool"),
                    alongFeed ? say("Along the feed, mm") : say("Spindle angle, degrees"),
                    say("Height, µm"),
                    {{say("Cut")}, {say("Design"), {}, Chart::Series::Style::Dashed}}};
        const int count = alongFeed ? map_.columns() : look_->rowsShown(map_.rows(), 3);
        for (int i = 0; i < count; ++i) {
            const int atRow = alongFeed ? row : (row + i - count / 2 + map_.rows()) % map_.rows();
            const int atColumn = alongFeed ? i : column;
            const double x = alongFeed ? map_.uOf(i) : map_.angleOf(i - count / 2).degrees();
            chart.series[0].points.emplace_back(
                x, (map_.heightAt(atRow, atColumn, when) - part_.blank) / micrometre);
            chart.series[1].points.emplace_back(
                x,
                (part_.at(map_.angleOf(atRow)).meet(map_.uOf(atColumn), part_.drop) - part_.blank) /
                    micrometre);
        }
        return chart;
    }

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
