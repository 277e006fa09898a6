#include "core/base/file_stamp.h"

#include <sys/stat.h>

namespace facetcam {
namespace {

std::chrono::system_clock::time_point timePointOf(const timespec& time) {
    return std::chrono::system_clock::from_time_t(time.tv_sec) +
           std::chrono::nanoseconds(time.tv_nsec);
}

} // namespace

FileStamp FileStamp::of(const std::string& path) {
    struct stat status = {};
    if (::stat(path.c_str(), &status) != 0) {
        return {};
    }
    return {.inode = status.st_ino,
            .size = status.st_size,
            .written = timePointOf(status.st_mtim),
            .touched = timePointOf(status.st_ctim)};
}

} // namespace facetcam
