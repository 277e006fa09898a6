#pragma once
// Traces light through a job's part, as designed or as cut, and over a range of one of its keys.

#include "cam/process/job.h"
#include "core/base/text_file.h"
#include "core/optics/tracer.h"

namespace facetcam {

/// Reads `5`, `0,10,20` or `from:to:step`; numbers may carry units. Throws InputError.
Numbers parseSeries(const std::string& text, Dimension dimension);

/// From degrees. Throws InputError for light that would not reach the part.
Illumination checkedLight(double incidence, double azimuth);

/// The part as designed, its cells repeated with no edge, or what a program leaves of the stock.
enum class Traced { Design, Endless, AsCut };

/// As cut, it is what the programs leave on the job's machine. With no programs, the job's own is
/// posted and used.
OpticalPart opticalPartOf(const Job& job, Traced traced, const std::vector<TextFile>& programs,
                          const Progress& progress = {});

struct SweepPoint {
    double value;
    Estimate efficiency;
    /// Nothing if the job cannot be cut so.
    std::optional<double> seconds;
    /// Why not, or the tool that it takes.
    std::string note;
};

/// The key's description. Throws InputError unless it is a number that applies to the job.
const Parameter& sweptParameter(const Job& job, const std::string& key);
/// Efficiency and machine time at each value of one key. A list key takes the value in every place.
std::vector<SweepPoint> sweep(const Job& job, const std::string& key, const Numbers& values,
                              const Illumination& light, bool endless,
                              const Progress& progress = {});

} // namespace facetcam
