#pragma once
#include "core/base/progress.h"

#include <memory>
#include <string>

// NOLINTNEXTLINE(readability-identifier-naming): OpenCASCADE fixes the name.
class TopoDS_Shape;

namespace facetcam {

/// How far a triangle of an STL file may stray from a curved face, in mm. Ours.
constexpr double stlDeflection = 1e-4;

enum class SolidFormat { Step, Iges, Brep, Stl };

/// An OpenCASCADE shape, behind a header that needs none of that library's. Copies share it.
class Solid {
public:
    /// `closed` is the maker's word that the faces leave no gap; valid() checks only each face.
    explicit Solid(const TopoDS_Shape& shape, bool closed = true);
    /// Reads STEP, IGES or BREP, by extension, in millimetres. With `whole` it refuses a STEP file
    /// of which OpenCASCADE would leave a part out without a word. Throws InputError.
    static Solid read(const std::string& path, bool whole = false);

    const TopoDS_Shape& shape() const { return *shape_; }

    /// In mm³.
    double volume() const;
    int faceCount() const;
    /// Closed, and passed by OpenCASCADE's own checker.
    bool valid(const Progress& progress = {}) const;
    /// Writes STEP, IGES, BREP or binary STL, by extension. Throws InputError.
    void write(const std::string& path, const Progress& progress = {}) const;

private:
    std::shared_ptr<const TopoDS_Shape> shape_;
    bool closed_;
};

/// By the file's extension. Throws InputError if that names none.
SolidFormat solidFormatOf(const std::string& path);

} // namespace facetcam
