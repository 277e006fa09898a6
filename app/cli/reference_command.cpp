// `facetcam reference`: prints docs/keys.md from the schemas that the readers themselves use.
#include "app/cli/command.h"
#include "cam/job/job_reader.h"
#include "cam/nc/machine_file.h"
#include "core/settings/key_reference.h"

namespace facetcam {

Action defineReference(CLI::App&) {
    return [](const CommonOptions&) {
        const std::string page =
            "# Keys of job and machine files\n\n`facetcam reference` prints this page. "
            "[Files](files.md) explains values, units and errors.\n\n## Job\n" +
            referenceTables(jobSchema()) + "\n## Machine\n" + referenceTables(machineSchema());
        return Outcome{.json = {{"markdown", page}}, .text = page};
    };
}

} // namespace facetcam
