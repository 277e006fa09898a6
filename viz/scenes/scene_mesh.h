#pragma once
#include "viz/meshes/mesh.h"

#include <memory>

// NOLINTNEXTLINE(readability-identifier-naming): VTK fixes the name.
class vtkPolyData;

namespace facetcam {

/// A mesh in the form that VTK draws. Any thread can make one, which spares the UI thread the work.
class SceneMesh {
public:
    SceneMesh(const Mesh& mesh = {});

    vtkPolyData* data() const { return data_.get(); }

    bool showsBacks() const { return showsBacks_; }

private:
    bool showsBacks_;
    std::shared_ptr<vtkPolyData> data_;
};

} // namespace facetcam
