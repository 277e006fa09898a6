#pragma once
#include "core/base/figure.h"
#include "core/base/problem.h"
#include "core/base/progress.h"

#include <nlohmann/json.hpp>

namespace facetcam {

/// Keeps keys in the order in which they are added.
using Json = nlohmann::ordered_json;

/// Scripts rely on these numbers. Only verification finds a fault; any error is a refusal.
enum ExitStatus { Done = 0, FaultFound = 1, Refused = 2 };

/// A command's result, for a script and for a person.
struct Outcome {
    Json json = Json::object();
    std::string text;
    std::vector<Problem> warnings;
    ExitStatus status = Done;

    /// Adds lines to the text, with their labels in a column.
    void addText(const Rows& rows);
    void addJson(const std::vector<Figure>& figures);
};

/// Makes Ctrl-C cancel the work in hand, so that no temporary file stays behind.
void catchInterrupts();
/// Shows a percentage on a terminal, and cancels on Ctrl-C.
Progress consoleProgress();
/// Warnings go to standard error, or else into the JSON. Returns the exit status.
int printOutcome(Outcome outcome, bool asJson);
/// The problems go to standard error, and into JSON too if that is asked for. Returns `Refused`.
int printRefusal(const std::vector<Problem>& problems, bool asJson);

} // namespace facetcam
