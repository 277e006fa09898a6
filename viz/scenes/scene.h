#pragma once
#include "viz/meshes/mesh.h"
#include "viz/scenes/camera.h"

#include <memory>

namespace facetcam {

/// Named meshes drawn by VTK into the OpenGL context and framebuffer that are current.
class Scene {
public:
    Scene();
    ~Scene();

    /// Replaces the layer's mesh. With `onTop`, its lines show through the faces; that is settled
    /// by the layer's first mesh.
    void setMesh(const std::string& layer, const Mesh& mesh, bool onTop = false);
    /// The layer must have been given a mesh.
    void place(const std::string& layer, const Placement& placement);
    /// Hides what lies outside the plane.
    void setClip(const std::optional<Plane>& plane);
    void setBackground(Rgb colour);

    /// These three need the context to be current. Sizes are in device pixels.
    void attach();
    void render(const Camera& camera, int width, int height);
    void detach();

private:
    struct Vtk;
    std::unique_ptr<Vtk> vtk_;
};

} // namespace facetcam
