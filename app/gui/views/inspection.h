#pragma once
#include "app/gui/views/view_3d.h"

namespace facetcam {

/// The face of a mesh under a pixel, in the mesh's own frame. `toView` leads from that to the
/// view's. A corner is kept only if it is near the pixel, and is else the point itself.
std::optional<Mesh::Hit> pickFace(View3d& view, const QPointF& pixel, const Mesh& mesh,
                                  const Placement& toView = {});

/// A picked point, and how its face lies.
Rows describeFace(const Mesh::Hit& hit);

/// The distance between two picked points, and the angle between their faces.
class Measurement {
public:
    /// Takes the first point or the second, snapped to its corner. Returns what there is to say.
    Rows add(Mesh::Hit hit);
    Notes notes() const;

private:
    std::vector<Mesh::Hit> ends_;
};

} // namespace facetcam
