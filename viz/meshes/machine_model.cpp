#include "viz/meshes/machine_model.h"

#include "cam/machine/link_bodies.h"
#include "core/base/message.h"
#include "core/design/tile_grid.h"
#include "viz/meshes/camera.h"
#include "viz/meshes/stand_ins.h"

namespace facetcam {
namespace {

Mesh meshOfBody(const RigidBody& body, Rgb colour) {
    // A file's faces may be either way round.
    Mesh mesh{.showsBacks = true};
    for (const Triangle& triangle : body.triangles()) {
        mesh.addFace({triangle.begin(), triangle.end()}, areaVector(triangle).normalized(), colour);
    }
    return mesh;
}

Mesh meshOfSolids(std::span<const Polyhedron> solids, const Placement& place, Rgb colour) {
    Mesh mesh;
    for (const Polyhedron& solid : solids) {
        mesh.addSolid(solid.placed(place), colour);
    }
    return mesh;
}

} // namespace

MachineModel::MachineModel(Machine machine, Rig rig)
    : chain_(std::move(machine)), rig_(std::move(rig)) {
    addLinks();
    addRig();
}

void MachineModel::add(Part part) {
    part.bounds = boundsOf(part.mesh.points);
    if (!part.bounds.isEmpty()) {
        parts_.push_back(std::move(part));
    }
}

void MachineModel::addLinks() {
    StandIns standIns = standInsFor(chain_, rig_);
    arrows_ = std::move(standIns.arrows);
    const std::vector<LinkBody> bodies = readLinkBodies(machine());

    std::vector<int> links{bedLink};
    for (const bool toWork : {true, false}) {
        links.insert(links.end(), chain_.branch(toWork).begin(), chain_.branch(toWork).end());
    }

    for (const int link : links) {
        const auto given = std::ranges::find(bodies, link, &LinkBody::link);
        const bool isGiven = given != bodies.end();
        const std::string id =
            link == bedLink ? "bed" : std::string(1, machine().axes[link].letter);
        const std::string name = link == bedLink ? say("Bed") : say("Axis {}", id);
        add({.kind = PartKind::Link,
             .id = id,
             .name = isGiven ? name : say("{} (stand-in)", name),
             .link = link,
             .mesh = isGiven ? meshOfBody(given->body, linkColour(link))
                             : std::move(standIns.meshes[link]),
             .isStandIn = !isGiven});
    }
}

void MachineModel::addRig() {
    const auto addWork = [&](PartKind kind, const char* id, const std::string& name,
                             std::span<const Polyhedron> solids, Rgb colour) {
        add({.kind = kind,
             .id = id,
             .name = name,
             .link = chain_.end(true),
             .mesh = meshOfSolids(solids, rig_.mounting, colour)});
    };
    addWork(PartKind::Table, "table", rig_.isOnSpindle ? say("Chuck") : say("Table"),
            {&rig_.table, 1}, rig_.isOnSpindle ? colours::fixture : colours::steel);
    addWork(PartKind::Fixture, "fixture", say("Fixture"), rig_.fixture, colours::fixture);
    addWork(PartKind::Stock, "stock", say("Stock"), {&rig_.stock, 1}, colours::stock);

    for (int cutter = 0; cutter < std::ssize(rig_.tools); ++cutter) {
        const Rig::Tool& tool = rig_.tools[cutter];
        const auto addTool = [&](PartKind kind, const char* id, const std::string& name,
                                 const Polyhedron& solid, Rgb colour) {
            add({.kind = kind,
                 .id = id,
                 .name = name,
                 .link = chain_.end(false),
                 .cutter = cutter,
                 .mesh = meshOfSolids({&solid, 1}, toolToBed(Axes::Zero(), cutter), colour)});
        };
        addTool(PartKind::Holder, "holder", say("Holder"), tool.holder, colours::steel);
        addTool(PartKind::Shank, "shank", say("Shank"), tool.shank, colours::steel);
        addTool(PartKind::Diamond, "diamond", say("Diamond"), tool.diamond, colours::diamond);
    }
}

Notes MachineModel::axisArrows(const Axes& axes) const {
    Notes notes;
    for (const auto& [link, arrow] : arrows_) {
        notes.push_back(arrow.placed(chain_.placement(chain_.parentOf(link), axes)));
    }
    return notes;
}

std::vector<Vec3> MachineModel::extent() const {
    // A program starts with the tool drawn right back along Z.
    const Axes retracted = machine().axes[2].travel[1] * Axes::Unit(2);
    std::vector<Vec3> corners;
    const auto add = [&](const Box& box) {
        std::ranges::copy(cornersOf(box), std::back_inserter(corners));
    };

    // The bed may reach out of the picture, which leaves more of it for the work.
    for (const Part& part : parts_) {
        if (part.id != "bed") {
            add(part.bounds);
            add(placedBox(part.bounds, chain_.placement(part.link, retracted)));
        }
    }
    for (const Note& arrow : axisArrows(Axes::Zero())) {
        corners.insert(corners.end(), arrow.points.begin(), arrow.points.end());
    }
    return corners;
}

Notes originNotes(const Rig& rig) {
    const Note origin{.style = Note::Style::Datum,
                      .points = {rig.mounting.shift},
                      .colour = colours::mark,
                      .text = say("Work origin")};
    return {origin,
            {.style = Note::Style::Datum,
             .points = {Vec3::Zero()},
             .colour = colours::link,
             .text = say("Machine zero")}};
}

Mat3 MachineModel::stance() const {
    return stanceOf(rig_);
}

Placement MachineModel::workToBed(const Axes& axes) const {
    return chain_.placement(chain_.end(true), axes) * rig_.mounting;
}

Placement MachineModel::toolToBed(const Axes& axes, int cutter) const {
    return chain_.placement(chain_.end(false), axes) *
           Placement{machine().toolMount, rig_.tools[cutter].offset};
}

Placement MachineModel::bedToCloseView(Axes axes) const {
    if (rig_.isOnSpindle) {
        axes.tail<2>().setZero();
    }
    return workToBed(axes).inverse();
}

} // namespace facetcam
