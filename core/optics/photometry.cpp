#include "core/optics/photometry.h"

#include "core/base/message.h"
#include "core/optics/optics_keys.h"
#include "core/tables/table_file.h"

namespace facetcam {

namespace {

/// The coefficient of luminous intensity at one test point, in mcd/lx.
Estimate intensityAtTestPoint(const Settings& job, const OpticalPart& part, const TestPoint& point,
                              const Progress& progress) {
    const Mat3 mounted = rotation(Vec3::UnitZ(), -job.angle(keys::optics::vertical));
    const auto toward = [&](Angle up) -> Vec3 {
        return mounted *
               Vec3(up.cos() * point.horizontal.sin(), up.sin(), up.cos() * point.horizontal.cos());
    };
    const Vec3 source = toward(point.vertical);
    const Vec3 eye = toward(point.vertical + point.observation);

    const Illumination light{.incidence = angleBetween(source, Vec3::UnitZ()),
                             .azimuth = Angle::fromRadians(std::atan2(source.x(), source.y())),
                             .sourceRadius = job.angle(keys::optics::sourceSize) / 2};
    const double detectorCosine = (job.angle(keys::optics::detectorSize) / 2).cos();
    const auto binOf = [&](const Vec3& way) { return way.dot(eye) >= detectorCosine ? 0 : -1; };
    const Estimate share = trace(part, light, {.count = 1, .binOf = binOf}, progress).bins[0];

    // One lux puts a lumen on each square metre that faces it; a candela is a lumen a steradian.
    constexpr double millicandelas = 1000;
    constexpr double toSquareMetres = 1e-6;
    const double solidAngle = 2 * std::numbers::pi * (1 - detectorCosine);
    const double scale = millicandelas * part.area * toSquareMetres * source.z() / solidAngle;
    return {.value = scale * share.value, .error = scale * share.error};
}

} // namespace

std::vector<TestPoint> measureIntensity(const Settings& job, const OpticalPart& part,
                                        const Progress& progress) {
    std::string path = ":/data/un-r3-class-ia.csv";
    if (!job.text(keys::optics::limits).empty()) {
        path = job.path(keys::optics::limits);
    }
    const NumberTable table = loadTable(path, {{{"observation"}, Dimension::Angle},
                                               {{"vertical", "v"}, Dimension::Angle},
                                               {{"horizontal", "h"}, Dimension::Angle},
                                               {{"least"}, Dimension::None}});

    const auto total = static_cast<double>(table.size());
    std::vector<TestPoint> points;
    for (const auto& row : table) {
        constexpr double grazingDegrees = 80;
        if (std::max({std::abs(row[0]), std::abs(row[1]), std::abs(row[2])}) >= grazingDegrees) {
            throw InputError::inFile(path, say("a test point's angles must be under 80°"));
        }

        TestPoint& point = points.emplace_back(TestPoint{.observation = degrees(row[0]),
                                                         .vertical = degrees(row[1]),
                                                         .horizontal = degrees(row[2]),
                                                         .least = row[3]});
        const double done = static_cast<double>(points.size()) / total;
        point.traced =
            intensityAtTestPoint(job, part, point, progress.part(done - 1.0 / total, done));
    }
    return points;
}

std::string photometryCaveats(const OpticalPart& part) {
    // Green light, near the eye's peak. An aperture spreads it by about wavelength over width.
    constexpr double wavelength = 550 * nanometre;
    const double spreadArcmin = 60 * Angle::fromRadians(wavelength / part.cellSize).degrees();

    return say("A prediction, not an approval. Rays leave out diffraction, which spreads the light "
               "from cells this small by about {:.1f}′, and also roughness, polarisation and any "
               "colour filter. The built-in limits are those of UN Regulation 3, class IA, taken "
               "as mcd/lx for red; that unit and colour are not confirmed.",
               spreadArcmin) +
           " " +
           say("Exact right angles send every ray back to the lamp, so the test points read 0 "
               "until an angle has an error.");
}

} // namespace facetcam
