#include "job/job.h"

#include "base/message.h"
#include "base/text.h"
#include "machine/machine_file.h"
#include "optics/optical_part.h"
#include "settings/settings_reader.h"
#include "settings/toml_writer.h"
#include "strategies/strategy.h"
#include "structures/structure.h"
#include "surfaces/surface.h"
#include "tools/tool.h"
#include "turning/turning_parameters.h"

#include <QDir>

namespace facetcam {
namespace {

Schema arrayProcessParameters() {
    using P = Parameter;
    Schema schema{
        P::choice("process.strategy", phrase("Strategy"), choicesOf(strategies()), phrase("How the cells are cut."))
            .needed("unidirectional")};
    for (const Strategy& strategy : strategies()) {
        appendFor(schema, strategy.parameters, "process.strategy", strategy.name);
    }
    append(schema, {
                       P::choice("process.links", phrase("Links"),
                                 {{"feed", phrase("At cutting feed")}, {"fast", phrase("Fast")}},
                                 phrase("The speed of moves below the clearance plane that meet no material.")),
                       P::fineLength("process.lead_in", phrase("Lead-in"), 0.0005, 10,
                                     phrase("How far above the material a fast link slows to cutting feed. Keep it "
                                            "above the error in the stock's height."))
                           .byDefault(0.005)
                           .when("process.links", {"fast"}),
                       P::fineLength("process.max_depth", phrase("Overload depth"), 1e-5, 100,
                                     phrase("Verification reports a thicker chip. One and a half times the thickest "
                                            "planned chip if left out.")),
                   });
    return schema;
}

Schema commonParameters() {
    using P = Parameter;
    return {
        P::fineLength("process.clearance_height", phrase("Clearance height"), 0.001, 100,
                      phrase("How far above the stock the tool crosses from cut to cut."))
            .byDefault(0.05),
        P::feed("process.rapid_feed", phrase("Rapid feed"), phrase("The feed of links.")).byDefault(1000.0),
        P::fineLength("process.tolerance", phrase("Tolerance"), 1e-6, 1,
                      phrase("The largest gouge or leftover that verification accepts."))
            .byDefault(1e-4),
        P::text(
            "setup.machine", phrase("Machine"),
            phrase("A preset's name, the path of a machine file, or \"embedded\" for the job's own [machine] tables."))
            .needed("ac-table"),
        P::length("setup.origin", phrase("Work origin"), -10000, 10000,
                  phrase("Where the work origin lies in the machine frame, with all rotaries at zero. For an array it "
                         "is the centre of the stock's top face."))
            .byDefault(Numbers{0, 0, 0}),
        P::integer("setup.tool_number", phrase("Tool number"), 1, 9999,
                   phrase("The T number by which a program from elsewhere calls the job's only tool. If left out, the "
                          "one in the machine's start lines, or else 1.")),
    };
}

Schema fixtureParameters() {
    using P = Parameter;
    return {
        P::length(
            "setup.fixture_size", phrase("Fixture size"), 0.01, 5000,
            phrase(
                "The block under the stock along X and Y, and its height. The stock's footprint and 5 mm if left out."))
            .listOf(3),
        P::length("setup.jaw_height", phrase("Jaw height"), 0, 2000,
                  phrase("How far the fixture reaches up round the stock, from its underside."))
            .byDefault(0.0),
        P::angle("setup.fixture_angle", phrase("Measured fixture angle"), 0, 90,
                 phrase("On a machine with no rotaries, the tilt that the fixture really has. The strategy's own if "
                        "left out.")),
    };
}

Schema makeJobSchema() {
    using P = Parameter;
    Schema schema{P::text("name", phrase("Name"), phrase("Shown in the window and in the program's header.")),
                  P::choice("kind", phrase("Kind of job"),
                            {{"array", phrase("Reflector array")}, {"turning", phrase("Diamond turning")}},
                            phrase("A job with a [surface] table is a turning job unless it says otherwise.")),
                  P::text("stock.material", phrase("Material"),
                          phrase("Shown on the setup sheet. Some materials have published starting values."))};
    for (const Schema& part : {designParameters(), toolParameters(), arrayProcessParameters()}) {
        appendFor(schema, part, "kind", "array");
    }
    for (const Schema& part : {turnedPartParameters(), turningParameters()}) {
        appendFor(schema, part, "kind", "turning");
    }
    append(schema, commonParameters());
    appendFor(schema, chuckParameters(), "kind", "turning");
    for (const Schema& part : {fixtureParameters(), opticsParameters()}) {
        appendFor(schema, part, "kind", "array");
    }
    return schema;
}

Settings machineOfJob(const Settings& values, RawEntries embedded, const RawEntries& overrides,
                      std::vector<Problem>& problems) {
    if (!values.has("setup.machine")) {
        return Settings(machineSchema());
    }
    const std::string& name = values.text("setup.machine");
    try {
        const bool isEmbedded = lowerCase(name) == embeddedMachine;
        if (isEmbedded && embedded.empty()) {
            throw InputError("setup.machine", say("the job has no [machine] tables"));
        }
        RawEntries entries = isEmbedded ? std::move(embedded) : machineEntries(name, values.file());
        const std::string file = isMachinePreset(name) || entries.empty() ? name : entries[0].file;
        entries.insert(entries.end(), overrides.begin(), overrides.end());
        return readMachine(entries, file, problems);
    } catch (const InputError& error) {
        for (const Problem& problem : error.problems()) {
            problems.push_back(values.located(problem));
        }
        return Settings(machineSchema());
    }
}

} // namespace

const Schema& jobSchema() {
    static const Schema schema = makeJobSchema();
    return schema;
}

Problem Job::located(const Problem& problem) const {
    return (machine.parameter(problem.key) != nullptr ? machine : values).located(problem);
}

Job readJob(const TextFile& file, const std::vector<std::string>& overrides) {
    RawEntries entries = readEntries(file);
    if (mentions(entries, "linear.") && !mentions(entries, "stock.")) {
        throw InputError::inFile(file.name(), say("this is a machine file, not a job"));
    }
    RawEntries changes;
    for (const std::string& assignment : overrides) {
        changes.push_back(readAssignment(assignment));
    }
    RawEntries embedded = takeTable(entries, "machine.");
    const RawEntries machineChanges = takeTable(changes, "machine.");
    entries.insert(entries.end(), changes.begin(), changes.end());
    if (mentions(entries, "surface.")) {
        entries.insert(entries.begin(), readAssignment("kind=turning"));
    }
    if (mentions(entries, "finish_tool.")) {
        entries.insert(entries.begin(), readAssignment("finish_tool.enabled=true"));
    }

    std::vector<Problem> problems;
    Settings values = readSettings(jobSchema(), entries, file.name(), problems);
    if (!embedded.empty() && lowerCase(values.text("setup.machine")) != embeddedMachine &&
        !mentions(changes, "setup.machine")) {
        problems.push_back(values.located({"setup.machine", say("names one machine while the [machine] tables describe "
                                                                "another; set it to \"embedded\" or remove them")}));
    }
    Settings machine = machineOfJob(values, std::move(embedded), machineChanges, problems);
    throwIfAny(problems);
    return {std::move(values), std::move(machine)};
}

Job loadJob(const std::string& path, const std::vector<std::string>& overrides) {
    return readJob(TextFile::open(path, mostSettingsBytes), overrides);
}

std::string jobText(const Job& job) {
    const std::string& name = job.values.text("setup.machine");
    if (isMachinePreset(name) && loadMachine(name) == job.machine) {
        return tomlFile(job.values);
    }
    Settings values = job.values;
    values.set("setup.machine", embeddedMachine);
    return tomlFile(values) + tomlTables(job.machine, "machine");
}

std::vector<std::string> examplePaths() {
    std::vector<std::string> paths;
    for (const QFileInfo& file : QDir(":/examples").entryInfoList({"*.toml"}, QDir::Files, QDir::Name)) {
        paths.push_back(file.filePath().toStdString());
    }
    return paths;
}

} // namespace facetcam
