#include "cam/processes/array/array_edits.h"

#include "cam/cutting/job_keys.h"
#include "cam/processes/array/strategies/strategy.h"
#include "cam/processes/array/strategies/strategy_keys.h"
#include "core/design/design_keys.h"
#include "core/structures/structure_keys.h"

namespace facetcam {
namespace {

void eraseKeys(Settings& job, const Schema& parameters, std::string_view prefix) {
    for (const Parameter& parameter : parameters) {
        if (parameter.key.starts_with(prefix)) {
            job.erase(parameter.key);
        }
    }
}

/// Sets the strategy, and replaces whatever of the tool and the machine does not go with it.
void adoptStrategy(Job& job, const Strategy& strategy, const Strategy* before) {
    Settings& values = job.values;
    values.set(keys::process::strategy, strategy.name);

    // Dimensions, depths and feeds that were set for another structure or tool would not suit.
    if (before == nullptr || before->structure != strategy.structure ||
        before->tool != strategy.tool) {
        eraseKeys(values, values.schema(), "tool.");
        eraseKeys(values, values.schema(), "finish_tool.");
        eraseKeys(values, strategy.parameters, "");
        values.erase(keys::process::maxDepth);
        values.set(keys::tool::kind, strategy.tool);
        for (const auto& [key, value] : strategy.startingValues) {
            values.set(key, value);
        }
    }

    // A machine with no rotaries suits some strategies only in part, so a preset of that kind stays
    // only where it is the usual one.
    const bool fixed = machineOf(job.machine).rotaryCount() == 0;
    const auto isUnusualPreset = [&] {
        return fixed && strategy.machines[0] != "xyz" &&
               isMachinePreset(values.text(keys::setup::machine));
    };
    if (!machineFitsArray(values, machineOf(job.machine)) || isUnusualPreset()) {
        job = withMachine(job, strategy.machines[0]);
    }

    // A measured fixture holds only for a job that was on three axes and still is.
    if (!fixed || machineOf(job.machine).rotaryCount() > 0) {
        job.values.erase(keys::setup::fixtureAngle);
    }
}

} // namespace

void assignArrayKey(Job& job, const std::string& key, const std::optional<Value>& value) {
    const Strategy* before = findNamed(strategies(), job.values.text(keys::process::strategy));
    job.values.assign(key, value);

    const auto adoptFirstWith = [&](std::string Strategy::* field, const std::string& name) {
        if (const auto chosen = std::ranges::find(strategies(), name, field);
            chosen != strategies().end()) {
            adoptStrategy(job, *chosen, before);
        }
    };

    if (key == keys::process::strategy) {
        adoptFirstWith(&Strategy::name, job.values.text(keys::process::strategy));
    }
    if (key == keys::structure::kind) {
        adoptFirstWith(&Strategy::structure, job.values.text(keys::structure::kind));
        // Another structure has another lattice, in which these would be other cells.
        job.values.erase(keys::layout::off);
    }
}

bool choiceFitsArray(const Settings& job, const std::string& key, const std::string& choice) {
    if (key == keys::tool::kind) {
        return findNamed(strategies(), job.text(keys::process::strategy))->tool == choice;
    }
    if (key == keys::process::strategy) {
        return findNamed(strategies(), choice)->structure == job.text(keys::structure::kind);
    }
    return true;
}

bool machineFitsArray(const Settings& job, const Machine& machine) {
    const Strategy& strategy = *findNamed(strategies(), job.text(keys::process::strategy));
    if (!machine.axes[1].moves() || strategy.structure != job.text(keys::structure::kind)) {
        return false;
    }
    if (machine.rotaryCount() == 0) {
        return strategy.runsOnThreeAxes();
    }

    // A pose that is turned as well as tilted takes both rotaries.
    Pose turned = strategy.firstPose(job);
    turned.toolAxes = rotation(Vec3::UnitZ(), degrees(60)) * turned.toolAxes;
    return solvePose(machine, Mat3::Identity(), turned).has_value();
}

} // namespace facetcam
