#include "core/structures/structure.h"

#include "core/base/message.h"
#include "core/design/layout.h"
#include "core/structures/cube_corner.h"
#include "core/structures/prism.h"
#include "core/structures/pyramid.h"
#include "core/structures/structure_keys.h"

namespace facetcam {

const std::vector<Structure>& structures() {
    static const std::vector<Structure> table{prismStructure(), hexagonalStructure(),
                                              triangularStructure()};
    return table;
}

Schema designParameters() {
    Schema schema = layoutParameters();
    schema.push_back(Parameter::choice(keys::structure::kind, phrase("Kind"),
                                       choicesOf(structures()), phrase("The shape of one cell."))
                         .needed("rtp"));
    for (const Structure& structure : structures()) {
        appendFor(schema, structure.parameters, keys::structure::kind, structure.name);
    }
    return schema;
}

Design buildDesign(const Settings& job) {
    return findNamed(structures(), job.text(keys::structure::kind))->build(job);
}

} // namespace facetcam
