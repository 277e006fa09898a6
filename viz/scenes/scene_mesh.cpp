#include "viz/scenes/scene_mesh.h"

#include <vtkCellArray.h>
#include <vtkFloatArray.h>
#include <vtkNew.h>
#include <vtkPointData.h>
#include <vtkPolyData.h>
#include <vtkTypeInt32Array.h>
#include <vtkUnsignedCharArray.h>

namespace facetcam {

// Faces and lines share no points, since VTK takes normals and colours from the points.
SceneMesh::SceneMesh(const Mesh& mesh)
    : showsBacks_(mesh.showsBacks),
      data_(vtkPolyData::New(), [](vtkPolyData* data) { data->Delete(); }) {
    const auto count = static_cast<vtkIdType>(mesh.points.size()) + 2 * std::ssize(mesh.lines);
    const vtkNew<vtkPoints> points;
    const vtkNew<vtkFloatArray> normals;
    const vtkNew<vtkUnsignedCharArray> colours;
    points->SetNumberOfPoints(count);
    normals->SetNumberOfComponents(3);
    // With an opacity, which VTK would else add in a copy of its own.
    colours->SetNumberOfComponents(4);

    auto* const positionData = static_cast<float*>(points->GetVoidPointer(0));
    float* const normalData = normals->WritePointer(0, 3 * count);
    unsigned char* const colourData = colours->WritePointer(0, 4 * count);
    int next = 0;
    const auto add = [&](const Vec3& point, const Eigen::Vector3f& normal, const Rgb& colour) {
        Eigen::Map<Eigen::Vector3f>(positionData + 3 * next) = point.cast<float>();
        Eigen::Map<Eigen::Vector3f>(normalData + 3 * next) = normal;
        *std::copy(colour.begin(), colour.end(), colourData + 4 * next) = 255;
        return next++;
    };

    // Every face is convex, so a fan will do, and is far quicker than VTK's own triangles.
    const vtkNew<vtkTypeInt32Array> corners;
    vtkTypeInt32* corner =
        corners->WritePointer(0, 3 * (std::ssize(mesh.points) - 2 * std::ssize(mesh.faces)));
    for (const Mesh::Face& face : mesh.faces) {
        const int first = next;
        for (std::uint32_t i = face.first; i < face.first + face.count; ++i) {
            const int last = add(mesh.points[i], mesh.shadings[i].normal, mesh.shadings[i].colour);
            if (last >= first + 2) {
                corner = std::ranges::copy(std::array{first, last - 1, last}, corner).out;
            }
        }
    }
    const vtkNew<vtkCellArray> triangles;
    triangles->SetData(3, corners);

    const vtkNew<vtkCellArray> lines;
    const Eigen::Vector3f anyNormal = Eigen::Vector3f::UnitZ();
    for (const Mesh::Line& line : mesh.lines) {
        lines->InsertNextCell(
            {add(line.from, anyNormal, line.colour), add(line.to, anyNormal, line.colour)});
    }

    data_->SetPoints(points);
    data_->SetPolys(triangles);
    data_->SetLines(lines);
    data_->GetPointData()->SetNormals(normals);
    data_->GetPointData()->SetScalars(colours);
    // VTK keeps these once they are worked out.
    data_->ComputeBounds();
}

} // namespace facetcam
