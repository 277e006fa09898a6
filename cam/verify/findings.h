#pragma once
#include "geometry/algebra.h"

#include <array>
#include <functional>
#include <map>
#include <optional>
#include <string>

namespace facetcam {

enum class Fault { Gouge, Leftover, RapidCut, Rubbing, Overload, Collision, Travel, Speed };
constexpr std::array<const char*, 8> faultNames{"gouge",    "leftover",  "rapid-cut", "rubbing",
                                                "overload", "collision", "travel",    "speed"};

struct Finding {
    Fault kind;
    /// In mm, but for a rotary's travel (degrees) and for speed (a share of the limit).
    double size = 0;
    /// The move's place in all that was verified, or -1 when no move is to blame.
    std::int64_t move = -1;
    long line = 0;
    /// In the work frame.
    Vec3 point = Vec3::Zero();
    /// What sets it apart within its kind: the bodies that collide, or the axis.
    std::string subject;
    /// How many like faults it stands for. It describes the worst, or the first of equals.
    std::int64_t count = 1;
    /// From 0, or -1.
    int cell = -1;
    std::string file;

    std::string message() const;
    /// Its file, line and cell, as far as it has them.
    std::string place() const;
};

/// Gathers faults into a short list: like faults in one cell are one finding, and so are like faults in many cells.
class FindingList {
public:
    using CellFinder = std::function<int(const Vec3&)>;

    explicit FindingList(CellFinder cellAt) : cellAt_(std::move(cellAt)) {}

    void add(Finding finding);
    /// By kind, then by falling size.
    std::vector<Finding> grouped() const;

private:
    struct Group {
        Finding all;
        std::map<int, Finding> byCell;
        bool many = false;
    };

    CellFinder cellAt_;
    std::map<std::tuple<Fault, std::string, int>, Group> groups_;
};

} // namespace facetcam
