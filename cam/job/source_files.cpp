#include "cam/job/source_files.h"

#include "cam/cutting/job_keys.h"
#include "cam/job/edits.h"
#include "cam/job/processes.h"
#include "core/base/text.h"
#include "core/cad/lens_finder.h"
#include "core/design/cad_base.h"
#include "core/surfaces/cad_surface.h"
#include "core/surfaces/cloud_surface.h"
#include "core/surfaces/zemax_file.h"
#include "core/tables/table_fields.h"

#include <QFile>
#include <QFileInfo>

namespace facetcam {
namespace {

/// With no kind, the file may be a table.
const std::map<std::string, std::optional<SourceKind>>& kindsByExtension() {
    using enum SourceKind;
    static const std::map<std::string, std::optional<SourceKind>> table{
        {"svg", Artwork},  {"svgz", Artwork}, {"dxf", Artwork},  {"png", Artwork}, {"jpg", Artwork},
        {"jpeg", Artwork}, {"tif", Artwork},  {"tiff", Artwork}, {"bmp", Artwork}, {"gif", Artwork},
        {"webp", Artwork}, {"step", Cad},     {"stp", Cad},      {"iges", Cad},    {"igs", Cad},
        {"brep", Cad},     {"zmx", Zemax},    {"xyz", Cloud},    {"csv", {}},      {"tsv", {}},
        {"txt", {}},       {"dat", {}},       {"asc", {}}};
    return table;
}

/// By the count of numbers in most of its first lines. A program's lines have letters.
std::optional<SourceKind> kindOfTable(const std::string& path) {
    QFile file(QString::fromStdString(path));
    if (!QFileInfo(file).isFile() || !file.open(QIODevice::ReadOnly)) {
        return std::nullopt;
    }

    // Without its zero bytes, UTF-16 reads as ASCII does.
    constexpr qint64 headBytes = 65536;
    const std::string head = file.read(headBytes).replace('\0', "").toStdString();
    const char separator = separatorOf(head, 2);
    int pairs = 0;
    int others = 0;
    int words = 0;
    for (std::string_view rest = head; !rest.empty();) {
        const Fields fields = fieldsOf(takeLine(rest), separator);
        if (numericCount(fields) < fields.size()) {
            ++words;
        } else if (!fields.empty()) {
            ++(fields.size() == 2 ? pairs : others);
        }
    }

    if (pairs + others <= words) {
        return std::nullopt;
    }
    return pairs > others ? SourceKind::CellList : SourceKind::Cloud;
}

/// Sets a choice, in a job of the first kind that has its key.
Job withChoice(Job job, const TextKey& key, const std::string& choice) {
    for (const Process* process : processes()) {
        const Schema own = process->parameters();
        if (job.values.parameter(key) == nullptr &&
            std::ranges::count(own, key.text(), &Parameter::key) > 0) {
            job = withValue(std::move(job), keys::kind, process->traits().name);
        }
    }
    return withValue(std::move(job), key, choice);
}

/// What was said of an earlier file must not be applied to this one.
void setFile(Settings& job, const TextKey& key, const std::string& path,
             std::initializer_list<Key> ofEarlierFile) {
    for (const Key& earlier : ofEarlierFile) {
        job.erase(earlier);
    }
    job.set(key, path);
}

/// The blank becomes as wide as the lens, to the micrometre below.
void fitBlankTo(Settings& job, double radius) {
    const double diameter = std::floor(2 * radius / micrometre + 1e-3) * micrometre;
    const Parameter& allowed = *job.parameter(keys::stock::diameter);
    if (diameter >= allowed.least && diameter <= allowed.most) {
        job.set(keys::stock::diameter, std::round(diameter * 1000) / 1000);
        job.erase(keys::surface::aperture);
    }
}

void fitBlankToFace(Settings& job) {
    const PlacedPart placed = placeCadPart(job, surfaceCadKeys);
    const Mat3& turn = placed.placement.turn;
    const CadTop top(placed.faces, placed.placement);
    const auto middle = top.find({0, 0});
    if (!middle) {
        return;
    }

    const CadFaces lens = wholeSurfaceOf(*placed.part, placed.faces[middle->face], turn);
    fitBlankTo(job, clearRadiusOf(lens, turn, -placed.placement.shift.head<2>()));
    const double thickness =
        std::ceil(placed.part->extentOf(placed.part->faces(), turn).sizes().z());
    job.set(keys::stock::thickness, std::clamp(thickness, job.number(keys::stock::thickness),
                                               job.parameter(keys::stock::thickness)->most));
}

/// Takes the first surface that is curved.
void chooseZemaxSurface(Settings& job) {
    const ZemaxFile lens = ZemaxFile::load(job.path(keys::surface::file));
    const std::vector<int> numbers = lens.opticalSurfaces();
    const auto curved = std::ranges::find_if(numbers, [&](int number) {
        return lens.surfaces[number].curvature != 0 || lens.surfaces[number].type != "STANDARD";
    });
    if (curved != numbers.end()) {
        job.set(keys::surface::number, static_cast<double>(*curved));
        fitBlankTo(job, lens.surfaces[*curved].semiDiameter * lens.unit);
    }
}

/// The blank only ever shrinks to a cloud, since a cloud that is far larger may be in another unit.
void shrinkBlankToCloud(Settings& job) {
    const std::vector<Vec3> points = cloudOf(job).points;
    double radius = infinity;
    for (int azimuth = 0; azimuth < 360; azimuth += 10) {
        radius =
            std::min(radius, reach(points, {degrees(azimuth).cos(), degrees(azimuth).sin(), 0}));
    }

    const double extent = boundsOf(points).sizes().head<2>().minCoeff();
    if (radius < apertureRadius(job) && radius > extent / 4) {
        fitBlankTo(job, radius);
    }
}

Job withSurfaceFile(Job job, const std::string& kind, const std::string& path,
                    void (*fitJob)(Settings&)) {
    namespace surface = keys::surface;
    job = withChoice(std::move(job), surface::kind, kind);
    setFile(job.values, surface::file, path,
            {surface::face, surface::up, surface::center, surface::rotation, surface::number,
             surface::side, surface::unit, surface::heightUnit, surface::spacing, surface::spacingY,
             surface::fillHoles, surface::spans, surface::acceptResidual, surface::radius,
             surface::conic, keys::stock::face});
    try {
        fitJob(job.values);
    } catch (const InputError&) {
        // Planning the job tells the same, at the field that it concerns.
        return job;
    }
    return job;
}

} // namespace

std::vector<std::string> sourceExtensions() {
    std::vector<std::string> extensions;
    for (const auto& entry : kindsByExtension()) {
        extensions.push_back(entry.first);
    }
    return extensions;
}

std::optional<SourceKind> sourceKindOf(const std::string& path) {
    const QString extension = QFileInfo(QString::fromStdString(path)).suffix().toLower();
    const auto found = kindsByExtension().find(extension.toStdString());
    if (found == kindsByExtension().end()) {
        return std::nullopt;
    }
    return found->second ? found->second : kindOfTable(path);
}

Job withSourceFile(Job job, SourceKind kind, const std::string& path, bool mayBeBase) {
    // A built-in example's name would describe another part, also in the program's header.
    if (job.values.file().starts_with(':')) {
        job.values.set(keys::name, fileNameOf(path));
    }

    if (kind == SourceKind::Zemax) {
        return withSurfaceFile(std::move(job), "zmx", path, chooseZemaxSurface);
    }
    if (kind == SourceKind::Cloud) {
        return withSurfaceFile(std::move(job), "points", path, shrinkBlankToCloud);
    }
    if (kind == SourceKind::Cad &&
        !(mayBeBase && job.values.parameter(keys::base::kind) != nullptr)) {
        return withSurfaceFile(std::move(job), "file", path, fitBlankToFace);
    }

    if (kind == SourceKind::Cad) {
        job = withChoice(std::move(job), keys::base::kind, "file");
        setFile(job.values, keys::base::file, path,
                {keys::base::face, keys::base::up, keys::base::center, keys::base::rotation});
        return job;
    }
    job = withChoice(std::move(job), keys::layout::outline,
                     kind == SourceKind::Artwork ? "picture" : "list");
    setFile(job.values, keys::layout::file, path,
            {keys::layout::background, keys::layout::threshold, keys::layout::invert,
             keys::layout::layers, keys::layout::pictureWidth});
    return job;
}

const CadKeys* cadKeysOf(const Settings& job) {
    for (const CadKeys* keys : {&surfaceCadKeys, &baseCadKeys}) {
        if (job.parameter(keys->face) != nullptr) {
            return keys;
        }
    }
    return nullptr;
}

Job withPickedFace(Job job, const CadPart& part, int number) {
    const CadKeys& keys = *cadKeysOf(job.values);
    const std::string up = upNameOf(outlookOf(part, part.faces().at(number - 1)));
    job.values.set(keys.face, static_cast<double>(number));
    job.values.erase(keys.center);
    if (up == "auto") {
        job.values.erase(keys.up);
    } else {
        job.values.set(keys.up, up);
    }

    if (keys.findsLens) {
        fitBlankToFace(job.values);
    }
    return job;
}

} // namespace facetcam
