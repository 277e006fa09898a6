#include "app/cli/console.h"

#include <unistd.h>

#include <atomic>
#include <csignal>
#include <iostream>

namespace facetcam {
namespace {

std::atomic<bool> interrupted = false;
/// Negative while none is shown. Progress is reported from any thread.
std::atomic<int> shownPercent = -1;

void clearProgress() {
    if (shownPercent.exchange(-1) >= 0) {
        std::cerr << "\r     \r";
    }
}

void printJson(const Json& json) {
    // A message may quote bytes that are not UTF-8, which must not make the printing throw.
    constexpr int indent = 2;
    std::cout << json.dump(indent, ' ', false, Json::error_handler_t::replace) << '\n';
}

} // namespace

void Outcome::addText(const Rows& rows) {
    for (const auto& [label, value] : rows) {
        text += fmt::format("{:<26} {}\n", label, value);
    }
}

void Outcome::addJson(const std::vector<Figure>& figures) {
    for (const Figure& figure : figures) {
        json[figure.key] = figure.word.empty() ? Json(figure.value) : Json(figure.word);
    }
}

void catchInterrupts() {
    for (const int number : {SIGINT, SIGTERM, SIGHUP}) {
        std::signal(number, [](int caught) {
            interrupted = true;
            // A second one ends the process at once.
            std::signal(caught, SIG_DFL);
        });
    }

    // A file size limit then fails the write, like a full disk, instead of ending the process.
    std::signal(SIGXFSZ, SIG_IGN);
}

Progress consoleProgress() {
    return Progress([onTerminal = ::isatty(STDERR_FILENO) != 0](double share) {
        const auto percent = static_cast<int>(100 * share);
        if (onTerminal && shownPercent.exchange(percent) != percent) {
            std::cerr << fmt::format("\r{:3} %", percent);
        }
        return !interrupted;
    });
}

int printOutcome(Outcome outcome, bool asJson) {
    clearProgress();

    outcome.json["warnings"] = Json::array();
    for (const Problem& warning : outcome.warnings) {
        outcome.json["warnings"].push_back(warning.text());
        if (!asJson) {
            std::cerr << "warning: " << warning.text() << '\n';
        }
    }

    if (asJson) {
        printJson(outcome.json);
    } else {
        std::cout << outcome.text;
    }

    // A result that could not be written, as on a full disk, must not pass for a success.
    if (!std::cout.flush()) {
        return Refused;
    }
    return outcome.status;
}

int printRefusal(const std::vector<Problem>& problems, bool asJson) {
    clearProgress();

    Json errors = Json::array();
    for (const Problem& problem : problems) {
        std::cerr << "error: " << problem.text() << '\n';

        Json& error = errors.emplace_back(Json{{"message", problem.message}});
        if (!problem.file.empty()) {
            error["file"] = problem.file;
        }
        if (problem.line > 0) {
            error["line"] = problem.line;
        }
        if (!problem.key.empty()) {
            error["key"] = problem.key;
        }
    }

    if (asJson) {
        printJson({{"ok", false}, {"errors", errors}});
    }
    return Refused;
}

} // namespace facetcam
