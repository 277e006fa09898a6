#pragma once
#include <memory>
#include <string>
#include <string_view>
#include <vector>

class QTemporaryFile;

namespace facetcam {

/// An output that takes its final name only at commit(); dropped before that, it leaves the old
/// file as it was. Unlike QSaveFile it has a path, so that it can be verified first, or written by
/// another library.
class PendingFile {
public:
    /// Throws InputError if the path cannot be written, and so does each later step.
    explicit PendingFile(std::string path);
    PendingFile(PendingFile&&) noexcept;
    ~PendingFile();

    void write(std::string_view bytes);
    /// Puts all that was written on the disk, closes the file and returns where it lies for now.
    std::string finish();
    /// Gives the file its final name, in one step that no reader can see half done.
    void commit();
    /// Commits the files and removes the obsolete ones.
    /// If any of that fails, all is put back as it was.
    static void commitTogether(std::vector<PendingFile>& files,
                               const std::vector<std::string>& obsolete);

    const std::string& path() const { return path_; }

private:
    [[noreturn]] void fail(const std::string& why) const;

    /// As it was asked for, which is how messages name it.
    std::string path_;
    /// With symbolic links followed, so that the file is replaced and a link to it stays.
    std::string target_;
    std::unique_ptr<QTemporaryFile> file_;
};

/// Writes the whole file or leaves the old one as it was. Throws InputError.
void saveFile(const std::string& path, std::string_view bytes);

/// Throws InputError if the output is one of the inputs, under whatever name.
void checkReplacesNone(const std::string& output, const std::vector<std::string>& inputs);

} // namespace facetcam
