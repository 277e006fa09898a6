#include "viz/process/operations.h"

#include "cam/process/summary.h"
#include "core/base/message.h"

#include <charconv>

namespace facetcam {
namespace {

/// Follows the comments that name an operation or a row, through the files of a timeline.
class HeadingReader {
public:
    explicit HeadingReader(const Timeline& timeline) : timeline_(timeline) {
        // A loop or a call runs its lines under many comments, so those cannot be trusted there.
        for (std::int64_t move = 1; move < timeline.size() && isFlat_; ++move) {
            isFlat_ = timeline[move].line >= timeline[move - 1].line ||
                      timeline.fileOf(move) != timeline.fileOf(move - 1);
        }
    }

    /// The moves must come in order.
    void advanceTo(std::int64_t move) {
        if (const int file = timeline_.fileOf(move); file != file_) {
            file_ = file;
            rest_ = timeline_.files()[file].second.text();
            line_ = 1;
            operation = row = -1;
        }
        for (; isFlat_ && line_ < timeline_[move].line && !rest_.empty(); ++line_) {
            read(takeLine(rest_));
        }
    }

    /// As an Operation, and counted from 0; -1 until a comment has said.
    int operation = -1;
    int row = -1;

private:
    void read(std::string_view line) {
        // It follows a comment's sign, and perhaps a block number.
        constexpr std::string_view mark = "FacetCAM ";
        constexpr std::size_t latestStart = 16;
        const std::size_t start = line.substr(0, latestStart + mark.size()).find(mark);
        if (start == std::string_view::npos) {
            return;
        }

        line.remove_prefix(start + mark.size());
        for (int i = 0; i < std::ssize(operationNames); ++i) {
            if (line.starts_with(operationNames[i])) {
                operation = i;
            }
        }
        constexpr std::string_view rowMark = "row ";
        if (int number = 0; line.starts_with(rowMark)) {
            std::from_chars(line.begin() + rowMark.size(), line.end(), number);
            row = number - 1;
        }
    }

    const Timeline& timeline_;
    bool isFlat_ = true;
    int file_ = -1;
    std::string_view rest_;
    long line_ = 1;
};

/// Time and first cuts by number, before they are named and put in order.
struct Tally {
    std::int64_t firstCut = -1;
    double seconds = 0;
    std::map<int, Tally> parts;

    Tally& add(std::int64_t move, double more) {
        firstCut = firstCut < 0 ? move : firstCut;
        seconds += more;
        return *this;
    }
};

/// Passes stand in for rows where none is known, and are told from them by their sign.
std::string rowName(int number) {
    return number >= 0 ? say("Row {}", number + 1) : say("Pass {}", -number);
}

std::vector<Stint> rowsIn(const Tally& operation) {
    std::vector<Stint> rows;
    for (const auto& [number, row] : operation.parts) {
        rows.push_back({.name = rowName(number), .firstCut = row.firstCut, .seconds = row.seconds});
        for (const auto& [cell, own] : row.parts) {
            rows.back().parts.push_back({.name = say("Cell {}", cell + 1),
                                         .firstCut = own.firstCut,
                                         .seconds = own.seconds});
        }
    }
    std::ranges::sort(rows, {}, &Stint::firstCut);
    return rows;
}

} // namespace

Operations::Operations(const Timeline& timeline, const Playback& playback,
                       const Progress& progress) {
    HeadingReader headings(timeline);
    std::vector<int> kinds;
    std::deque<Tally> tallies;
    // The operation, row and cell of the last cut, and the first move that is not yet counted.
    std::vector<Tally*> last;
    std::int64_t uncounted = 0;
    int passes = 0;

    for (std::int64_t move = 0; move < timeline.size(); ++move) {
        constexpr std::int64_t movesPerReport = 4096;
        if (move % movesPerReport == 0) {
            progress.report(static_cast<double>(move) / static_cast<double>(timeline.size()));
        }
        const Playback::Site site = playback.siteOf(move);
        if (!site.cuts) {
            continue;
        }

        // An operation with no name goes by its tool, as a negative number.
        headings.advanceTo(move);
        const int kind =
            headings.operation >= 0 ? headings.operation : -1 - timeline.cutterAt(move);
        const std::size_t place = std::ranges::find(kinds, kind) - kinds.begin();
        if (place == kinds.size()) {
            kinds.push_back(kind);
            tallies.emplace_back();
        }
        if (changes_.empty() || changes_.back().second != place) {
            changes_.emplace_back(uncounted, place);
        }

        int row = headings.row >= 0 ? headings.row : site.row;
        if (row < 0) {
            passes += move > uncounted || passes == 0 ? 1 : 0;
            row = -passes;
        }

        const double seconds = timeline[move].end - timeline.timeOf({uncounted, 0});
        last = {&tallies[place].add(move, seconds), &tallies[place].parts[row].add(move, seconds)};
        if (site.cell >= 0) {
            last.push_back(&last[1]->parts[site.cell].add(move, seconds));
        }
        uncounted = move + 1;
    }

    // The last retract leads to no cut.
    for (Tally* tally : last) {
        tally->seconds += timeline.duration() - timeline[uncounted - 1].end;
    }

    for (std::size_t i = 0; i < kinds.size(); ++i) {
        list_.push_back({.name = kinds[i] >= 0
                                     ? translated(purposeLabel(static_cast<Purpose>(kinds[i])))
                                     : say("Cutting with tool {}", -kinds[i]),
                         .firstCut = tallies[i].firstCut,
                         .seconds = tallies[i].seconds,
                         .parts = rowsIn(tallies[i])});
    }
}

const Stint* Operations::at(std::int64_t move) const {
    const auto next =
        std::ranges::upper_bound(changes_, move, {}, &std::pair<std::int64_t, std::size_t>::first);
    return next == changes_.begin() ? nullptr : &list_[std::prev(next)->second];
}

} // namespace facetcam
