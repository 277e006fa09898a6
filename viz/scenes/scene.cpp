#include "viz/scenes/scene.h"

#include <vtkActor.h>
#include <vtkCallbackCommand.h>
#include <vtkCamera.h>
#include <vtkCellArray.h>
#include <vtkFloatArray.h>
#include <vtkGenericOpenGLRenderWindow.h>
#include <vtkLight.h>
#include <vtkMatrix4x4.h>
#include <vtkNew.h>
#include <vtkOpenGLState.h>
#include <vtkPlane.h>
#include <vtkPointData.h>
#include <vtkPolyData.h>
#include <vtkPolyDataMapper.h>
#include <vtkProperty.h>
#include <vtkRenderer.h>
#include <vtkUnsignedCharArray.h>

#include <array>
#include <map>

namespace facetcam {
namespace {

/// Faces and lines share no points, since VTK takes normals and colours from the points.
vtkSmartPointer<vtkPolyData> polyDataOf(const Mesh& mesh) {
    const auto count = static_cast<vtkIdType>(mesh.points.size()) + 2 * std::ssize(mesh.lines);
    const vtkNew<vtkPoints> points;
    const vtkNew<vtkFloatArray> normals;
    const vtkNew<vtkUnsignedCharArray> colours;
    points->SetNumberOfPoints(count);
    normals->SetNumberOfComponents(3);
    colours->SetNumberOfComponents(3);

    auto* const positionData = static_cast<float*>(points->GetVoidPointer(0));
    float* const normalData = normals->WritePointer(0, 3 * count);
    unsigned char* const colourData = colours->WritePointer(0, 3 * count);
    vtkIdType next = 0;
    const auto add = [&](const Vec3& point, const Vec3& normal, const Rgb& colour) {
        Eigen::Map<Eigen::Vector3f>(positionData + 3 * next) = point.cast<float>();
        Eigen::Map<Eigen::Vector3f>(normalData + 3 * next) = normal.cast<float>();
        std::copy(colour.begin(), colour.end(), colourData + 3 * next);
        return next++;
    };

    const vtkNew<vtkCellArray> faces;
    const vtkNew<vtkCellArray> lines;
    std::vector<vtkIdType> corners;
    for (const Mesh::Face& face : mesh.faces) {
        corners.clear();
        for (std::uint32_t i = 0; i < face.count; ++i) {
            corners.push_back(add(mesh.points[face.first + i], face.normal, face.colour));
        }
        faces->InsertNextCell(face.count, corners.data());
    }

    for (const Mesh::Line& line : mesh.lines) {
        lines->InsertNextCell(
            {add(line.from, Vec3::UnitZ(), line.colour), add(line.to, Vec3::UnitZ(), line.colour)});
    }

    auto data = vtkSmartPointer<vtkPolyData>::New();
    data->SetPoints(points);
    data->SetPolys(faces);
    data->SetLines(lines);
    data->GetPointData()->SetNormals(normals);
    data->GetPointData()->SetScalars(colours);
    return data;
}

/// Lights that move with the viewer, off to two sides, so that mirror-image facets differ in shade.
void addLights(vtkRenderer& renderer) {
    const std::array lights{std::pair{Vec3(-0.55, 0.75, 0.7), 0.52},
                            std::pair{Vec3(0.8, -0.1, 0.6), 0.22}};
    for (const auto& [position, intensity] : lights) {
        const vtkNew<vtkLight> light;
        light->SetLightTypeToCameraLight();
        light->SetPosition(position.data());
        light->SetIntensity(intensity);
        renderer.AddLight(light);
    }
}

} // namespace

struct Scene::Vtk {
    /// Null while no context is attached.
    vtkSmartPointer<vtkGenericOpenGLRenderWindow> window;
    vtkNew<vtkRenderer> solids;
    /// Drawn after the solids, with their camera, so that they hide none of it.
    vtkNew<vtkRenderer> overlay;
    std::map<std::string, vtkSmartPointer<vtkActor>> actors;
    std::optional<Plane> clip;

    void applyClip(vtkActor& actor) const {
        actor.GetMapper()->RemoveAllClippingPlanes();
        if (!clip) {
            return;
        }

        // VTK keeps the side that the normal points to, and we keep the other.
        const vtkNew<vtkPlane> plane;
        plane->SetOrigin(Vec3(clip->normal * clip->offset).data());
        plane->SetNormal(Vec3(-clip->normal).data());
        actor.GetMapper()->AddClippingPlane(plane);
    }
};

Scene::Scene() : vtk_(std::make_unique<Vtk>()) {
    vtk_->overlay->SetLayer(1);
    vtk_->overlay->SetActiveCamera(vtk_->solids->GetActiveCamera());
    vtk_->solids->GetActiveCamera()->ParallelProjectionOn();
    vtk_->solids->SetBackgroundAlpha(1);
    addLights(*vtk_->solids);
}

Scene::~Scene() = default;

void Scene::setMesh(const std::string& layer, const Mesh& mesh, bool onTop) {
    auto& actor = vtk_->actors[layer];
    if (actor == nullptr) {
        constexpr double ambientLight = 0.42;
        actor = vtkSmartPointer<vtkActor>::New();
        actor->SetMapper(vtkNew<vtkPolyDataMapper>());
        actor->GetMapper()->SetColorModeToDirectScalars();
        actor->GetProperty()->SetAmbient(ambientLight);
        actor->GetProperty()->SetLighting(!onTop);

        vtkRenderer* const renderer = onTop ? vtk_->overlay.Get() : vtk_->solids.Get();
        renderer->AddActor(actor);
        vtk_->applyClip(*actor);
    }

    vtkPolyDataMapper::SafeDownCast(actor->GetMapper())->SetInputData(polyDataOf(mesh));
    actor->SetVisibility(!mesh.faces.empty() || !mesh.lines.empty());
}

void Scene::place(const std::string& layer, const Placement& placement) {
    const vtkNew<vtkMatrix4x4> matrix;
    for (int row = 0; row < 3; ++row) {
        for (int column = 0; column < 3; ++column) {
            matrix->SetElement(row, column, placement.turn(row, column));
        }
        matrix->SetElement(row, 3, placement.shift[row]);
    }
    vtk_->actors.at(layer)->SetUserMatrix(matrix);
}

void Scene::setClip(const std::optional<Plane>& plane) {
    vtk_->clip = plane;
    for (const auto& entry : vtk_->actors) {
        vtk_->applyClip(*entry.second);
    }
}

void Scene::setBackground(Rgb colour) {
    vtk_->solids->SetBackground(colour[0] / 255.0, colour[1] / 255.0, colour[2] / 255.0);
}

void Scene::attach() {
    vtk_->window = vtkSmartPointer<vtkGenericOpenGLRenderWindow>::New();
    const auto& window = vtk_->window;

    // VTK asks whether its context is current, and our caller has seen to that.
    const vtkNew<vtkCallbackCommand> sayYes;
    sayYes->SetCallback(
        [](vtkObject*, unsigned long, void*, void* answer) { *static_cast<bool*>(answer) = true; });
    window->AddObserver(vtkCommand::WindowIsCurrentEvent, sayYes);

    window->SetMultiSamples(0);
    window->SetNumberOfLayers(2);
    window->AddRenderer(vtk_->solids);
    window->AddRenderer(vtk_->overlay);

    window->SetFrameBlitModeToBlitToCurrent();
    window->SetReadyForRendering(true);
    window->InitializeFromCurrentContext();
    window->OpenGLInit();
}

void Scene::render(const Camera& camera, int width, int height) {
    // In a parallel view the viewer's distance decides only what is clipped, so it is generous.
    constexpr double spareDepth = 200;
    const double depth = std::max(Vec3(camera.focus).norm(), camera.halfHeight) * 2 + spareDepth;
    vtkCamera& view = *vtk_->solids->GetActiveCamera();
    view.SetPosition(Vec3(camera.focus + depth * camera.toViewer()).data());
    view.SetFocalPoint(camera.focus.data());
    view.SetViewUp(camera.up().data());
    view.SetParallelScale(camera.halfHeight);
    view.SetClippingRange(1, 2 * depth);

    vtkGenericOpenGLRenderWindow& window = *vtk_->window;
    window.SetSize(width, height);

    // Qt changes the GL state behind VTK's back.
    window.GetState()->Reset();
    window.GetState()->Push();
    // GL_LEQUAL, spelt out since this file includes no OpenGL header.
    constexpr unsigned lessOrEqual = 0x0203;
    window.GetState()->vtkglDepthFunc(lessOrEqual);
    window.Render();
    window.GetState()->Pop();
}

void Scene::detach() {
    if (vtk_->window == nullptr) {
        return;
    }

    vtk_->window->Finalize();
    vtk_->window->RemoveRenderer(vtk_->solids);
    vtk_->window->RemoveRenderer(vtk_->overlay);
    vtk_->window->SetReadyForRendering(false);
    vtk_->window = nullptr;
}

} // namespace facetcam
