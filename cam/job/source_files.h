#pragma once
// What becomes of a job when a user hands it a picture, a CAD part, a point cloud or a lens file.

#include "cam/process/job.h"
#include "core/cad/cad_placing.h"

namespace facetcam {

enum class SourceKind { Artwork, CellList, Cad, Cloud, Zemax };

/// Such as `svg`. A table's are also those of other files, so sourceKindOf() looks into it.
std::vector<std::string> sourceExtensions();
/// Nothing for any other file, such as a job or a program.
std::optional<SourceKind> sourceKindOf(const std::string& path);

/// The job with its design taken from the file. It starts afresh if it is of another kind. A CAD
/// part becomes an array's base if `mayBeBase`, and else a lens. What is wrong with the file is
/// left for the job to report at its field. It may take long.
Job withSourceFile(Job job, SourceKind kind, const std::string& path, bool mayBeBase);

/// Those under which the job takes a CAD part, or null.
const CadKeys* cadKeysOf(const Settings& job);
/// The job with that face of its CAD part turned up. A lens's aperture becomes the face's.
/// Throws InputError.
Job withPickedFace(Job job, const CadPart& part, int number);

} // namespace facetcam
