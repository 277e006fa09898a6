// `facetcam solid`: writes the part as it is designed, for CAD and optics programs.
#include "app/cli/command.h"
#include "cam/job/export/solid_export.h"

namespace facetcam {

Action defineSolid(CLI::App& app) {
    const auto path = std::make_shared<std::string>();
    app.add_option("-o,--output", *path, "A .step, .iges, .brep or .stl file")->required();

    return [path](const CommonOptions& common) {
        const SolidReport report = exportSolid(common.job(), *path, consoleProgress());
        return Outcome{.json = {{"volume_mm3", report.volume},
                                {"faces", report.faces},
                                {"valid", report.valid}},
                       .text = report.text + "\n"};
    };
}

} // namespace facetcam
