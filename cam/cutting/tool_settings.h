#pragma once
// What the tools of all processes have in common.

#include "core/settings/settings.h"

namespace facetcam {

/// The blocks behind a diamond, which every kind of tool has.
Parameter shankParameter();
Parameter holderParameter();

/// Whether the job finishes with a second tool.
bool hasFinishingTool(const Settings& job);
/// The job with its finishing tool's values, if it has one, in place of `tool`'s.
Settings withFinishingTool(const Settings& job);

} // namespace facetcam
