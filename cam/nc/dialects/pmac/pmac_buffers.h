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

    bool holdsOthers() const { return opened_ > 1; }

    /// Where a buffer such as `PROG2` starts, or a label in it if that is not 0.
    Source::Place find(const std::string& buffer, int label);

    static std::string nameOf(bool subprogram, double number);

private:
    void readOnlineCommands();
    void open(bool subprogram);
    void skipToClose(const std::string& name);
    void chooseMain();

    Source& source_;
    Expressions& expressions_;
    bool power_;
    std::map<std::pair<std::string, int>, Source::Place> places_;
    /// In the order of the file.
    std::vector<std::string> programs_;
    std::set<std::string> called_;
    std::string main_;
    int opened_ = 0;
};

} // namespace facetcam
