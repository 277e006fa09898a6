// What the shared code relies on in every process, so that a new one is held to it too.
#include "cam/cutting/job_keys.h"
#include "cam/job/edits.h"
#include "cam/job/processes.h"
#include "cam/job/user_library.h"
#include "cam/nc/machine_file.h"
#include "tests/support/checks.h"

namespace facetcam {
namespace {

TEST(Processes, EachHasAnExampleOfItsKindWithAStock) {
    for (const Process* process : processes()) {
        const Settings job = example(process->traits().firstExample).values;
        EXPECT_EQ(&processOf(job), process);
        const auto describesStock = [&](const Parameter& parameter) {
            return tableOf(parameter.key) == "stock" && job.has(parameter.key);
        };
        EXPECT_TRUE(std::ranges::any_of(job.schema(), describesStock)) << process->traits().name;
    }
}

TEST(Processes, EachCanKeepItsToolInTheLibrary) {
    const Scratch scratch;
    const UserLibrary library(scratch.path("library"));
    for (const Process* process : processes()) {
        const Settings job = example(process->traits().firstExample).values;
        library.storeTool("mine", job, "tool");
        EXPECT_EQ(library.withTool(job, "mine", "tool").text(keys::tool::kind),
                  job.text(keys::tool::kind));
    }
}

TEST(Processes, EachRefusesAMachineThatItSaysDoesNotFit) {
    for (const Process* process : processes()) {
        int refused = 0;
        for (const char* preset : {"ac-table", "bc-head-table", "lathe-xzc", "xyz"}) {
            Job job = example(process->traits().firstExample);
            job.machine = loadMachine(preset);
            if (!machineFits(job.values, job.machine)) {
                EXPECT_THROW(makePlan(job), InputError) << process->traits().name << " " << preset;
                ++refused;
            }
        }
        EXPECT_GT(refused, 0) << process->traits().name;
    }
}

} // namespace
} // namespace facetcam
