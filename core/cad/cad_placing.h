#pragma once
#include "core/cad/cad_top.h"
#include "core/settings/settings.h"

namespace facetcam {

/// The keys by which a table of a job takes its shape from a CAD file.
struct CadKeys {
    TextKey file;
    IntegerKey face;
    TextKey up;
    Vec2Key center;
    AngleKey rotation;
    /// Whether the part is a lens, which is turned up and centred on its axis by default.
    bool findsLens;
};

Schema cadParameters(const CadKeys& keys);

/// A job's CAD part, turned and centred over the work origin. Its heights are still the file's.
struct PlacedPart {
    std::shared_ptr<const CadPart> part;
    /// Those that the job chooses, in the file's frame.
    CadFaces faces;
    Placement placement;
    /// What the key `up` and the key `center` would say.
    std::string upName;
    Vec2 centre;
    std::vector<Problem> warnings;
};

/// A lens's axis is the centre only if the part reaches `radius` round it. Throws InputError.
PlacedPart placeCadPart(const Settings& job, const CadKeys& keys, double radius = 0);

/// The value of `up` for a direction of the file; "auto" for one that is oblique.
std::string upNameOf(const Vec3& direction);

/// The exact top of the chosen faces where `meets` says, with their edges found to `deflection`.
CadTop fineTopOf(const PlacedPart& placed, double deflection,
                 const std::function<bool(const Eigen::AlignedBox2d&)>& meets);

/// Says that a step or a hole lies where the part must be smooth.
std::string breakText(const CadTop::Break& found);

} // namespace facetcam
