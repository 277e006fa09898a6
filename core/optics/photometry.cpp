#include "core/optics/photometry.h"

#include "core/base/message.h"
#include "core/optics/optics_keys.h"
#include "core/tables/table_file.h"

namespace facetcam {

std::vector<TestPoint> measureIntensity(const Settings& job, const OpticalPart& part,
                                        const Progress& progress) {
    const std::string path = job.text(keys::optics::limits).empty()
                                 ? ":/data/un-r3-class-ia.csv"
                                 : job.path(keys::optics::limits);
    const NumberTable table = loadTable(path, {{{"observation"}, Dimension::Angle},
                                               {{"vertical", "v"}, Dimension::Angle},
                                               {{"horizontal", "h"}, Dimension::Angle},
                                               {{"least"}, Dimension::None}});
    const Angle detector = job.angle(keys::optics::detectorSize) / 2;
    const double solidAngle = 2 * std::numbers::pi * (1 - detector.cos());
    const Mat3 mounted = rotation(Vec3::UnitZ(), -job.angle(keys::optics::vertical));
    std::vector<TestPoint> points;
    for (const auto& row : table) {
        if (std::max({std::abs(row[0]), std::abs(row[1]), std::abs(row[2])}) >= 80) {
            throw InputError::inFile(path, say("a test point's angles must be under 80°"));
        }
        TestPoint& point = points.emplace_back(
            TestPoint{degrees(row[0]), degrees(row[1]), degrees(row[2]), row[3]});
        const auto toward = [&](Angle up) -> Vec3 {
            return mounted * Vec3(up.cos() * point.horizontal.sin(), up.sin(),
                                  up.cos() * point.horizontal.cos());
        };
        const Vec3 source = toward(point.vertical);
        const Illumination light{angleBetween(source, Vec3::UnitZ()),
                                 Angle::fromRadians(std::atan2(source.x(), source.y())),
                                 job.angle(keys::optics::sourceSize) / 2};
        const Binning inDetector{1, [eye = toward(point.vertical + point.observation),
                                     cosine = detector.cos()](const Vec3& way) {
                                     return way.dot(eye) >= cosine ? 0 : -1;
                                 }};
        const double done = static_cast<double>(points.size()) / static_cast<double>(table.size());
        const Estimate share =
            trace(part, light, inDetector,
                  progress.part(done - 1.0 / static_cast<double>(table.size()), done))
                .bins[0];
        // One lux puts this many lumens on the area; a thousand millicandelas make a candela.
        const double scale = 1000 * part.area * 1e-6 * source.z() / solidAngle;
        point.traced = {scale * share.value, scale * share.error};
    }
    return points;
}

std::string photometryCaveats(const OpticalPart& part) {
    constexpr double wavelength = 550 * nanometre;
    return say("A prediction, not an approval. Rays leave out diffraction, which spreads the light "
               "from cells this "
               "small by about {:.1f}′, and also roughness, polarisation and any colour filter. "
               "The built-in limits "
               "are those of UN Regulation 3, class IA, taken as mcd/lx for red; that unit and "
               "colour are not "
               "confirmed.",
               60 * Angle::fromRadians(wavelength / part.cellSize).degrees()) +
           " " +
           say("Exact right angles send every ray back to the lamp, so the test points read 0 "
               "until an angle has an "
               "error.");
}

} // namespace facetcam
