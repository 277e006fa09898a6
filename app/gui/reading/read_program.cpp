#include "app/gui/reading/read_program.h"

#include "cam/process/verification.h"

namespace facetcam {

ReadProgram::ReadProgram(const std::string& path, const ListingRequest& request,
                         const Progress& progress) {
    const TextFile file = openPrograms({path})[0];
    timeline->startFile(file);
    listing = listProgram(file, request, [this](const ListedMove& move) { add(move); }, progress);
    text = std::make_shared<const IndexedText>(file);
}

void ReadProgram::add(const ListedMove& listed) {
    if (const std::int64_t most = VerifyOptions().mostRecordedMoves; timeline->size() >= most) {
        throw InputError::atLine(
            listed.nc.line,
            say("more than {} moves cannot be shown; facetcam read takes them", most));
    }

    if (!machine) {
        machine = listed.machine;
    }
    const NcMove& whole = listed.nc;
    const bool turns = whole.lengthIsKnown && whole.from.tail<2>() != whole.move.to.tail<2>();
    turnsRotary = turnsRotary || turns;

    // Ours: the chords are only drawn, so they may sag by a thousandth of the radius.
    constexpr double sagPerRadius = 1e-3;
    const Arc way = whole.arc.value_or(Arc());
    const double sag = sagPerRadius * way.radiusAt(whole.from) + nanometre;
    const int chords = way.chordsWithin(whole.from, whole.move.to, sag);

    // A feed holds for each chord, but any other rate is a time, which the chords share.
    NcMove chord = whole;
    chord.seconds = listed.seconds / chords;
    if (chord.move.motion != Motion::Feed) {
        chord.move.rate /= chords;
    }

    // A move that gives an axis its first known position has no known start.
    const bool startIsKnown = (whole.unknownBefore & ~whole.unknownAfter) == 0;
    for (int i = 1; i <= chords; ++i) {
        chord.move.to = way.at(whole.from, whole.move.to, static_cast<double>(i) / chords);
        timeline->add(chord, 0);
        chord.from = chord.move.to;
        hasStart.push_back(startIsKnown && !listed.isDwell());
        unknownAxes.push_back(static_cast<std::uint8_t>(whole.unknownAfter | whole.guessed));
    }
}

Rows ReadProgram::readoutAt(const Timeline::Moment& moment) const {
    const Timeline::Entry& entry = (*timeline)[moment.move];
    Rows rows{{say("Line"), std::to_string(entry.line)}};

    for (int i = 0; i < std::ssize(machine->axes); ++i) {
        const Axis& axis = machine->axes[i];
        // With no machine file, only the axes that the program names are listed.
        if (!axis.moves() ||
            (!machine->isDescribed && !listing.ranges[axisLetters.find(axis.letter)])) {
            continue;
        }

        const bool endIsKnown = (unknownAxes[moment.move] >> i & 1U) == 0;
        const std::string letter(1, axis.letter);
        if (endIsKnown && (hasStart[moment.move] || moment.share >= 1)) {
            const char* unit = i < 3 ? " mm" : "°";
            rows.emplace_back(letter, fmt::format("{:.6f}{}", timeline->axesAt(moment)[i], unit));
        } else {
            rows.emplace_back(letter, say("Not known"));
        }
    }

    if (hasStart[moment.move]) {
        rows.emplace_back(say("Feed"),
                          entry.feed < 0 ? say("rapid") : fmt::format("{:.4g} mm/min", entry.feed));
    }
    rows.emplace_back(say("Elapsed"), durationText(timeline->timeOf(moment)));
    return rows;
}

} // namespace facetcam
