#pragma once
#include <chrono>
#include <cstdint>
#include <string>

namespace facetcam {

/// Tells one state of a file from another without reading it.
/// All missing files have the same stamp.
struct FileStamp {
    std::uint64_t inode = 0;
    std::int64_t size = 0;
    std::chrono::system_clock::time_point written;
    /// Unlike `written`, no copying program can set it back.
    std::chrono::system_clock::time_point touched;

    /// Follows symbolic links.
    static FileStamp of(const std::string& path);
    bool operator==(const FileStamp&) const = default;
};

} // namespace facetcam
