#include "core/surfaces/zemax_file.h"

#include "core/base/message.h"
#include "core/base/problem.h"
#include "core/base/text.h"
#include "core/units/quantity.h"

#include <algorithm>
#include <cmath>

namespace facetcam {
namespace {

/// A keyword and its values.
class ZemaxLine {
public:
    explicit ZemaxLine(std::string_view text) : words_(wordsIn(text)) {}

    /// In capitals; empty past the line's end.
    std::string word(std::size_t index) const {
        constexpr std::size_t longest = 40;
        return index < words_.size() ? upperCase(printableAscii(words_[index].substr(0, longest)))
                                     : "";
    }

    /// Zemax writes the computer's own decimal mark, and never marks thousands.
    double number(std::size_t index) const {
        std::string text(index < words_.size() ? words_[index] : "");
        std::ranges::replace(text, ',', '.');
        const std::optional<double> value = plainNumber(text);
        if (!value) {
            throw InputError(say("{} needs a number, not \"{}\"", word(0), word(index)));
        }
        return *value;
    }

    int wholeNumber(std::size_t index) const {
        constexpr double most = 1e6;
        const double value = number(index);
        if (value < 0 || value > most || value != std::floor(value)) {
            throw InputError(say("{} needs a number, not \"{}\"", word(0), word(index)));
        }
        return static_cast<int>(value);
    }

private:
    std::vector<std::string_view> words_;
};

double zemaxUnitNamed(const std::string& name) {
    static const std::map<std::string, double> units{{"MM", 1},      {"CM", 10},      {"IN", 25.4},
                                                     {"INCH", 25.4}, {"METER", 1000}, {"M", 1000}};
    if (!units.contains(name)) {
        throw InputError(
            say("\"{}\" is not a unit here; use one of {}", name, "MM, CM, IN, METER"));
    }
    return units.at(name);
}

/// Passes over the many keywords that do not bear on the shape.
void readIntoSurface(const ZemaxLine& line, const std::string& keyword, ZemaxSurface& surface) {
    if (keyword == "TYPE") {
        surface.type = line.word(1);
    } else if (keyword == "CURV") {
        surface.curvature = line.number(1);
    } else if (keyword == "CONI") {
        surface.conic = line.number(1);
    } else if (keyword == "DIAM") {
        surface.semiDiameter = line.number(1);
    } else if (keyword == "DISZ" && !line.word(1).ends_with("INFINITY")) {
        surface.thickness = line.number(1);
    } else if (keyword == "GLAS" && line.word(1) != "AIR" && line.word(1) != "VACUUM") {
        surface.glass = line.word(1);
    } else if (keyword == "PARM") {
        surface.parameters[line.wholeNumber(1)] = line.number(2);
    } else if (keyword == "XDAT") {
        surface.extraData[line.wholeNumber(1)] = line.number(2);
    } else if (keyword == "OBDC") {
        surface.apertureIsDecentred = line.number(1) != 0 || line.number(2) != 0;
    }
}

void readZemaxLine(const ZemaxLine& line, long lineNumber, ZemaxFile& lens) {
    const std::string keyword = line.word(0);
    const bool setsShapeByConfiguration =
        keyword == "CRVT" || keyword == "CONN" || keyword == "PRAM" || keyword == "EDVA";

    if (keyword == "MODE" && line.word(1) != "SEQ") {
        throw InputError(
            say("only sequential lens files can be read, and this is MODE {}", line.word(1)));
    }
    if (keyword == "UNIT") {
        lens.unit = zemaxUnitNamed(line.word(1));
    } else if (keyword == "SURF") {
        // Ours, and far beyond any lens.
        constexpr int mostSurfaces = 10000;
        if (line.wholeNumber(1) >= mostSurfaces) {
            throw InputError(say("a lens file may have at most {} surfaces", mostSurfaces));
        }
        if (line.wholeNumber(1) < std::ssize(lens.surfaces)) {
            throw InputError(say("surface {} is out of order", line.word(1)));
        }
        lens.surfaces.resize(line.wholeNumber(1) + 1);
        lens.surfaces.back().line = lineNumber;
    } else if (setsShapeByConfiguration && line.wholeNumber(1) < std::ssize(lens.surfaces)) {
        lens.surfaces[line.wholeNumber(1)].variesByConfiguration = true;
    } else if (!lens.surfaces.empty()) {
        readIntoSurface(line, keyword, lens.surfaces.back());
    }
}

} // namespace

ZemaxFile ZemaxFile::read(const TextFile& file) {
    ZemaxFile lens;
    long lineNumber = 0;
    for (std::string_view rest = file.text(); !rest.empty();) {
        try {
            readZemaxLine(ZemaxLine(takeLine(rest)), ++lineNumber, lens);
        } catch (const InputError& error) {
            throw InputError::inFile(file.name(), error.what(), lineNumber);
        }
    }

    if (lens.surfaces.empty()) {
        throw InputError::inFile(file.name(),
                                 say("holds no SURF line; save the lens as a .zmx text file"));
    }
    return lens;
}

ZemaxFile ZemaxFile::load(const std::string& path) {
    constexpr std::size_t mostBytes = std::size_t{16} << 20;
    return read(TextFile::open(path, mostBytes));
}

std::optional<LensSide> ZemaxFile::sideOf(int number) const {
    // A mirror turns the light round and leaves the medium as it is.
    bool inGlass = false;
    bool runsForward = true;
    double arrivesOver = 0;
    for (int i = 0; i < number; ++i) {
        const ZemaxSurface& before = surfaces[i];
        if (before.glass == "MIRROR") {
            runsForward = !runsForward;
        } else if (before.type != "COORDBRK") {
            inGlass = !before.glass.empty();
        }
        arrivesOver = before.thickness;
    }

    // The material of a mirror within glass may be that glass, or lie behind it.
    const ZemaxSurface& surface = surfaces[number];
    const bool entersMaterial = !surface.glass.empty();
    if (number == 0 || surface.type == "COORDBRK" || inGlass == entersMaterial) {
        return std::nullopt;
    }

    // A coordinate break can turn the light round too, which only the glass's thickness shows.
    const double throughGlass = entersMaterial ? surface.thickness : arrivesOver;
    if (surface.glass != "MIRROR" && throughGlass != 0 && (throughGlass > 0) != runsForward) {
        return std::nullopt;
    }
    return entersMaterial == runsForward ? LensSide::Front : LensSide::Back;
}

std::vector<int> ZemaxFile::opticalSurfaces() const {
    std::vector<int> numbers;
    for (int number = 1; number < std::ssize(surfaces); ++number) {
        if (sideOf(number)) {
            numbers.push_back(number);
        }
    }
    return numbers;
}

} // namespace facetcam
