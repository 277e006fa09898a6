#pragma once
#include "core/surfaces/prescription.h"
#include "core/surfaces/zemax_file.h"

namespace facetcam {

/// In mm, and with Zemax's sign. `unit` is the file's, in mm. Throws InputError for a type that is
/// not known, and for any value other than 0 that the type's formula has no place for.
Prescription prescriptionOf(ZemaxSurface surface, double unit);

} // namespace facetcam
