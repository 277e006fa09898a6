#pragma once
#include "core/base/file_stamp.h"

#include <QTimer>
#include <functional>
#include <map>
#include <vector>

namespace facetcam {

/// Notices when one of some files is rewritten, replaced, deleted or created. It polls, because
/// QFileSystemWatcher loses a file that is replaced or missing, and hears nothing of what another
/// computer does to a share.
class FileWatch {
public:
    /// `onChange` is called once for each watch().
    explicit FileWatch(std::function<void()> onChange);

    /// Forgets the earlier files. Call it before these are read, so that no change slips by.
    void watch(const std::vector<std::string>& paths);
    /// For files that are known only once they have been read.
    /// One that was touched since watch(), or is missing, counts as changed.
    void add(const std::vector<std::string>& paths);

    /// Looks now, without waiting for the next poll.
    bool changed() const;

private:
    std::map<std::string, FileStamp> stamps_;
    /// When watch() was last called.
    std::chrono::system_clock::time_point since_;
    bool missedChange_ = false;
    QTimer poll_;
};

} // namespace facetcam
