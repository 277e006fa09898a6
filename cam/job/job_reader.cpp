#include "cam/job/job_reader.h"

#include "cam/cutting/job_keys.h"
#include "cam/job/processes.h"
#include "cam/nc/machine_file.h"
#include "core/base/message.h"
#include "core/base/text.h"
#include "core/settings/settings_reader.h"
#include "core/settings/toml_writer.h"

#include <QDir>

namespace facetcam {
namespace {

/// The keys that mean the same in every process.
Schema commonParameters() {
    using P = Parameter;
    return {
        P::fineLength(keys::process::clearanceHeight, phrase("Clearance height"), 0.001, 100,
                      phrase("How far above the stock the tool crosses from cut to cut."))
            .byDefault(0.05),
        P::feed(keys::process::rapidFeed, phrase("Rapid feed"), phrase("The feed of links."))
            .byDefault(1000.0),
        P::fineLength(keys::process::tolerance, phrase("Tolerance"), 1e-6, 1,
                      phrase("The largest gouge or leftover that verification accepts."))
            .byDefault(1e-4),
        P::text(keys::setup::machine, phrase("Machine"),
                phrase("A preset's name, the path of a machine file, or \"embedded\" for the job's "
                       "own [machine] tables."))
            .needed("ac-table"),
        P::length(keys::setup::origin, phrase("Work origin"), -10000, 10000,
                  phrase("Where the work origin lies in the machine frame, with all rotaries at "
                         "zero. For an array it is the centre of the stock's top face."))
            .byDefault(Numbers{0, 0, 0}),
        P::integer(keys::setup::toolNumber, phrase("Tool number"), 1, 9999,
                   phrase("The T number by which a program from elsewhere calls the job's only "
                          "tool. If left out, the one in the machine's start lines, or else 1.")),
    };
}

Schema makeJobSchema() {
    std::vector<Choice> kinds;
    for (const Process* process : processes()) {
        kinds.push_back({.name = process->traits().name, .label = process->traits().label});
    }

    using P = Parameter;
    Schema schema{
        P::text(keys::name, phrase("Name"),
                phrase("Shown in the window and in the program's header.")),
        P::choice(
            keys::kind, phrase("Kind of job"), kinds,
            phrase("A job with a [surface] table is a turning job unless it says otherwise.")),
        P::text(
            keys::stock::material, phrase("Material"),
            phrase("Shown on the setup sheet. Some materials have published starting values."))};

    for (const Process* process : processes()) {
        appendFor(schema, process->parameters(), keys::kind, process->traits().name);
    }
    append(schema, commonParameters());
    for (const Process* process : processes()) {
        appendFor(schema, process->setupParameters(), keys::kind, process->traits().name);
    }
    return schema;
}

/// They go first, so that whatever the file says itself wins.
void addImpliedKeys(RawEntries& entries) {
    for (const Process* process : processes()) {
        for (const ImpliedKey& implied : process->traits().impliedKeys) {
            if (mentions(entries, implied.byPrefix)) {
                entries.insert(entries.begin(), readAssignment(implied.assignment));
            }
        }
    }
}

/// The machine that the job names or holds, after the overrides. What is wrong with it joins
/// `problems`, so that one run tells of the job's and the machine's together.
Settings machineOfJob(const Settings& values, RawEntries embedded, const RawEntries& overrides,
                      std::vector<Problem>& problems) {
    if (!values.has(keys::setup::machine)) {
        return Settings(machineSchema());
    }

    const std::string& name = values.text(keys::setup::machine);
    try {
        const bool isEmbedded = lowerCase(name) == embeddedMachine;
        if (isEmbedded && embedded.empty()) {
            throw InputError(keys::setup::machine, say("the job has no [machine] tables"));
        }

        RawEntries entries = isEmbedded ? std::move(embedded) : machineEntries(name, values.file());
        const std::string file = isMachinePreset(name) || entries.empty() ? name : entries[0].file;
        entries.insert(entries.end(), overrides.begin(), overrides.end());
        Settings machine = readMachine(entries, file, problems);
        anchorBodies(machine, isEmbedded || isMachinePreset(name) ? values.file() : file);
        return machine;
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
    addImpliedKeys(entries);

    std::vector<Problem> problems;
    Settings values = readSettings(jobSchema(), entries, file.name(), problems);
    // An override may name another machine than the file's own, but the file itself may not.
    const bool namesAnother =
        !embedded.empty() && lowerCase(values.text(keys::setup::machine)) != embeddedMachine;
    if (namesAnother && !mentions(changes, keys::setup::machine.view())) {
        problems.push_back(values.located(
            {keys::setup::machine, say("names one machine while the [machine] tables describe "
                                       "another; set it to \"embedded\" or remove them")}));
    }

    Settings machine = machineOfJob(values, std::move(embedded), machineChanges, problems);
    throwIfAny(problems);
    return {.values = std::move(values), .machine = std::move(machine)};
}

Job loadJob(const std::string& path, const std::vector<std::string>& overrides) {
    return readJob(TextFile::open(path, mostSettingsBytes), overrides);
}

std::string jobText(const Job& job) {
    const std::string& name = job.values.text(keys::setup::machine);
    if (isMachinePreset(name) && loadMachine(name) == job.machine) {
        return tomlFile(job.values);
    }
    Settings values = job.values;
    values.set(keys::setup::machine, embeddedMachine);
    return tomlFile(values) + tomlTables(job.machine, "machine");
}

std::vector<std::string> examplePaths() {
    std::vector<std::string> paths;
    for (const QFileInfo& file :
         QDir(":/examples").entryInfoList({"*.toml"}, QDir::Files, QDir::Name)) {
        paths.push_back(file.filePath().toStdString());
    }
    return paths;
}

} // namespace facetcam
