#include "viz/scenes/machine_scene.h"

#include "cam/cutting/pair_clearance.h"
#include "viz/meshes/mesh_cut.h"

namespace facetcam {
namespace {

using PartKind = MachineModel::PartKind;

constexpr double diamondOpacity = 0.45;
constexpr double glassOpacity = 0.2;

std::string layerOf(const MachineModel::Part& part) {
    return part.cutter > 0 ? part.id + std::to_string(part.cutter) : part.id;
}

bool holdsWork(const MachineModel::Part& part) {
    return part.kind == PartKind::Table || part.kind == PartKind::Fixture;
}

/// Whether the part lies on the way from a point to the viewer. Both are in the part's own frame.
bool standsBefore(const MachineModel::Part& part, const Vec3& point, const Vec3& toViewer) {
    // Its box will do for a body of so many faces that trying each would slow the playback. Ours.
    constexpr std::size_t mostFacesTried = 20000;
    Mesh box;
    if (part.mesh.faces.size() > mostFacesTried) {
        box.addSolid(Polyhedron(part.bounds), {});
    }

    const auto hit = (box.faces.empty() ? part.mesh : box).hit(point, -toViewer);
    return hit && toViewer.dot(hit->point - point) > 0;
}

/// The edges of the faces that are turned to the viewer, by which a thing of glass keeps its shape.
void addOutline(Notes& notes, const Mesh& mesh, const Placement& place, const Vec3& toViewer) {
    for (const Mesh::Face& face : mesh.faces) {
        if ((place.turn * face.normal).dot(toViewer) > 0) {
            Note loop{.style = Note::Style::FaintLine,
                      .points = mesh.polygon(face),
                      .colour = {120, 115, 95}};
            loop.points.push_back(loop.points.front());
            notes.push_back(loop.placed(place));
        }
    }
}

} // namespace

Camera machineCamera(const MachineModel& model) {
    return {.stance = model.stance(),
            .azimuth = degrees(model.rig().isOnSpindle ? -68 : -56),
            .elevation = degrees(24)};
}

MachineScene::MachineScene(const MachineModel& model) : model_(model) {
    for (const MachineModel::Part& part : model.parts()) {
        meshes_.emplace_back(part.mesh);
    }
}

void MachineScene::addTo(Scene& scene) {
    scene.clear();
    hasOwnStock_ = isCutOpen_ = false;
    for (std::size_t i = 0; i < meshes_.size(); ++i) {
        scene.setMesh(layerOf(model_.parts()[i]), meshes_[i]);
    }
}

void MachineScene::setStock(Scene& scene, const SceneMesh& stock) {
    hasOwnStock_ = true;
    scene.setMesh("stock", stock);
}

Placement MachineScene::bedToView(const MachineShot& shot) const {
    return shot.isClose ? model_.bedToCloseView(shot.axes) : Placement();
}

Placement MachineScene::workToView(const MachineShot& shot) const {
    return bedToView(shot) * model_.workToBed(shot.axes);
}

void MachineScene::cutWorkholding(Scene& scene, const Region& cuts) {
    if (!std::exchange(isCutOpen_, !cuts.empty()) && cuts.empty()) {
        return;
    }

    for (const MachineModel::Part& part : model_.parts()) {
        if (holdsWork(part)) {
            Mesh mesh = part.mesh;
            for (const Plane& cut : cuts) {
                mesh = cutOpen(mesh, placedPlane(cut, model_.rig().mounting),
                               part.mesh.shadings[0].colour);
            }
            scene.setMesh(layerOf(part), mesh);
        }
    }
}

Notes MachineScene::pose(Scene& scene, const MachineShot& shot, const Camera& camera) {
    cutWorkholding(scene, shot.cuts);
    const Placement view = bedToView(shot);
    const Placement tool = view * model_.toolToBed(shot.axes, shot.cutter);

    // Close to, some room round the subject must show too.
    const Vec3 subject = workToView(shot)(shot.subject);
    std::vector<Vec3> watched{subject, tool.shift,
                              tool(meanOf(model_.rig().tools[shot.cutter].diamond.vertices()))};
    for (const Vec3& way : {camera.right(), camera.up()}) {
        const double room = (shot.isClose ? 0.25 : 0.02) * camera.halfHeight;
        watched.insert(watched.end(), {subject + room * way, subject - room * way});
    }

    Notes notes;
    for (const MachineModel::Part& part : model_.parts()) {
        const Placement place = view * model_.chain().placement(part.link, shot.axes);
        const Placement back = place.inverse();
        const auto hides = [&](const Vec3& point) {
            return standsBefore(part, back(point), back.turn * camera.toViewer());
        };

        // What the work stands on always lies before some point below the subject.
        const bool isBesideSubject = holdsWork(part) || (part.cutter >= 0 && !shot.isClose);
        const std::span<const Vec3> guarded(watched.data(), isBesideSubject ? 1 : watched.size());
        const bool isCutAway = holdsWork(part) && !shot.cuts.empty();
        // Of the whole machine, the true bodies at the subject are what one has come to see.
        const bool isAtSubject = !shot.isClose && !part.isStandIn &&
                                 part.bounds.exteriorDistance(back(subject)) < 2 * bodyGap;

        double opacity = 1;
        if (shot.hidden.contains(part.id) || (part.cutter >= 0 && part.cutter != shot.cutter) ||
            (part.kind == PartKind::Link && shot.isClose)) {
            opacity = 0;
        } else if (part.kind == PartKind::Diamond) {
            opacity = shot.fadesDiamond ? glassOpacity / 2 : diamondOpacity;
        } else if (part.kind != PartKind::Stock && !isCutAway && !isAtSubject &&
                   std::ranges::any_of(guarded, hides)) {
            opacity = glassOpacity;
        }

        const bool isInWorkFrame = part.kind == PartKind::Stock && hasOwnStock_;
        scene.place(layerOf(part), isInWorkFrame ? workToView(shot) : place);
        scene.setOpacity(layerOf(part), opacity);
        if (shot.isClose && part.cutter >= 0 && opacity > 0 && opacity < 1) {
            addOutline(notes, part.mesh, place, camera.toViewer());
        }
    }

    if (!shot.isClose && !shot.hidden.contains(arrowsId)) {
        std::ranges::copy(model_.axisArrows(shot.axes), std::back_inserter(notes));
    }
    if (!shot.hidden.contains("diamond")) {
        for (const auto& [from, to] : model_.rig().tools[shot.cutter].edges) {
            notes.push_back({.style = Note::Style::Line,
                             .points = {tool(from), tool(to)},
                             .colour = colours::cuttingEdge});
        }
    }
    return notes;
}

} // namespace facetcam
