#include "cam/nc/machine_file.h"

#include "cam/machine/machine_keys.h"
#include "cam/machine/machine_parameters.h"
#include "core/base/message.h"
#include "core/base/text.h"
#include "core/settings/settings_reader.h"

#include <QFileInfo>

namespace facetcam {

const Schema& machineSchema() {
    static const Schema schema = machineParameters(choicesOf(dialects()));
    return schema;
}

const std::vector<std::string>& machinePresets() {
    static const std::vector<std::string> names{"ac-table", "bc-head-table", "xyz", "lathe-xzc"};
    return names;
}

bool isMachinePreset(const std::string& name) {
    return std::count(machinePresets().begin(), machinePresets().end(), lowerCase(name)) > 0;
}

RawEntries machineEntries(const std::string& nameOrPath, const std::string& referrer) {
    if (isMachinePreset(nameOrPath)) {
        return readEntries(":/machines/" + lowerCase(nameOrPath) + ".toml");
    }

    const std::string path = besideFile(referrer, nameOrPath);
    if (!QFileInfo(QString::fromStdString(path)).isFile()) {
        throw InputError(keys::setup::machine,
                         say("\"{}\" is neither a preset ({}) nor a file ({})", nameOrPath,
                             commaList(machinePresets()), path));
    }

    RawEntries entries = readEntries(path);
    if (mentions(entries, "stock.")) {
        throw InputError::inFile(path, say("this is a job, not a machine file"));
    }
    return entries;
}

Settings readMachine(const RawEntries& entries, const std::string& file,
                     std::vector<Problem>& problems) {
    Settings settings = readSettings(machineSchema(), entries, file, problems);
    for (const std::string& key : settings.unusedKeys()) {
        problems.push_back(
            settings.located({key, say("belongs to a rotary that has no axis letter")}));
    }
    return settings;
}

void anchorBodies(Settings& machine, const std::string& referrer) {
    for (const TextKey& key : machine.fileKeys()) {
        const QFileInfo file(QString::fromStdString(besideFile(referrer, machine.text(key))));
        machine.set(key, file.absoluteFilePath().toStdString(), machine.located({key}).line);
    }
}

Machine standInMachine(std::string_view rotaries, const std::vector<std::string>& overrides) {
    std::vector<std::string> keys{"dialect=linuxcnc"};
    // A, B and C turn about X, Y and Z. Any speed will do, since the limits are lifted below.
    for (std::size_t i = 0; i < rotaries.size(); ++i) {
        const char letter = rotaries[i];
        keys.push_back(fmt::format("rotary.{}.axis={}", i + 1, letter));
        keys.push_back(fmt::format("rotary.{}.speed=1", i + 1));
        keys.push_back(fmt::format("rotary.{}.direction=[{:d},{:d},{:d}]", i + 1, letter == 'A',
                                   letter == 'B', letter == 'C'));
    }
    keys.insert(keys.end(), overrides.begin(), overrides.end());

    Machine machine = machineOf(loadMachine("xyz", keys));
    machine.isDescribed = false;
    for (Axis& axis : machine.axes) {
        axis.travel = {-infinity, infinity};
        axis.speed = axis.acceleration = infinity;
    }
    return machine;
}

Settings loadMachine(const std::string& nameOrPath, const std::vector<std::string>& overrides) {
    RawEntries entries = machineEntries(nameOrPath, "");
    for (const std::string& assignment : overrides) {
        // A job's --set names these keys with a prefix, which is welcome here too.
        constexpr std::string_view prefix = "machine.";
        const std::size_t keyStart = assignment.starts_with(prefix) ? prefix.size() : 0;
        entries.push_back(readAssignment(assignment.substr(keyStart)));
    }

    std::vector<Problem> problems;
    Settings settings = readMachine(entries, nameOrPath, problems);
    throwIfAny(problems);
    anchorBodies(settings, nameOrPath);
    return settings;
}

const Dialect& ownDialect(const Settings& machine) {
    return dialectNamed(machine.text(keys::machine::dialect));
}

Machine machineOf(const Settings& machine) {
    return {machine, ownDialect(machine).rules.motion};
}

} // namespace facetcam
