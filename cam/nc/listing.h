#pragma once
#include "cam/nc/nc_reader.h"
#include "core/base/figure.h"

// A program read by itself, with no job and so with no verdict.
namespace facetcam {

struct ListingRequest {
    /// Detected if empty.
    std::string dialect;
    /// With none, all offsets are zero and the axes have no limits.
    std::optional<Machine> machine;
    /// Keys of a machine file, for the stand-in that takes the place of none.
    std::vector<std::string> overrides;
};

/// The order of a listing's columns, whatever axes the machine has.
constexpr std::string_view axisLetters = "XYZABC";

/// A move or a dwell.
struct ListedMove {
    const NcMove& nc;
    /// The one that `nc` was read on.
    const Machine& machine;
    /// By `axisLetters`, in mm and degrees. An axis is empty where nothing has fixed it.
    std::array<std::optional<double>, 6> end;
    /// In mm/min, or in degrees a minute where only rotaries move.
    /// Empty for a rapid, and where it is not known.
    std::optional<double> feed;
    double seconds;

    bool isDwell() const { return nc.move.motion == Motion::Dwell; }

    /// "rapid", "feed" or "arc".
    const char* kind() const;
};

struct Listing {
    std::string dialect;
    /// Without dwells.
    std::int64_t moves = 0;
    double seconds = 0;
    /// The moves that the time leaves out.
    std::int64_t untimedMoves = 0;
    /// The lowest and highest known position, by `axisLetters`.
    std::array<std::optional<Vec2>, 6> ranges;
    std::vector<std::string> assumptions;
    std::vector<Problem> warnings;
    /// The paths of the files that it calls by name.
    std::vector<std::string> calledFiles;
    /// Why the reading ended early. All else then covers the lines before that.
    std::vector<Problem> errors;

    /// The summary for people, translated.
    Rows rows() const;
};

/// Throws InputError only for a request that is wrong. The program's faults go into `errors`.
Listing listProgram(const TextFile& file, const ListingRequest& request,
                    const std::function<void(const ListedMove&)>& listener = {},
                    const Progress& progress = {});

/// The first line of the table whose rows csvRowOf() gives.
constexpr std::string_view movesHeading = "line,kind,x,y,z,a,b,c,feed\n";
/// With its line end.
std::string csvRowOf(const ListedMove& move);

} // namespace facetcam
