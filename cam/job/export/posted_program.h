#pragma once

#include "cam/job/post/post.h"
#include "core/base/text_file.h"

namespace facetcam {

/// The program as a text to read back, on disk if it is long.
TextFile postedProgram(const Plan& plan, const PostOptions& options,
                       const Selection& selection = {}, const Progress& progress = {});

/// The programs, after one that cuts whatever came before their restart.
std::vector<TextFile> afterEarlierCut(const Plan& plan, const PostOptions& options,
                                      const Selection& rest, std::vector<TextFile> programs,
                                      const Progress& progress = {});

} // namespace facetcam
