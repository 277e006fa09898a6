#include "cam/nc/dialects/pmac/pmac_buffers.h"

#include "cam/nc/rules/program_numbers.h"
#include "core/base/message.h"

namespace facetcam {

PmacBuffers::PmacBuffers(Source& source, Expressions& expressions)
    : source_(source), expressions_(expressions),
      power_(source.rules().grammar == Grammar::PowerPmac) {
    while (source_.nextLine()) {
        readOnlineCommands();
    }
    chooseMain();
}

std::string PmacBuffers::nameOf(bool subprogram, double number) {
    return fmt::format("{}{}", subprogram ? "SUBPROG" : "PROG", number);
}

void PmacBuffers::readOnlineCommands() {
    while (!source_.atLineEnd()) {
        if (source_.accept("OPENPROGRAM") || source_.accept("OPENPROG")) {
            open(false);
        } else if (power_ && source_.accept("OPENSUBPROG")) {
            open(true);
        } else if (source_.accept("&")) {
            source_.assume(say("The program runs in coordinate system {}.", source_.number()));
        } else if (expressions_.atVariable() && source_.peek() != 'L' && source_.peek() != 'D') {
            expressions_.runAssignment();
        } else if (!source_.accept("CLOSE") && !source_.accept("DELETEGATHER") &&
                   !source_.accept(";")) {
            source_.failAtUnknown(source_.rest());
        }
    }
}

void PmacBuffers::open(bool subprogram) {
    if (!source_.atDigit()) {
        source_.fail(say("a program needs a number; names are resolved by the PMAC's own editor"));
    }

    const int number = expressions_.whole();
    const int highest = source_.dialect().highestProgram;
    if (!subprogram && (number < 1 || number > highest)) {
        source_.fail(say("program number {} is outside 1 to {}", number, highest));
    }
    if (belongsToBuilder(source_.dialect(), number)) {
        source_.doubt(say("program {} may be the machine builder's, which this would replace; "
                          "choose another number",
                          number));
    }

    const std::string name = nameOf(subprogram, number);
    if (!power_ && !source_.acceptAhead("CLEAR")) {
        const std::string why = say("the program is added to whatever the control holds under its "
                                    "number; put CLEAR after OPEN PROG");
        if (places_.contains({name, 0})) {
            source_.giveUp(why);
        }
        source_.doubt(why);
    }

    places_[{name, 0}] = source_.place();
    ++opened_;
    if (!subprogram && std::ranges::count(programs_, name) == 0) {
        programs_.push_back(name);
    }
    skipToClose(name);
}

void PmacBuffers::skipToClose(const std::string& name) {
    do {
        while (!source_.atLineEnd()) {
            if (source_.accept("CLOSE")) {
                return;
            }
            // These act during the download, even in a branch that never runs.
            if (source_.peek() == '#' || source_.rest().starts_with("OPEN") ||
                source_.rest().starts_with("CLEAR")) {
                source_.failAtUnknown(source_.rest());
            }

            if (!source_.accept("CALL")) {
                source_.take();
            } else if (source_.atDigit()) {
                // The decimals of a call name a label in the buffer.
                const std::string target = nameOf(power_, std::floor(source_.number()));
                if (target != name) {
                    called_.insert(target);
                }
            }
        }
        source_.skipPlainLines();
    } while (source_.nextLine());

    source_.noteMissingEnd();
}

void PmacBuffers::chooseMain() {
    std::erase_if(programs_, [&](const std::string& name) { return called_.contains(name); });
    if (programs_.empty()) {
        source_.fail(say("the file holds no main program (OPEN PROG)"));
    }

    if (programs_.size() > 1) {
        // The doubt belongs to the second program's line.
        source_.jump(places_[{programs_[1], 0}]);
        source_.doubt(say("nothing calls this program, so the operator could run it or the first; "
                          "keep one to a file"));
    }
    main_ = programs_[0];
}

Source::Place PmacBuffers::find(const std::string& buffer, int label) {
    if (const auto known = places_.find({buffer, label}); known != places_.end()) {
        return known->second;
    }

    // A label is N and its number at the start of a line, with a colon on a Power.
    const Source::Place back = source_.place();
    std::vector<Source::Place> found;
    if (const auto start = places_.find({buffer, 0}); start != places_.end()) {
        source_.jump(start->second);
        do {
            if (source_.accept("N") && source_.atDigit() && source_.number() == label &&
                (source_.accept(":") || !power_)) {
                found.push_back(source_.place());
            }
        } while (source_.rest().find("CLOSE") == std::string_view::npos && source_.nextLine());
    }
    source_.jump(back);

    if (found.empty()) {
        source_.fail(say("the subprogram is not in this file"));
    }
    if (found.size() > 1) {
        source_.fail(say("this label is used already, on line {}", found[0].line));
    }
    places_[{buffer, label}] = found[0];
    return found[0];
}

} // namespace facetcam
