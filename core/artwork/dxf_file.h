#pragma once
// The records of an ASCII DXF file, after Autodesk's DXF Reference. Debian's one library under a
// licence that we may link, dime, reads no hatches, which is how drawing programs save a fill.

#include "core/base/problem.h"
#include "core/base/text_file.h"
#include "core/geometry/algebra.h"

#include <map>
#include <set>

namespace facetcam {

/// A value, and the code that says what it is.
struct DxfGroup {
    int code;
    std::string_view value;
    long line;

    /// Throws InputError with the line.
    double number() const;
};

/// An entity or a table's entry: a group of code 0, and those up to the next.
struct DxfRecord {
    std::string type;
    long line = 0;
    std::span<const DxfGroup> groups;
    /// A POLYLINE's vertices.
    std::vector<DxfRecord> vertices;

    /// These take the first group of the code, and throw InputError with the line.
    double number(int code, double otherwise = 0) const;
    int integer(int code, int otherwise = 0) const;
    /// In capitals, since DXF's names ignore case.
    std::string name(int code) const;
    /// X has the code, Y the one ten higher, and Z the one twenty higher.
    Vec3 point(int code, const Vec3& otherwise = Vec3::Zero()) const;
    std::vector<double> numbers(int code) const;
    std::vector<Vec3> points(int code) const;

    InputError refusal(const std::string& why) const { return InputError::atLine(line, why); }
};

struct DxfBlock {
    Vec3 base;
    bool isInAnotherFile = false;
    std::vector<DxfRecord> entities;
};

class DxfFile {
public:
    /// Throws InputError with the line.
    explicit DxfFile(TextFile file);
    /// The records point into this object.
    DxfFile(const DxfFile&) = delete;
    DxfFile& operator=(const DxfFile&) = delete;

    /// In mm; nothing if the file names none.
    std::optional<double> unit;
    std::vector<DxfRecord> entities;
    std::map<std::string, DxfBlock> blocks;
    /// Those that are off, frozen or never plotted.
    std::set<std::string> hiddenLayers{"DEFPOINTS"};
    bool clipsBlocks = false;

private:
    void readGroups();
    void takeRecord(DxfRecord record, std::string& section, std::vector<DxfRecord>*& into);

    TextFile file_;
    std::vector<DxfGroup> groups_;
};

} // namespace facetcam
