#include "structures/structure.h"

#include "base/message.h"
#include "design/layout.h"
#include "structures/cube_corner.h"
#include "structures/prism.h"
#include "structures/pyramid.h"

namespace facetcam {

const std::vector<Structure>& structures() {
    static const std::vector<Structure> table{prismStructure(), hexagonalStructure(), triangularStructure()};
    return table;
}

Schema designParameters() {
    Schema schema = layoutParameters();
    schema.push_back(
        Parameter::choice("structure.kind", phrase("Kind"), choicesOf(structures()), phrase("The shape of one cell."))
            .needed("rtp"));
    for (const Structure& structure : structures()) {
        appendFor(schema, structure.parameters, "structure.kind", structure.name);
    }
    return schema;
}

Design buildDesign(const Settings& job) {
    return findNamed(structures(), job.text("structure.kind"))->build(job);
}

} // namespace facetcam
