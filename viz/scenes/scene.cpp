#include "viz/scenes/scene.h"

#include <vtkActor.h>
#include <vtkCallbackCommand.h>
#include <vtkCamera.h>
#include <vtkGenericOpenGLRenderWindow.h>
#include <vtkLight.h>
#include <vtkMatrix4x4.h>
#include <vtkNew.h>
#include <vtkPolyData.h>
#include <vtkPolyDataMapper.h>
#include <vtkPropCollection.h>
#include <vtkProperty.h>
#include <vtkRenderer.h>
#include <vtkShaderProperty.h>
#include <vtkUnsignedCharArray.h>

#include <array>
#include <map>

namespace facetcam {
namespace {

/// How much of its colour a face shows with no light on it.
constexpr double ambientLight = 0.5;

/// Lights that move with the viewer, off to two sides, so that mirror-image facets differ in shade.
void addLights(vtkRenderer& renderer) {
    const std::array lights{std::pair{Vec3(-0.55, 0.75, 0.7), 0.44},
                            std::pair{Vec3(0.8, -0.1, 0.6), 0.24}};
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

    /// Glass is simply blended over what is drawn before it, the thinnest last. VTK's own passes
    /// for it would halve the frame rate of a software renderer.
    void putGlassLast() {
        std::vector<vtkActor*> order;
        for (const auto& [name, actor] : actors) {
            if (solids->HasViewProp(actor) != 0) {
                order.push_back(actor);
            }
        }
        std::ranges::stable_sort(order, std::greater(), [](vtkActor* actor) {
            return actor->GetProperty()->GetOpacity();
        });

        solids->GetViewProps()->RemoveAllItems();
        for (vtkActor* actor : order) {
            solids->GetViewProps()->AddItem(actor);
        }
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

void Scene::setMesh(const std::string& layer, const SceneMesh& mesh, bool onTop) {
    auto& actor = vtk_->actors[layer];
    if (actor == nullptr) {
        actor = vtkSmartPointer<vtkActor>::New();
        actor->SetMapper(vtkNew<vtkPolyDataMapper>());
        actor->GetMapper()->SetColorModeToDirectScalars();
        actor->GetProperty()->SetAmbient(onTop ? 0 : ambientLight);
        actor->GetProperty()->SetLighting(!onTop);
        actor->ForceOpaqueOn();
        // VTK's shader writes the depth, which keeps a renderer from skipping what is hidden.
        actor->GetShaderProperty()->AddFragmentShaderReplacement("//VTK::Depth::Impl", true, "",
                                                                 false);

        vtkRenderer* const renderer = onTop ? vtk_->overlay.Get() : vtk_->solids.Get();
        renderer->AddActor(actor);
    }

    vtkPolyDataMapper::SafeDownCast(actor->GetMapper())->SetInputData(mesh.data());
    actor->GetProperty()->SetBackfaceCulling(!mesh.showsBacks());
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

void Scene::setOpacity(const std::string& layer, double opacity) {
    vtkActor& actor = *vtk_->actors.at(layer);
    actor.SetVisibility(opacity > 0);
    actor.GetProperty()->SetOpacity(opacity);
    // Glass in shadow would only muddy what lies behind it.
    actor.GetProperty()->SetAmbient(opacity < 1 ? 0.8 : ambientLight);
}

void Scene::clear() {
    for (const auto& entry : vtk_->actors) {
        setMesh(entry.first, {});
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

    // The pixels are read from where they are drawn, which spares two copies.
    window->SetFrameBlitModeToNoBlit();
    window->SwapBuffersOff();
    window->SetReadyForRendering(true);
    window->InitializeFromCurrentContext();
    window->OpenGLInit();
}

void Scene::render(const Camera& camera, int width, int height, bool smooth,
                   unsigned char* pixels) {
    if (vtk_->window == nullptr) {
        attach();
    }

    // In a parallel view the viewer's distance decides only what is clipped.
    constexpr double spareDepth = 10;
    std::array<double, 6> bounds{};
    vtk_->solids->ComputeVisiblePropBounds(bounds.data());
    const double reach = Eigen::Map<Eigen::Vector<double, 6>>(bounds.data()).norm();
    const double depth = camera.focus.norm() + reach + camera.halfHeight + spareDepth;
    vtkCamera& view = *vtk_->solids->GetActiveCamera();
    view.SetPosition(Vec3(camera.focus + depth * camera.toViewer()).data());
    view.SetFocalPoint(camera.focus.data());
    view.SetViewUp(camera.up().data());
    view.SetParallelScale(camera.halfHeight);
    view.SetClippingRange(1, 2 * depth);

    vtkGenericOpenGLRenderWindow& window = *vtk_->window;
    window.SetSize(width, height);
    vtk_->solids->SetUseFXAA(smooth);
    vtk_->putGlassLast();

    window.Render();

    const vtkNew<vtkUnsignedCharArray> target;
    target->SetNumberOfComponents(4);
    target->SetArray(pixels, vtkIdType{4} * width * height, 1);
    window.GetRGBACharPixelData(0, 0, width - 1, height - 1, 0, target);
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
