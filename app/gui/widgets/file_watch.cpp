#include "app/gui/widgets/file_watch.h"

#include <algorithm>

namespace facetcam {

FileWatch::FileWatch(std::function<void()> onChange) {
    // Ours: about three times a second.
    constexpr std::chrono::milliseconds interval(300);
    poll_.setInterval(interval);
    QObject::connect(&poll_, &QTimer::timeout, &poll_, [this, onChange = std::move(onChange)] {
        if (changed()) {
            poll_.stop();
            onChange();
        }
    });
}

void FileWatch::watch(const std::vector<std::string>& paths) {
    poll_.stop();
    stamps_.clear();
    missedChange_ = false;
    since_ = std::chrono::system_clock::now();

    for (const std::string& path : paths) {
        stamps_.emplace(path, FileStamp::of(path));
    }
    if (!stamps_.empty()) {
        poll_.start();
    }
}

void FileWatch::add(const std::vector<std::string>& paths) {
    for (const std::string& path : paths) {
        const FileStamp stamp = FileStamp::of(path);
        // A time in the future is from a file server's clock, and would count again and again.
        const bool touchedMeanwhile =
            stamp.touched >= since_ && stamp.touched <= std::chrono::system_clock::now();
        const bool isMissing = stamp == FileStamp();

        const bool isNew = stamps_.emplace(path, stamp).second;
        if (isNew) {
            missedChange_ = missedChange_ || touchedMeanwhile || isMissing;
            poll_.start();
        }
    }
}

bool FileWatch::changed() const {
    const auto differs = [](const auto& entry) {
        return FileStamp::of(entry.first) != entry.second;
    };
    return missedChange_ || std::any_of(stamps_.begin(), stamps_.end(), differs);
}

} // namespace facetcam
