#pragma once
#include "core/settings/settings.h"
#include "core/surfaces/cloud_file.h"

namespace facetcam {

/// The file of a job whose surface is a point cloud, in the job's units and about its centre.
/// Throws InputError.
Cloud cloudOf(const Settings& job);

} // namespace facetcam
