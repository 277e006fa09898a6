#pragma once
#include "viz/meshes/camera.h"
#include "viz/scenes/scene_mesh.h"

namespace facetcam {

/// Named meshes drawn by VTK in the OpenGL context that is current.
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

    /// These two need the same context to be current each time. `pixels` takes red, green, blue and
    /// a spare byte for each, from the lowest row up. `smooth` takes the steps out of edges, at
    /// some cost in time.
    void render(const Camera& camera, int width, int height, bool smooth, unsigned char* pixels);
    void detach();

private:
    void attach();

    struct Vtk;
    std::unique_ptr<Vtk> vtk_;
};

} // namespace facetcam
