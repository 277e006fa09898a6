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
    const auto addRow = [&](const ListedMove& move) {
        rows += table && !move.isDwell() ? csvRowOf(move) : "";
        if (constexpr std::size_t blockBytes = 1 << 16; rows.size() > blockBytes) {
            table->write(std::exchange(rows, {}));
        }
    };
    const Listing listing = listProgram(program, request, addRow, consoleProgress());
    throwIfAny(listing.errors);

    Outcome outcome;
    describeListing(listing, outcome);
    if (table) {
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
