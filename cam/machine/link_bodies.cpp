#include "cam/machine/link_bodies.h"

#include "core/base/file_stamp.h"
#include "core/base/message.h"

#include <deque>
#include <mutex>

namespace facetcam {
namespace {

double stlUnitOf(const Settings& machine) {
    const std::map<std::string, double> lengths{{"mm", 1}, {"inch", 25.4}, {"m", 1000}};
    return lengths.at(machine.text(keys::machine::stlUnit));
}

/// Keeps the last few, since the window asks again after every edit and a CAD file is slow to mesh.
RigidBody rememberedBody(const std::string& path, double unit) {
    using Source = std::tuple<std::string, FileStamp, double>;
    static std::mutex mutex;
    static std::deque<std::pair<Source, RigidBody>> remembered;

    const Source source{path, FileStamp::of(path), unit};
    const std::scoped_lock lock(mutex);
    for (const auto& [known, body] : remembered) {
        if (known == source) {
            return body;
        }
    }

    remembered.emplace_back(source, RigidBody(readTriangles(path, unit)));
    if (remembered.size() > linkCount) {
        remembered.pop_front();
    }
    return remembered.back().second;
}

RigidBody readLinkBody(const Settings& machine, const TextKey& key) {
    try {
        const std::string path = machine.path(key);
        RigidBody body = rememberedBody(path, stlUnitOf(machine));

        // A file in the wrong unit would be a speck that nothing hits, or hold the whole shop.
        // Ours.
        constexpr double leastSize = 3;
        constexpr double mostSize = 20000;
        if (const double size = body.bounds().sizes().maxCoeff();
            size < leastSize || size > mostSize) {
            throw InputError::inFile(path, say("is {} across, which is no part of a machine; check "
                                               "its unit, and stl_unit in the machine file",
                                               lengthText(size)));
        }
        return body;
    } catch (const InputError& error) {
        throw InputError({machine.located({key, error.what()})});
    }
}

} // namespace

std::vector<LinkBody> readLinkBodies(const Machine& machine) {
    std::vector<LinkBody> bodies;
    const auto add = [&](int link, const TextKey& key) {
        if (!machine.settings.text(key).empty()) {
            bodies.push_back({.link = link,
                              .path = machine.settings.path(key),
                              .body = readLinkBody(machine.settings, key)});
        }
    };

    add(bedLink, keys::machine::bedBody);
    for (int axis = 0; axis < std::ssize(machine.axes); ++axis) {
        add(axis, keysOfAxis(machine, axis).body);
    }
    return bodies;
}

std::string linkName(const Machine& machine, int link) {
    return link == bedLink ? say("the bed") : say("the body of axis {}", machine.axes[link].letter);
}

} // namespace facetcam
