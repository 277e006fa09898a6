#include "export/solid_export.h"

#include "base/message.h"
#include "job/job_files.h"
#include "solid/solid.h"
#include "solid/turned_solid.h"
#include "structures/structure.h"
#include "turning/turned_part.h"

namespace facetcam {

SolidReport exportSolid(const Job& job, const std::string& path, const Progress& progress) {
    checkSolidExtension(path);
    checkNotAnInput(job, path);
    std::optional<double> faceError;
    const Solid solid = withPlaces(job, [&] {
        if (!isTurning(job.values)) {
            return Solid::of(buildDesign(job.values), progress.part(0, 0.2));
        }
        const TurnedPart part(job.values);
        if (part.roller) {
            return solidOf(*part.roller, job.values.number("stock.length"));
        }
        const auto [face, error] = faceOf(part.surface);
        faceError = error;
        return face;
    });
    SolidReport report{faceError ? 0 : solid.volume(), solid.faceCount(), solid.valid(progress.part(0.2, 0.6))};
    solid.write(path, progress.part(0.6, 1));
    report.text =
        report.valid
            ? say("Wrote {}: a valid solid of {} faces and {:.6f} mm³", path, report.faces, report.volume)
            : say("Wrote {}: {} faces and {:.6f} mm³, but the solid is not valid", path, report.faces, report.volume);
    if (faceError && report.valid) {
        report.text = say("Wrote {}: one B-spline face, within {} of the surface", path, lengthText(*faceError));
    }
    return report;
}

} // namespace facetcam
