#pragma once
#include "app/gui/preview/nc_listing.h"
#include "cam/cutting/timeline.h"
#include "cam/nc/listing.h"

namespace facetcam {

/// A program read with no job, ready to be listed, drawn and played.
struct ReadProgram {
    /// Throws InputError if the file cannot be opened.
    /// What stops the reading later is in the listing.
    ReadProgram(const std::string& path, const ListingRequest& request, const Progress& progress);

    /// The line, axes, feed and time.
    Rows readoutAt(const Timeline::Moment& moment) const;

    Listing listing;
    std::shared_ptr<const IndexedText> text;
    /// Empty if nothing moves.
    std::optional<Machine> machine;
    /// With arcs as chords.
    std::shared_ptr<Timeline> timeline = std::make_shared<Timeline>();
    /// For each of the timeline's moves, whether its start is known.
    std::vector<bool> hasStart;
    /// For each of them, the axes that are not known at its end, as bits.
    std::vector<std::uint8_t> unknownAxes;
    /// Whether the path on the work can differ from that along the axes.
    bool turnsRotary = false;

private:
    void add(const ListedMove& listed);
};

} // namespace facetcam
