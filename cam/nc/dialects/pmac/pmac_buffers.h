#pragma once
#include "cam/nc/reader/expression.h"

#include <map>

namespace facetcam {

/// What a PMAC holds once a file has been downloaded. The whole file is downloaded before anything
/// runs: lines outside a buffer act at once, and opening a buffer again replaces it.
class PmacBuffers {
public:
    /// Reads the whole file. Throws InputError for an on-line command that may move the machine.
    PmacBuffers(Source& source, Expressions& expressions);

    /// The program that no other calls.
    const std::string& main() const { return main_; }

    /// Whether the file opens more than one buffer, or the same one twice.
    bool holdsOthers() const { return opened_ > 1; }

    /// Where a buffer such as `PROG2` starts, or a label in it if that is not 0.
    Source::Place find(const std::string& buffer, int label);

    /// Such as `PROG2` or `SUBPROG7`.
    static std::string nameOf(bool subprogram, double number);

private:
    /// Runs the rest of a line that stands outside any buffer.
    void readOnlineCommands();
    void open(bool subprogram);
    /// Passes a buffer's lines, and notes which other buffers they call.
    void skipToClose(const std::string& name);
    void chooseMain();

    Source& source_;
    Expressions& expressions_;
    /// Whether it is a Power PMAC, and not a Turbo.
    bool power_;
    /// By buffer and label, where 0 is the buffer's start. A label is added when first sought.
    std::map<std::pair<std::string, int>, Source::Place> places_;
    /// In the order of the file.
    std::vector<std::string> programs_;
    std::set<std::string> called_;
    std::string main_;
    int opened_ = 0;
};

} // namespace facetcam
