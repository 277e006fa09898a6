#include "cam/job/export/file_names.h"

#include <fmt/format.h>

#include <QFileInfo>

namespace facetcam {

std::string withoutExtension(const std::string& path) {
    const QString suffix = QFileInfo(QString::fromStdString(path)).suffix();
    if (suffix.isEmpty()) {
        return path;
    }
    const auto bytesWithDot = static_cast<std::size_t>(suffix.toUtf8().size()) + 1;
    return path.substr(0, path.size() - bytesWithDot);
}

std::string partPath(const std::string& path, std::size_t part, std::size_t count) {
    const std::size_t stem = withoutExtension(path).size();
    // All numbers have one width, so that the names sort in cutting order.
    const std::size_t digits = std::max<std::size_t>(2, std::to_string(count).size());
    return fmt::format("{}-{:0{}}{}", path.substr(0, stem), part + 1, digits, path.substr(stem));
}

std::string servoTablePath(const std::string& program) {
    return withoutExtension(program) + "-servo.csv";
}

std::string precompensatedTablePath(const std::string& program) {
    return withoutExtension(program) + "-servo-precompensated.csv";
}

std::vector<std::string> withServoTablePaths(std::vector<std::string> programs) {
    if (!programs.empty()) {
        programs.insert(programs.end(),
                        {servoTablePath(programs[0]), precompensatedTablePath(programs[0])});
    }
    return programs;
}

} // namespace facetcam
