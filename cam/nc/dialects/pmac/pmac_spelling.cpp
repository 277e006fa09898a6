#include "cam/nc/dialects/pmac/pmac_spelling.h"

#include "core/base/message.h"

namespace facetcam {
namespace {

/// Of two that start alike, the longer comes first.
constexpr std::string_view keywords[] = {
    "DWELL", "DELAY",  "DELETEGATHER", "LINEAR",   "RAPID", "ABS",    "INC",   "FRAX",  "TAN",
    "TA",    "TS",     "TM",           "WHILE",    "IF",    "ELSE",   "CALL",  "GOSUB", "GOTO",
    "READ",  "RETURN", "OPENPROGRAM",  "OPENPROG", "CLOSE", "SIN",    "COS",   "ASIN",  "ACOS",
    "ATAN",  "SQRT",   "EXP",          "LN",       "INT",   "CIRCLE", "NORMAL"};
constexpr std::string_view turboKeywords[] = {"ENDWHILE", "ENDW", "ENDIF", "ENDI", "CLEAR",
                                              "DWE",      "LIN",  "RPD",   "RET",  "AND",
                                              "OR",       "CIR",  "NRM"};
constexpr std::string_view powerKeywords[] = {"OPENSUBPROG", "TD"};

bool isLetter(char character) {
    return character >= 'A' && character <= 'Z';
}

/// Spaces are gone, so a run of letters is keywords, and then perhaps a letter with its number.
bool acceptsLetters(Source& source, bool power) {
    if (!isLetter(source.peek(1))) {
        source.take();
        return true;
    }

    const auto acceptsOneOf = [&](std::span<const std::string_view> words) {
        return std::ranges::any_of(words,
                                   [&](std::string_view word) { return source.accept(word); });
    };
    const auto acceptsOwnKeyword = [&] {
        return power ? acceptsOneOf(powerKeywords) : acceptsOneOf(turboKeywords);
    };
    while (acceptsOneOf(keywords) || acceptsOwnKeyword()) {
    }

    // An axis word's value may be a variable, as in XQ1.
    const std::string_view letters = power ? "XYZABCIJKRFGMNTPQDL" : "XYZABCIJKRFGMNTPQOS";
    for (int count = 0; count < 2 && letters.find(source.peek()) != std::string_view::npos;
         ++count) {
        source.take();
    }
    return !isLetter(source.peek());
}

} // namespace

void checkPmacSpelling(Source& source) {
    const bool power = source.rules().grammar == Grammar::PowerPmac;
    for (source.jump({}); source.nextLine();) {
        while (!source.atLineEnd()) {
            if (!isLetter(source.peek())) {
                source.take();
            } else if (!acceptsLetters(source, power)) {
                source.doubt(
                    say("this line does not run, but the control reads it at the download, and it "
                        "holds a word that is not understood; remove it, or make it a comment"));
                return;
            }
        }
    }
}

} // namespace facetcam
