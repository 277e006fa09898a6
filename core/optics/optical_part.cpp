#include "core/optics/optical_part.h"

#include "core/base/message.h"
#include "core/design/design_keys.h"
#include "core/optics/optics_keys.h"
#include "core/structures/structure.h"

namespace facetcam {
namespace {

/// With sides `a` and `b`, in the order of corners that pointIn() expects.
Polygon parallelogram(const Vec3& centre, const Vec3& a, const Vec3& b) {
    return {centre - (a + b) / 2, centre + (a - b) / 2, centre + (a + b) / 2, centre + (b - a) / 2};
}

bool onSideOrUnderside(const Patch& patch, const Stock& stock) {
    constexpr double parallelCosine = 0.999999;
    constexpr double inFace = 10 * nanometre;
    // A box's first face is its top.
    const Region faces = Polyhedron(stock.bounds()).region();
    return std::any_of(faces.begin() + 1, faces.end(), [&](const Plane& face) {
        return face.normal.dot(patch.plane.normal) > parallelCosine &&
               std::abs(face.distance(patch.polygon[0])) < inFace;
    });
}

/// The job with a plain rectangle of cells, large enough that its middle knows no edge.
Settings plainArray(Settings job, const Design& design) {
    if (!design.stock.planar()) {
        throw InputError(
            keys::base::kind,
            say("an array on a curved base does not repeat, so it cannot be traced as endless"));
    }

    for (const Key& key :
         std::initializer_list<Key>{keys::layout::outline, keys::layout::off, keys::layout::turns,
                                    keys::layout::center, keys::layout::offset}) {
        job.erase(key);
    }

    // A period is two rows by one cell, and a ray is brought back before it has run far beyond it.
    const Vec2 rowsAndColumns(14, 8);
    const Vec2 size = design.lattice.pitch.cwiseProduct(rowsAndColumns);
    job.set(keys::layout::size, Numbers{size.x(), size.y()});
    // The stock holds the layout at any rotation.
    job.set(keys::stock::size, Numbers{size.norm(), size.norm(), 2 * size.norm()});
    return job;
}

/// How far the entrance face lies above the surface, whose highest point is at `top`.
double plateThicknessOf(const Settings& job, const Design& design, double top) {
    const std::string& mode = job.text(keys::optics::mode);
    if (mode == "mirror") {
        // A mirror has no plate, but its rays need somewhere clear to start.
        return design.depth / 10;
    }
    if (mode == "direct") {
        const double stockLeft = -design.stock.bounds().min().z() - top;
        return job.numberOr(keys::optics::thickness, stockLeft);
    }
    constexpr double usualReplica = 2;
    return job.numberOr(keys::optics::thickness, usualReplica);
}

/// The two steps by which an array repeats, in the light's frame.
std::array<Vec3, 2> repeatStepsOf(const Design& design, bool turnedOver) {
    // Every second row may be shifted or turned, so the pattern takes two rows to repeat.
    const Lattice& lattice = design.lattice;
    std::array<Vec3, 2> steps{lattice.site(2, 0) - lattice.site(0, 0),
                              lattice.site(0, 1) - lattice.site(0, 0)};
    // Whole cells of drift along the row are taken out, which keeps the period compact.
    steps[0] -= steps[1] * std::round(steps[0].y() / steps[1].y());

    for (Vec3& step : steps) {
        step = lattice.toWork.turn * step;
        step.z() = (turnedOver ? -1 : 1) * design.stock.height(step.x(), step.y());
    }
    return steps;
}

} // namespace

Schema opticsParameters() {
    using P = Parameter;
    P limits = P::file(keys::optics::limits, phrase("Limits"),
                       phrase("A table of test points and their least intensities. UN Regulation "
                              "3, class IA, if left empty."));
    limits.required = false;

    return {
        P::choice(keys::optics::mode, phrase("Mode"),
                  {{"replica", phrase("Moulded replica")},
                   {"direct", phrase("The stock itself, clear")},
                   {"mirror", phrase("Mirror")}},
                  phrase("What is traced: the part moulded from the stock, the stock lit through "
                         "its back, or the cut surface as a perfect mirror.")),
        P::quantity(keys::optics::index, phrase("Refractive index"), Dimension::None, 1, 5,
                    phrase("Of the clear part; 1.492 is PMMA."))
            .byDefault(1.492)
            .when(keys::optics::mode, {"replica", "direct"}),
        P::length(keys::optics::thickness, phrase("Thickness"), 0.001, 1000,
                  phrase("Of the plate under the cells. If left out, 2 mm for a replica, and the "
                         "stock's own for the stock."))
            .when(keys::optics::mode, {"replica", "direct"}),
        P::angle(keys::optics::acceptance, phrase("Acceptance"), 1e-4, 45,
                 phrase("The detector's half-angle about the way back."))
            .byDefault(0.5),
        P::integer(keys::optics::rays, phrase("Rays"), 64, 2e9,
                   phrase("Primary rays for each direction of the light."))
            .byDefault(100000.0),
        P::integer(keys::optics::seed, phrase("Seed"), 0, 2e9,
                   phrase("The same seed gives the same rays."))
            .byDefault(1.0),
        P::angle(keys::optics::sourceSize, phrase("Source size"), 0, 5,
                 phrase("For luminous intensity: the source's angular diameter."))
            .byDefault(10.0 / 60)
            .shownIn("arcmin"),
        P::angle(keys::optics::detectorSize, phrase("Detector size"), 0.005, 5,
                 phrase("For luminous intensity: the detector's angular diameter."))
            .byDefault(10.0 / 60)
            .shownIn("arcmin"),
        P::angle(
            keys::optics::vertical, phrase("Vertical"), -180, 180,
            phrase("For luminous intensity: the azimuth that points up when the part is mounted."))
            .byDefault(0.0),
        limits,
    };
}

OpticalPart OpticalPart::of(const Settings& job, const Design& design, std::vector<Patch> surface) {
    const std::string& mode = job.text(keys::optics::mode);
    OpticalPart part{
        .index = mode == "mirror" ? 0 : job.number(keys::optics::index),
        .acceptanceCosine = job.angle(keys::optics::acceptance).cos(),
        .rays = job.integer(keys::optics::rays),
        .seed = static_cast<std::uint64_t>(job.integer(keys::optics::seed)),
        // Standing pyramids are a master: every mode looks into them from the stock's side.
        .turnedOver = mode == "direct" || design.cellsStand};

    // The tracer takes the part's sides and back from `bounds`.
    std::erase_if(surface,
                  [&](const Patch& patch) { return onSideOrUnderside(patch, design.stock); });
    for (Patch& patch : surface) {
        if (part.turnedOver) {
            for (Vec3& corner : patch.polygon) {
                corner = part.toWork(corner);
            }
            patch.plane = Plane::through(patch.polygon[0], -part.toWork(patch.plane.normal));
        }
        part.bounds.extend(boundsOf(patch.polygon));
    }

    part.bounds.max().z() += plateThicknessOf(job, design, part.bounds.max().z());
    part.bounds.min().z() -= design.depth / 10;
    part.patches = std::move(surface);
    part.caster = std::make_shared<RayCaster>(part.patches);

    part.lit = design.area;
    const Mat3& turn = design.lattice.toWork.turn;
    part.cellSize = design.lattice.pitch.maxCoeff();
    const Cell& middle = design.cells[design.nearestCell(meanOf(design.area))];
    part.sample = parallelogram(middle.anchor, 3 * part.cellSize * turn.col(0),
                                3 * part.cellSize * turn.col(1));
    part.area = areaVector(design.area).norm();
    return part;
}

OpticalPart OpticalPart::of(const Settings& job, bool endless, const Progress& progress) {
    const Design whole = buildDesign(job);
    if (!endless) {
        return of(job, whole, designSurface(TileGrid(whole), progress));
    }

    const Design design = buildDesign(plainArray(job, whole));
    OpticalPart part = of(job, design, designSurface(TileGrid(design), progress));
    const std::array<Vec3, 2> steps = repeatStepsOf(design, part.turnedOver);
    part.period = steps;
    part.lit = parallelogram(Vec3::Zero(), steps[0], steps[1]);
    part.area = areaVector(whole.area).norm();

    // With no edges the plate's thickness changes nothing, and a thin one keeps the rays short.
    const double climb = std::abs(steps[0].z()) + std::abs(steps[1].z());
    const double depthsAbove = part.turnedOver ? 1.1 : 0.1;
    part.bounds.max().z() = 2 * climb + design.rise + depthsAbove * design.depth;
    return part;
}

} // namespace facetcam
