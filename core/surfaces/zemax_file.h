#pragma once
#include "core/base/text_file.h"

#include <map>
#include <vector>

namespace facetcam {

/// One `SURF` block of a lens file, as it is written and in the file's unit.
struct ZemaxSurface {
    long line = 0;
    std::string type = "STANDARD";
    double curvature = 0;
    double conic = 0;
    double semiDiameter = 0;
    /// To the next surface; negative where the light runs toward -z.
    double thickness = 0;
    /// The medium after it, in capitals; empty for air.
    std::string glass;
    /// `PARM` and `XDAT`, by their numbers.
    std::map<int, double> parameters;
    std::map<int, double> extraData;
    bool apertureIsDecentred = false;
    /// Whether the file's other configurations give it another shape.
    bool variesByConfiguration = false;
};

/// Which side of a surface its material lies on: +z for a front, and -z for a back.
enum class LensSide { Front, Back };

/// A sequential Zemax lens file, `.zmx`.
struct ZemaxFile {
    /// Both throw InputError with the line.
    static ZemaxFile read(const TextFile& file);
    static ZemaxFile load(const std::string& path);

    /// Nothing where the media do not tell, as between two glasses.
    std::optional<LensSide> sideOf(int number) const;
    /// The numbers of the surfaces for which they do.
    std::vector<int> opticalSurfaces() const;

    /// Its unit of length, in mm.
    double unit = 1;
    /// From number 0, the object.
    std::vector<ZemaxSurface> surfaces;
};

} // namespace facetcam
