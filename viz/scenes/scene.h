#pragma once
#include "viz/meshes/camera.h"
#include "viz/scenes/scene_mesh.h"

namespace facetcam {

/// Named meshes drawn by VTK into the OpenGL context and framebuffer that are current.
class Scene {
public:
    Scene();
    ~Scene();

    /// Replaces the layer's mesh. With `onTop`, its lines show through the faces; that is settled
    /// by the layer's first mesh.
    void setMesh(const std::string& layer, const SceneMesh& mesh, bool onTop = false);
    /// For these two the layer must have been given a mesh. An opacity of 0 hides it.
    void place(const std::string& layer, const Placement& placement);
    void setOpacity(const std::string& layer, double opacity);
    /// Empties every layer.
    void clear();
    void setBackground(Rgb colour);

    /// These three need the context to be current. Sizes are in device pixels.
    void attach();
    /// `smooth` takes the steps out of edges, at some cost in time.
    void render(const Camera& camera, int width, int height, bool smooth);
    void detach();

private:
    struct Vtk;
    std::unique_ptr<Vtk> vtk_;
};

} // namespace facetcam
