#pragma once
#include "core/settings/settings.h"

namespace facetcam {

/// The user's own machines and tools, one TOML file each. A job gets a copy of an entry, so that it
/// stays the same when the library changes.
class UserLibrary {
public:
    enum class Shelf { Machines, Tools };

    /// In the user's data folder.
    UserLibrary();

    explicit UserLibrary(std::string folder) : folder_(std::move(folder)) {}

    std::vector<std::string> names(Shelf shelf) const;
    /// Throws InputError for a name that is empty, hidden or more than a file's name.
    std::string pathOf(Shelf shelf, const std::string& name) const;

    /// These throw InputError. A tool is the keys of `table`, which is `tool` or `finish_tool`.
    void storeMachine(const std::string& name, const Settings& machine) const;
    void storeTool(const std::string& name, const Settings& job, const std::string& table) const;
    Settings withTool(Settings job, const std::string& name, const std::string& table) const;

private:
    std::string folder_;
};

} // namespace facetcam
