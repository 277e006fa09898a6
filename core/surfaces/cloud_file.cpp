#include "core/surfaces/cloud_file.h"

#include "core/base/message.h"
#include "core/base/problem.h"
#include "core/surfaces/grid_sag.h"
#include "core/tables/matrix_file.h"

namespace facetcam {
namespace {

std::vector<Vec3> pointsOfMatrix(const TextFile& file, const Column& heights, const Vec2& spacing) {
    const NumberTable matrix = readMatrix(file, heights);
    const auto rows = static_cast<double>(matrix.size());
    const auto columns = static_cast<double>(matrix[0].size());

    // As in a picture, the first row is at +Y.
    std::vector<Vec3> points;
    for (int row = 0; row < rows; ++row) {
        for (int column = 0; column < columns; ++column) {
            points.emplace_back((column - (columns - 1) / 2) * spacing.x(),
                                ((rows - 1) / 2 - row) * spacing.y(), matrix[row][column]);
        }
    }
    return points;
}

} // namespace

Cloud readCloud(const TextFile& file, const CloudOptions& options) {
    const auto column = [](std::vector<std::string> names, std::optional<double> unit) {
        return Column{
            .names = std::move(names),
            .dimension = Dimension::Length,
            .unit = unit,
            .mayBeMissing = true,
            .unlike = {"r", "rho", "radius", "theta", "phi", "angle", "azimuth", "depth"}};
    };
    const Column heights =
        column({"z", "height", "sag"}, options.heightUnit ? options.heightUnit : options.unit);

    Cloud cloud{.isGridSag = !options.spacing && seemsToBeGridSag(file)};
    if (cloud.isGridSag) {
        cloud.points = readGridSag(file, {options.unit, options.heightUnit});
    } else if (options.spacing) {
        cloud.points = pointsOfMatrix(file, heights, *options.spacing);
    } else if (seemsToBeMatrix(file)) {
        throw InputError::inFile(
            file.name(),
            say("this looks like a matrix of heights; give the spacing of its points"));
    } else {
        for (const auto& row :
             readTable(file, {column({"x"}, options.unit), column({"y"}, options.unit), heights})) {
            cloud.points.emplace_back(row[0], row[1], row[2]);
        }
    }

    std::erase_if(cloud.points, [](const Vec3& point) { return point.hasNaN(); });
    if (cloud.points.empty()) {
        throw InputError::inFile(file.name(), say("all its points are missing"));
    }
    return cloud;
}

Cloud loadCloud(const std::string& path, const CloudOptions& options) {
    return readCloud(TextFile::open(path, mostTableBytes), options);
}

} // namespace facetcam
