#include "core/surfaces/grid_sag.h"

#include "core/base/message.h"
#include "core/base/problem.h"
#include "core/base/text.h"
#include "core/tables/table_fields.h"

namespace facetcam {
namespace {

/// The lines that hold values, as numbers.
class GridLines {
public:
    explicit GridLines(const TextFile& file) : file_(&file), rest_(file.text()) {}

    /// Empty at the file's end.
    std::vector<double> next() {
        std::vector<double> numbers;
        while (numbers.empty() && !rest_.empty()) {
            ++line_;
            const std::string_view whole = takeLine(rest_);
            for (const std::string_view word : wordsIn(whole.substr(0, whole.find('!')))) {
                numbers.push_back(numberIn(std::string(word)));
            }
        }
        return numbers;
    }

    InputError refusal(const std::string& why) const {
        return InputError::inFile(file_->name(), why, line_);
    }

private:
    /// Zemax writes the computer's own decimal mark.
    double numberIn(std::string word) const {
        if (marksMissing(word)) {
            return std::nan("");
        }
        std::ranges::replace(word, ',', '.');
        const std::optional<double> number = plainNumber(word);
        if (!number || std::abs(*number) > largestTableNumber) {
            throw refusal(say("a number is needed"));
        }
        return *number;
    }

    const TextFile* file_;
    std::string_view rest_;
    long line_ = 0;
};

bool isGridHeading(const std::vector<double>& numbers) {
    const auto isCount = [](double number) { return number >= 2 && number == std::floor(number); };
    const auto isFinite = [](double number) { return std::isfinite(number); };
    return numbers.size() >= 4 && numbers.size() <= 7 && std::ranges::all_of(numbers, isFinite) &&
           isCount(numbers[0]) && isCount(numbers[1]) && numbers[2] > 0 && numbers[3] > 0;
}

} // namespace

bool seemsToBeGridSag(const TextFile& file) {
    try {
        GridLines lines(file);
        const std::vector<double> first = lines.next();
        const bool isNamedSo = lowerCase(file.name()).ends_with(".dat");
        return isGridHeading(first) && (isNamedSo || lines.next().size() < first.size());
    } catch (const InputError&) {
        return false;
    }
}

std::vector<Vec3> readGridSag(const TextFile& file,
                              const std::array<std::optional<double>, 2>& statedUnits) {
    GridLines lines(file);
    std::vector<double> heading = lines.next();
    heading.resize(7);
    const double count = heading[0] * heading[1];
    if (count > mostTableLines) {
        throw lines.refusal(say("holds more than {} points, which is the limit", mostTableLines));
    }

    constexpr std::array units{1.0, 10.0, 25.4, 1000.0};
    if (heading[4] < 0 || heading[4] >= units.size() || heading[4] != std::floor(heading[4])) {
        throw lines.refusal(
            say("the unit must be 0 for mm, 1 for cm, 2 for inches or 3 for metres"));
    }
    const double unit = units[static_cast<int>(heading[4])];
    for (const std::optional<double>& stated : statedUnits) {
        if (stated && *stated != unit) {
            throw lines.refusal(say("the file names another unit than the job does"));
        }
    }

    const auto columns = static_cast<std::size_t>(heading[0]);
    const Vec2 step(heading[2], -heading[3]);
    const Vec2 first =
        Vec2(heading[5], heading[6]) - step.cwiseProduct(Vec2(heading[0] - 1, heading[1] - 1)) / 2;

    std::vector<Vec3> points;
    for (std::vector<double> row = lines.next(); !row.empty(); row = lines.next()) {
        constexpr std::size_t noDataField = 4;
        if (row.size() > noDataField + 1) {
            throw lines.refusal(say("a row of a grid sag has at most 5 values"));
        }
        const bool isMissing = row.size() > noDataField && row[noDataField] != 0;
        const std::size_t line = points.size() / columns;
        const Vec2 place = first + step.cwiseProduct(Vec2(points.size() % columns, line));
        points.emplace_back(unit * Vec3(place.x(), place.y(), isMissing ? std::nan("") : row[0]));
    }

    if (static_cast<double>(points.size()) != count) {
        throw lines.refusal(say("the first line promises {} by {} points, but {} follow",
                                heading[0], heading[1], points.size()));
    }
    return points;
}

} // namespace facetcam
