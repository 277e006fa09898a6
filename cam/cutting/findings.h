#pragma once
#include "core/geometry/algebra.h"

#include <array>
#include <functional>
#include <map>
#include <optional>
#include <string>

namespace facetcam {

/// The order matters: the kinds up to Overload are depths in material, and those up to Collision
/// have a place on the work.
enum class Fault {
    /// The diamond enters the finished part.
    Gouge,
    /// Material stays where the design has none.
    Leftover,
    /// A move that should only travel removes material.
    RapidCut,
    /// A face of the diamond that cannot cut meets material.
    Rubbing,
    /// A chip is thicker than the job allows.
    Overload,
    Collision,
    Travel,
    Speed,
    /// No fault, but something that could not be decided.
    Unproved
};
constexpr std::array<const char*, 9> faultNames{"gouge",   "leftover", "rapid-cut",
                                                "rubbing", "overload", "collision",
                                                "travel",  "speed",    "unproved"};

/// One thing that verification has found, or a group of like things.
struct Finding {
    Fault kind;
    /// In mm, but for a rotary's travel (degrees) and for speed (a share of the limit).
    /// 0 for a collision with a machine's body, whose depth is not measured.
    double size = 0;
    /// The move's place in all that was verified, or -1 when no move is to blame.
    std::int64_t move = -1;
    long line = 0;
    /// In the work frame.
    Vec3 point = Vec3::Zero();
    /// What sets it apart within its kind: the bodies that collide, the axis, or a doubt's text.
    std::string subject;
    /// How many like faults it stands for. It describes the worst, or the first of equals.
    std::int64_t count = 1;
    /// From 0, or -1.
    int cell = -1;
    std::string file;
    /// Whether it holds only if all earlier moves have cut what they were seen to cut.
    bool restsOnStock = false;
    /// How much of its move is done when it shows best.
    double share = 1;

    std::string message() const;
    /// Its file, line and cell, as far as it has them.
    std::string place() const;
};

/// Takes a finding about the present move, and gives it its line.
using Report = std::function<void(Finding)>;

/// The most by which a feed may exceed the job's and still count as the same, rounded in writing.
constexpr double feedAllowance = 1.02;

/// Gathers faults into a short list. Like faults in one cell are one finding, and so are like
/// faults in many cells. Faults are alike if they share a kind, a subject and a decade of size.
class FindingList {
public:
    /// The cell at a point of the work frame, or -1.
    using CellFinder = std::function<int(const Vec3&)>;

    explicit FindingList(CellFinder cellAt) : cellAt_(std::move(cellAt)) {}

    void add(Finding finding);

    /// Tells that a move could not be followed. Later findings that rest on the stock are dropped.
    void loseStockAt(std::int64_t move) {
        stockLostAt_ = std::min(stockLostAt_.value_or(move), move);
    }

    bool knowsStock() const { return !stockLostAt_; }

    /// The most dangerous kind first, and then by falling size.
    std::vector<Finding> grouped() const;

private:
    struct Group {
        Finding all;
        std::map<int, Finding> byCell;
        /// Whether `all` is listed in place of the cells.
        bool many = false;
    };

    CellFinder cellAt_;
    std::optional<std::int64_t> stockLostAt_;
    std::map<std::tuple<Fault, std::string, int>, Group> groups_;
};

} // namespace facetcam
