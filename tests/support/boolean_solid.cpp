#include "tests/support/boolean_solid.h"

#include "core/design/design_keys.h"
#include "core/structures/structure_keys.h"

#include <BRepAlgoAPI_Cut.hxx>
#include <BRepBuilderAPI_MakeFace.hxx>
#include <BRepBuilderAPI_MakePolygon.hxx>
#include <BRepCheck_Analyzer.hxx>
#include <BRepPrimAPI_MakeBox.hxx>
#include <BRepPrimAPI_MakePrism.hxx>

namespace facetcam {

Solid prismsByBoolean(const Settings& job, const Design& design) {
    const Vec3 size = job.vec3(keys::stock::size);
    const double base = job.number(keys::structure::base);
    const double width = job.number(keys::structure::width);
    const Angle beta = job.angle(keys::structure::beta);
    TopTools_ListOfShape block;
    block.Append(BRepPrimAPI_MakeBox(gp_Pnt(-size.x() / 2, -size.y() / 2, -size.z()), size.x(),
                                     size.y(), size.z())
                     .Shape());
    TopTools_ListOfShape prisms;
    for (const Cell& cell : design.cells) {
        const double x = cell.anchor.x() - width / 2;
        const double y = cell.anchor.y() - base / 2;
        BRepBuilderAPI_MakePolygon section(
            {x, y, 0}, {x, y + base * beta.cos() * beta.cos(), -base * beta.cos() * beta.sin()},
            {x, y + base, 0}, true);
        prisms.Append(BRepPrimAPI_MakePrism(BRepBuilderAPI_MakeFace(section.Wire()).Face(),
                                            gp_Vec(width, 0, 0))
                          .Shape());
    }
    BRepAlgoAPI_Cut cut;
    cut.SetArguments(block);
    cut.SetTools(prisms);
    cut.Build();
    return Solid(cut.Shape());
}

bool passesFullCheck(const Solid& solid) {
    return BRepCheck_Analyzer(solid.shape()).IsValid();
}

} // namespace facetcam
