#include "job/edits.h"

#include "machine/machine_file.h"
#include "strategies/strategy.h"
#include "surfaces/surface.h"

namespace facetcam {
namespace {

void eraseKeys(Settings& job, const Schema& parameters, std::string_view prefix) {
    for (const Parameter& parameter : parameters) {
        if (parameter.key.starts_with(prefix)) {
            job.erase(parameter.key);
        }
    }
}

void adoptStrategy(Job& job, const Strategy& strategy, const Strategy* before) {
    Settings& values = job.values;
    values.set("process.strategy", strategy.name);
    if (before == nullptr || before->structure != strategy.structure || before->tool != strategy.tool) {
        eraseKeys(values, values.schema(), "tool.");
        eraseKeys(values, values.schema(), "finish_tool.");
        eraseKeys(values, strategy.parameters, "");
        values.erase("process.max_depth");
        values.set("tool.kind", strategy.tool);
        for (const auto& [key, value] : strategy.startingValues) {
            values.set(key, value);
        }
    }
    // A machine with no rotaries suits some strategies only in part, so it stays only where it is the usual one.
    const bool fixed = Machine(job.machine).rotaryCount() == 0;
    if (!machineFits(values, job.machine) ||
        (fixed && strategy.machines[0] != "xyz" && isMachinePreset(values.text("setup.machine")))) {
        job = withMachine(job, strategy.machines[0]);
    }
    if (!fixed || Machine(job.machine).rotaryCount() > 0) {
        job.values.erase("setup.fixture_angle");
    }
}

/// Keeps of the job only its name, and starts the other kind of job, or the other shape of blank, from an example.
Job startedAs(const Job& job, const char* example) {
    Job started = loadJob(std::string(":/examples/") + example + ".toml");
    started.values.set("name", job.values.text("name"));
    started.values.setFile(job.values.file());
    if (isTurning(job.values) && isTurning(started.values)) {
        started.machine = job.machine;
        for (const char* key : {"setup.machine", "setup.origin"}) {
            started.values.set(key, *job.values.find(key));
        }
    }
    return started;
}

} // namespace

Job withValue(Job job, const std::string& key, const std::optional<Value>& value) {
    if (value && job.values.find(key) != nullptr && *value == *job.values.find(key) &&
        job.values.parameter(key)->type == ValueType::Choice) {
        return job;
    }
    if (key == "kind") {
        return startedAs(job, isTurning(job.values) ? "rtp-brick" : "toric-slow-slide");
    }
    if (key == "stock.shape" || (key == "surface.kind" && (isRoller(job.values) || value == Value("roller-lenses")))) {
        job = startedAs(job, isRoller(job.values) ? "toric-slow-slide" : "roller-lenses");
    }
    // Surfaces share keys, but not what they mean.
    if (key == "surface.kind" && !isRoller(job.values)) {
        for (const char* own : {"surface.radius", "surface.conic", "surface.terms", "surface.file"}) {
            job.values.erase(own);
        }
    }
    // Slides cannot follow small lenses at a mirror's speed.
    if (key == "surface.kind" && value == Value("lens-array")) {
        job.values.set("process.rpm", std::min(job.values.number("process.rpm"), 30.0));
    }
    const Strategy* before = findNamed(strategies(), job.values.text("process.strategy"));
    job.values.assign(key, value);
    if (key == "structure.kind" || key == "process.strategy") {
        const auto chosen = std::find_if(strategies().begin(), strategies().end(), [&](const Strategy& s) {
            return (key == "structure.kind" ? s.structure : s.name) == job.values.text(key);
        });
        if (chosen != strategies().end()) {
            adoptStrategy(job, *chosen, before);
        }
        if (key == "structure.kind") {
            job.values.erase("layout.off");
        }
    }
    job.values.eraseUnused();
    return job;
}

Job withMachine(Job job, const std::string& nameOrPath) {
    job = withMachine(job, loadMachine(nameOrPath));
    if (isMachinePreset(nameOrPath)) {
        job.values.set("setup.machine", nameOrPath);
    }
    return job;
}

Job withMachine(Job job, const Settings& machine) {
    job.machine = machine;
    job.values.set("setup.machine", embeddedMachine);
    return job;
}

bool choiceFits(const Settings& job, const std::string& key, const std::string& choice) {
    if (isTurning(job)) {
        return choice != "fast-tool-servo" || !isRoller(job);
    }
    if (key != "process.strategy" && key != "tool.kind") {
        return true;
    }
    const Strategy* strategy = findNamed(strategies(), key == "tool.kind" ? job.text("process.strategy") : choice);
    return key == "tool.kind" ? strategy->tool == choice : strategy->structure == job.text("structure.kind");
}

bool machineFits(const Settings& job, const Settings& machine) {
    if (isTurning(job)) {
        return Machine(machine).isLathe();
    }
    const Strategy& strategy = *findNamed(strategies(), job.text("process.strategy"));
    const Machine candidate(machine);
    if (!candidate.axes[1].moves() || !choiceFits(job, "process.strategy", strategy.name)) {
        return false;
    }
    if (candidate.rotaryCount() == 0) {
        return strategy.runsOnThreeAxes();
    }
    Pose turned = strategy.firstPose(job);
    turned.toolAxes = rotation(Vec3::UnitZ(), degrees(60)) * turned.toolAxes;
    return solvePose(candidate, Mat3::Identity(), turned).has_value();
}

} // namespace facetcam
