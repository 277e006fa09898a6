#pragma once
#include "core/base/pending_file.h"
#include "core/design/design_surface.h"

#include <string>

namespace facetcam {

/// A binary STL file, which gets its name only when it is committed. Throws InputError.
class StlFile {
public:
    /// The format needs the count before the triangles.
    StlFile(const std::string& path, std::uint32_t triangles);

    void add(const Vec3& normal, const Vec3& a, const Vec3& b, const Vec3& c);

    void commit() { file_.commit(); }

private:
    PendingFile file_;
};

/// Writes the patches as binary STL, with neighbours sharing their corners. Throws InputError.
void writeStl(const std::vector<Patch>& patches, const std::string& path,
              const Progress& progress = {});

} // namespace facetcam
