// `facetcam read`: lists and times any NC program. With no job there is no design to verify it by.
#include "app/cli/command.h"
#include "cam/nc/listing.h"
#include "cam/nc/machine_file.h"
#include "core/base/pending_file.h"

namespace facetcam {
namespace {

struct ReadArguments {
    std::string file;
    std::string machine;
    std::string output;
    ListingRequest request;
};

void describeListing(const Listing& listing, Outcome& outcome) {
    outcome.warnings = listing.warnings;
    outcome.json = {{"dialect", listing.dialect},
                    {"moves", listing.moves},
                    {"axis_ranges", Json::object()},
                    {"time_s", listing.seconds},
                    {"untimed_moves", listing.untimedMoves},
                    {"assumptions", listing.assumptions}};
    for (std::size_t i = 0; i < listing.ranges.size(); ++i) {
        if (const auto& range = listing.ranges[i]) {
            outcome.json["axis_ranges"][std::string(1, axisLetters[i])] = {range->x(), range->y()};
        }
    }

    outcome.addText(listing.rows());
    outcome.text += say("This assumes:") + "\n";
    for (const std::string& assumption : listing.assumptions) {
        outcome.text += "  - " + assumption + "\n";
    }
    outcome.text += say("The program is read, not verified.") + "\n";
}

Outcome readFile(ReadArguments arguments) {
    const TextFile program = openPrograms({arguments.file})[0];
    ListingRequest& request = arguments.request;
    if (!arguments.machine.empty()) {
        request.machine = machineOf(loadMachine(arguments.machine, request.overrides));
    }

    std::optional<PendingFile> table;
    std::string rows(movesHeading);
    if (!arguments.output.empty()) {
        checkReplacesNone(arguments.output, {arguments.file, arguments.machine});
        table.emplace(arguments.output);
    }

    // A program may have more moves than fit in memory, so the rows are written in blocks.
    constexpr std::size_t blockBytes = 1 << 16;
    const auto addRow = [&](const ListedMove& move) {
        if (table && !move.isDwell()) {
            rows += csvRowOf(move);
        }
        if (rows.size() > blockBytes) {
            table->write(rows);
            rows.clear();
        }
    };
    const Listing listing = listProgram(program, request, addRow, consoleProgress());
    throwIfAny(listing.errors);

    Outcome outcome;
    describeListing(listing, outcome);
    if (table) {
        // Which files the program calls is known only once it has been read.
        checkReplacesNone(arguments.output, listing.calledFiles);
        table->write(rows);
        table->commit();
        outcome.json["files"] = {arguments.output};
        outcome.text += say("Wrote {}", arguments.output) + "\n";
    }
    return outcome;
}

} // namespace

Action defineRead(CLI::App& app) {
    const auto arguments = std::make_shared<ReadArguments>();
    app.add_option("FILE", arguments->file, "An NC program")->required();
    app.add_option("--dialect", arguments->request.dialect, "Detected if left out");
    app.add_option("--machine", arguments->machine,
                   "A preset or a machine file, for offsets, homes and limits");
    app.add_option("--set", arguments->request.overrides,
                   "Override a key of the machine: key=value")
        ->allow_extra_args(false);
    app.add_option("-o,--output", arguments->output, "A CSV file with a row for each move");

    return [arguments](const CommonOptions&) { return readFile(*arguments); };
}

} // namespace facetcam
