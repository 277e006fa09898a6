// Diamond shifting cutting of hexagonal cube corners on three linear axes, after Xia et al. (2023).
//
// Method. A fixture tilts the work until one cube edge stands upright, along the corner tool's
// major edge. Each row is first opened as a straight groove. The tool then zigzags along it, with
// crests between the cells and valleys that deepen to the apexes. The major edge forms facets 1 and
// 2, and the minor edge forms facet 3.
//
// Invariant. The tool's corner cuts in the plane of the row's third facets, and always toward +Y.
// The crests stay on the groove's wall, so no layer touches the ridge between two cells. The path
// is exact and has no tolerance of its own.
#include "cam/cutting/job_keys.h"
#include "cam/processes/array/strategies/layers.h"
#include "cam/processes/array/strategies/pattern_builder.h"
#include "cam/processes/array/strategies/runs.h"
#include "cam/processes/array/strategies/strategy.h"
#include "cam/processes/array/strategies/strategy_keys.h"
#include "cam/processes/array/strategies/tool_checks.h"
#include "cam/processes/array/tools/tool_keys.h"
#include "core/base/message.h"
#include "core/structures/cube_corner.h"
#include "core/structures/structure_keys.h"

namespace facetcam {
namespace {

/// The major edge lies along the cube edge that facets 1 and 2 share.
Pose shiftingPose(const Settings& job) {
    const Vec3 major = CubeCorner(job).edges[2];
    const Vec3 x = Vec3::UnitY().cross(major).normalized();
    Pose pose{Mat3(), Vec3::UnitZ()};
    pose.toolAxes << x, major.cross(x), major;
    return pose;
}

/// Every stroke of a row lies in the plane of its third facets. A level is a distance up that
/// plane from the apexes.
class RowCutter {
public:
    RowCutter(const Settings& job, const Design& design)
        : job_(job), design_(design), cube_(job), uphill_(Vec3::UnitY().cross(cube_.normals[2])),
          out_(cube_.edges[0] / cube_.edges[0].dot(uphill_)),
          in_(cube_.edges[1] / cube_.edges[1].dot(uphill_)),
          crest_(design.lattice.pitch.y() / (out_ - in_).y()),
          finishDepth_(job.number(keys::process::finishDepth)) {}

    /// The straight groove, in layers from the top face down to the level of the crests.
    Pattern grooves() const {
        const double top = (design_.rise - cube_.apex.z()) / uphill_.z();
        const double last = crest_ + finishDepth_;
        const int layers = layerCount(top - last, job_.number(keys::process::roughDepth),
                                      keys::process::roughDepth);

        PatternBuilder path(job_, design_, 0, Operation::Grooving);
        // The fast layers keep their ramps off the facets, which the last one finishes.
        for (int layer = layers - 1; layer >= 0; --layer) {
            const double level = last + (top - last) * layer / layers;
            groove(path, level, finishDepth_, job_.number(keys::process::grooveFeed));
        }
        if (crest_ < top) {
            groove(path, crest_, 0, job_.number(keys::process::grooveFinishFeed));
        }
        return path.pattern();
    }

    /// The share of the way from the groove's wall to the apex after each layer. The steps fall
    /// evenly from the roughing depth to the finishing depth.
    std::vector<double> valleyShares() const {
        const double first = job_.number(keys::process::roughDepth);
        const int count = layerCount(crest_, (first + finishDepth_) / 2, keys::process::roughDepth);

        std::vector<double> shares;
        shares.reserve(count);
        double sum = 0;
        for (int layer = 0; layer < count; ++layer) {
            const double along = layer / std::max(1.0, count - 1.0);
            sum += std::lerp(first, finishDepth_, along);
            shares.push_back(sum);
        }

        // Scaled so, the last layer ends exactly in the apex.
        for (double& share : shares) {
            share /= sum;
        }
        return shares;
    }

    /// One pass along the whole run for each share, from crest to valley to crest.
    Pattern zigzags(std::span<const double> shares, Operation operation) const {
        PatternBuilder path(job_, design_, 0, operation);
        const double feed = feedOf(job_, operation);
        for (const double share : shares) {
            path.at(Segment::At::First);
            path.descend(cube_.apex + crest_ * in_, Vec3::UnitZ(), feed);

            path.at(Segment::At::Each);
            path.cut(valley(share), feed);
            path.cut(cube_.apex + crest_ * out_, feed);

            path.at(Segment::At::Last);
            path.lift(Vec3::UnitZ(), feed);
        }
        return path.pattern();
    }

    /// One cell by itself, in nested V shapes that start and end on the groove's wall.
    Pattern vees(std::span<const double> shares, Operation operation) const {
        PatternBuilder path(job_, design_, 0, operation);
        const double feed = feedOf(job_, operation);
        // The way back to the next layer's start is lifted, so that it does not rub on facet 3.
        const Vec3 hop(0, 0, job_.number(keys::process::roughDepth));

        for (const double share : shares) {
            const Vec3 entry = valley(share) + share * crest_ * in_;
            if (share == shares.front()) {
                path.descend(entry, Vec3::UnitZ(), feed);
            } else {
                path.link(path.position() + hop, feed);
                path.link(entry + hop, feed);
                path.ease(entry, feed);
            }

            path.cut(valley(share), feed);
            path.cut(valley(share) + share * crest_ * out_, feed);
        }
        path.lift(Vec3::UnitZ(), feed);
        return path.pattern();
    }

    std::vector<StageZone> stages() const {
        const std::vector<double> shares = valleyShares();
        const Vec3 roughValley = valley(shares.size() > 1 ? shares[shares.size() - 2] : 0);
        const Vec3 rise = (in_ + out_) / 2;

        const auto aboveLevel = [&](double level) {
            return Region{above(cube_.apex + level * rise, Vec3::UnitY())};
        };
        std::vector<StageZone> all{{.feedName = phrase("the grooving feed"),
                                    .feed = job_.number(keys::process::grooveFeed),
                                    .lift = rise * finishDepth_ / out_.y(),
                                    .bounds = aboveLevel(crest_ + finishDepth_)},
                                   {.feedName = phrase("the last groove's feed"),
                                    .feed = job_.number(keys::process::grooveFinishFeed),
                                    .lift = Vec3::Zero(),
                                    .bounds = aboveLevel(crest_)}};

        const std::vector<StageZone> inCells = cellStages(roughValley);
        all.insert(all.end(), inCells.begin(), inCells.end());
        return all;
    }

private:
    /// Cell by cell, roughing leaves an even layer. A zigzag leaves one that thins to
    /// nothing at each crest.
    std::vector<StageZone> cellStages(const Vec3& roughValley) const {
        if (orderOf(job_) == Order::Cell) {
            return roughThenFinish(job_, roughValley - cube_.apex);
        }

        const Region aboveZigzag{above(roughValley, cube_.apex + crest_ * in_ - roughValley),
                                 above(roughValley, cube_.apex + crest_ * out_ - roughValley)};
        return roughThenFinish(job_, Vec3::Zero(), aboveZigzag);
    }

    /// What lies uphill of the plane that the major edge sweeps along `way` through the point.
    Plane above(const Vec3& point, const Vec3& way) const {
        const Vec3 normal = way.cross(cube_.edges[2]);
        return Plane::through(point, normal.dot(uphill_) > 0 ? Vec3(-normal) : normal);
    }

    Vec3 valley(double share) const { return cube_.apex + (1 - share) * crest_ * (in_ + out_) / 2; }

    /// One layer, which ramps in and out along cube edges, inside the run's first and last cell.
    void groove(PatternBuilder& path, double level, double allowance, double feed) const {
        path.at(Segment::At::First);
        path.plunge(cube_.apex + level * in_ + allowance * Vec3::UnitY(), in_, feed);
        path.at(Segment::At::Last);
        path.cut(cube_.apex + level * out_ - allowance * Vec3::UnitY(), feed);
        path.cutOut(out_, feed);
    }

    const Settings& job_;
    const Design& design_;
    CubeCorner cube_;
    /// The way up the third facets, square to the row.
    Vec3 uphill_;
    /// Along the two cube edges in that plane, scaled to rise one level: toward +Y and toward -Y.
    Vec3 out_;
    Vec3 in_;
    /// The level at which the edges of neighbouring cells meet.
    double crest_;
    double finishDepth_;
};

Toolpath planShifting(const Settings& job, const Design& design) {
    const RowCutter row(job, design);
    const std::vector<double> shares = row.valleyShares();
    const auto rough = std::span(shares).first(shares.size() - 1);
    const auto finish = std::span(shares).last(1);

    const std::vector<Pose> poses{shiftingPose(job)};
    const Figure layers{.key = "zigzag_layers",
                        .label = phrase("Zigzag layers"),
                        .value = static_cast<double>(shares.size())};
    Toolpath toolpath{.runs = runsOf(design, true), .figures = {layers}};
    toolpath.addStage(Order::Row, {row.grooves()}, poses, design);

    // Xia's three orders: by rows, by cells with a common last pass, and by cells.
    const auto addLayers = [&](Order order, const std::vector<Pattern>& patterns) {
        toolpath.addStage(order, patterns, poses, design);
    };
    if (orderOf(job) != Order::Cell) {
        addLayers(orderOf(job), {row.zigzags(rough, Operation::Roughing),
                                 row.zigzags(finish, Operation::Finishing)});
    } else if (job.flag(keys::process::commonLastPass)) {
        addLayers(Order::Row, {row.vees(rough, Operation::Roughing),
                               row.zigzags(finish, Operation::Finishing)});
    } else {
        addLayers(Order::Cell,
                  {row.vees(rough, Operation::Roughing), row.vees(finish, Operation::Finishing)});
    }

    constexpr double fastestFinish = 10;
    for (const NumberKey& key : {keys::process::finishFeed, keys::process::grooveFinishFeed}) {
        if (job.number(key) > fastestFinish) {
            toolpath.warnings.push_back({key, say("finishing faster than 10 mm/min spoils the "
                                                  "facets, as Xia et al. (2023) found")});
        }
    }
    return toolpath;
}

void checkCornerTool(const Settings& job, std::vector<Problem>& problems) {
    const CubeCorner cube(job);
    const Angle narrowing = degrees(job.vec3(keys::structure::dihedralError).cwiseAbs().sum());
    checkWedge(job, degrees(90) - narrowing, problems);
    checkHasClearance(job, keys::tool::subClearance, problems);

    // The minor edge has to lie in facet 3 while the major edge lies in the other two.
    const Vec3 floor = shiftingPose(job).toolAxes.transpose() * cube.normals[2];
    const Angle rakeTurn =
        job.angle(keys::tool::clearance) + job.angle(keys::tool::wedge) - degrees(45);
    const Vec3 rake = rotation(Vec3::UnitZ(), rakeTurn) * Vec3::UnitX();
    const Angle needed = Angle::fromRadians(std::atan2(floor.z(), -floor.dot(rake)));
    checkFormingAngle(job, keys::tool::edgeAngle, needed, problems);
}

} // namespace

Strategy shiftingStrategy() {
    // The depths and feeds are those for aluminium in arrayMaterials().
    using P = Parameter;
    Schema parameters{P::feed(keys::process::grooveFeed, phrase("Grooving feed"),
                              phrase("The feed of a groove's layers but the last."))
                          .byDefault(350.0),
                      P::feed(keys::process::grooveFinishFeed, phrase("Last groove feed"),
                              phrase("The feed of a groove's last layer."))
                          .byDefault(10.0)};
    append(parameters, cuttingParameters(0.005, 40, 0.0005, 5));
    parameters.push_back(orderParameter());
    parameters.push_back(P::flag(keys::process::commonLastPass, phrase("Common last pass"),
                                 phrase("Rough cell by cell, then finish each row in one zigzag."))
                             .when(keys::process::order, {"cell"}));

    return {.name = "dsc",
            .label = phrase("Diamond shifting cutting"),
            .structure = "hex",
            .tool = "corner",
            .machines = {"xyz"},
            .parameters = parameters,
            .firstPose = shiftingPose,
            .checkTool = checkCornerTool,
            .plan = planShifting,
            .thickestChip = thickerLayer,
            .stages = [](const Settings& job, const Design& design) {
                return RowCutter(job, design).stages();
            }};
}

} // namespace facetcam
