#pragma once
#include "cam/job/export/export.h"
#include "core/design/design_surface.h"

#include <QTemporaryDir>

namespace facetcam {

using Overrides = std::vector<std::string>;

inline const std::string calibratedMachine =
    "setup.machine=" SOURCE_FOLDER "/tests/data/calibrated-machine.toml";

/// A name with a folder is one of the tests' own jobs. Those in "one-pass" are the turning examples
/// as their papers give them, with no roughing and with the roller's seam.
std::string examplePath(const std::string& name);
Job example(const std::string& name, const Overrides& overrides = {});
/// An example cut down to a few rows.
Job small(const std::string& name, Overrides overrides = {});
/// Four prisms in few layers, for tests that edit a program line by line.
Job fewPrisms(Overrides overrides = {});
/// A path in the folder of files as users bring them, whose jobs are examples under "files/".
std::string userFile(const std::string& name);
Design designOf(const Job& job);
Verification verifyText(const Job& job, const std::string& text, bool record = false);
Verification verifyPosted(const Job& job, const PostOptions& options = {}, bool record = false);
/// The largest finding of a kind, or one of size 0.
Finding findingOf(const Verification& result, Fault kind);
std::string describe(const Verification& result);
/// Not a number if there is none with that key.
double figureIn(const std::vector<Figure>& figures, const std::string& key);
/// The volume that a closed surface holds.
double enclosedVolume(const std::vector<Patch>& patches);

std::string contentsOf(const std::string& path);
std::vector<std::string> linesOf(const std::string& text);
std::string joinedLines(const std::vector<std::string>& lines);

/// A folder that goes with the test.
class Scratch {
public:
    std::string path(const std::string& name) const {
        return folder_.filePath(QString::fromStdString(name)).toStdString();
    }

    std::string write(const std::string& name, std::string_view bytes) const;
    std::vector<std::string> files() const;

private:
    QTemporaryDir folder_;
};

} // namespace facetcam
