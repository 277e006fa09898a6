#include "cam/job/export/solid_export.h"

#include "cam/job/job_files.h"
#include "cam/job/processes.h"
#include "core/base/message.h"
#include "core/cad/solid.h"

namespace facetcam {

SolidReport exportSolid(const Job& job, const std::string& path, const Progress& progress) {
    checkSolidExtension(path);
    checkNotAnInput(job, path);
    const auto [solid, faceError] = withPlaces(
        job, [&] { return processOf(job.values).model(job.values, progress.part(0, 0.2)); });
    SolidReport report{faceError ? 0 : solid.volume(), solid.faceCount(),
                       solid.valid(progress.part(0.2, 0.6))};
    solid.write(path, progress.part(0.6, 1));
    report.text = report.valid
                      ? say("Wrote {}: a valid solid of {} faces and {:.6f} mm³", path,
                            report.faces, report.volume)
                      : say("Wrote {}: {} faces and {:.6f} mm³, but the solid is not valid", path,
                            report.faces, report.volume);
    if (faceError && report.valid) {
        report.text = say("Wrote {}: one B-spline face, within {} of the surface", path,
                          lengthText(*faceError));
    }
    return report;
}

} // namespace facetcam
