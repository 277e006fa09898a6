#pragma once
#include "cam/nc/reader/source.h"

namespace facetcam {

/// Doubts the first word in the file that is not the reader's. A PMAC parses every line at the
/// download, so this is for the lines that a run has passed over.
void checkPmacSpelling(Source& source);

} // namespace facetcam
