#include "cam/job/user_library.h"

#include "cam/cutting/job_keys.h"
#include "cam/cutting/tool_settings.h"
#include "cam/job/job_files.h"
#include "cam/job/job_reader.h"
#include "cam/process/job.h"
#include "core/base/message.h"
#include "core/base/text.h"
#include "core/settings/settings_reader.h"
#include "core/settings/toml_comments.h"
#include "core/settings/toml_reader.h"
#include "core/settings/toml_writer.h"

#include <QDir>
#include <QStandardPaths>

namespace facetcam {
namespace {

/// A tool's keys, with the kind of job on which they depend.
const Schema& toolFileSchema() {
    static const Schema schema = [] {
        Schema all = jobSchema();
        std::erase_if(all, [](const Parameter& parameter) {
            return parameter.key != keys::kind && !parameter.key.starts_with("tool.");
        });
        return all;
    }();
    return schema;
}

QDir shelfFolder(const std::string& folder, UserLibrary::Shelf shelf) {
    const char* name = shelf == UserLibrary::Shelf::Machines ? "/machines" : "/tools";
    return {QString::fromStdString(folder) + name};
}

} // namespace

UserLibrary::UserLibrary()
    : folder_(QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation).toStdString() +
              "/facetcam") {}

std::vector<std::string> UserLibrary::names(Shelf shelf) const {
    std::vector<std::string> found;
    for (const QFileInfo& file :
         shelfFolder(folder_, shelf).entryInfoList({"*.toml"}, QDir::Files, QDir::Name)) {
        found.push_back(file.completeBaseName().toStdString());
    }
    return found;
}

std::string UserLibrary::pathOf(Shelf shelf, const std::string& name) const {
    if (trimmed(name).empty() || name.starts_with('.') ||
        name.find_first_of("/\\\n") != std::string::npos) {
        throw InputError(
            say("a library entry needs a name with no slash, that does not start with a dot"));
    }

    const QString file = QString::fromStdString(name + ".toml");
    return shelfFolder(folder_, shelf).filePath(file).toStdString();
}

void UserLibrary::storeMachine(const std::string& name, const Settings& machine) const {
    shelfFolder(folder_, Shelf::Machines).mkpath(".");
    const std::string path = pathOf(Shelf::Machines, name);
    saveMachine(machine, path, path);
}

void UserLibrary::storeTool(const std::string& name, const Settings& job,
                            const std::string& table) const {
    const Settings source = table == "tool" ? job : withFinishingTool(job);
    Settings tool(toolFileSchema());
    for (const Parameter& parameter : toolFileSchema()) {
        if (const Value* value = source.find(parameter.key)) {
            tool.set(parameter.key, *value);
        }
    }

    shelfFolder(folder_, Shelf::Tools).mkpath(".");
    const std::string path = pathOf(Shelf::Tools, name);
    saveToml(path, tomlFile(tool), path);
}

Settings UserLibrary::withTool(Settings job, const std::string& name,
                               const std::string& table) const {
    const std::string path = pathOf(Shelf::Tools, name);
    std::vector<Problem> problems;
    const Settings tool = readSettings(toolFileSchema(), readEntries(path), path, problems);
    throwIfAny(problems);

    if (tool.text(keys::tool::kind) != job.text(keys::tool::kind)) {
        throw InputError(say("{} is a {} tool, and this job needs a {} tool", name,
                             tool.text(keys::tool::kind), job.text(keys::tool::kind)));
    }

    for (const Parameter& parameter : toolFileSchema()) {
        if (parameter.key == keys::kind) {
            continue;
        }
        const Value* value = tool.find(parameter.key);
        const std::string key = table + "." + parameter.key.substr(parameter.key.find('.') + 1);
        if (value != nullptr && job.parameter(key) != nullptr) {
            job.set(key, *value);
        }
    }
    return job;
}

} // namespace facetcam
