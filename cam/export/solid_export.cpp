#include "export/solid_export.h"

#include "base/message.h"
#include "export/export.h"
#include "solid/solid.h"
#include "structures/structure.h"

namespace facetcam {

SolidReport exportSolid(const Job& job, const std::string& path, const Progress& progress) {
    checkSolidExtension(path);
    checkNotAnInput(job, path);
    const Solid solid = withPlaces(job, [&] { return Solid::of(buildDesign(job.values), progress.part(0, 0.2)); });
    SolidReport report{solid.volume(), solid.faceCount(), solid.valid(progress.part(0.2, 0.6))};
    solid.write(path, progress.part(0.6, 1));
    report.text =
        report.valid
            ? say("Wrote {}: a valid solid of {} faces and {:.6f} mm³", path, report.faces, report.volume)
            : say("Wrote {}: {} faces and {:.6f} mm³, but the solid is not valid", path, report.faces, report.volume);
    return report;
}

} // namespace facetcam
