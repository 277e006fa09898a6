#include "viz/processes/array/cell_edits.h"

#include "core/design/design_keys.h"

#include <set>

namespace facetcam {

Sites sitesUnder(const Design& design, const Vec3& corner, const Vec3& opposite) {
    const Eigen::AlignedBox2d area =
        Eigen::AlignedBox2d(corner.head<2>()).extend(opposite.head<2>());

    // In pitches. From a square cell's corner to its centre is 0.71, so any click on it counts.
    constexpr double clickReach = 0.75;
    Sites inside;
    Sites nearest;
    double least = clickReach * design.lattice.pitch.maxCoeff();
    for (const bool on : {true, false}) {
        for (const Cell& site : on ? design.cells : design.cellsOff) {
            const double distance = area.exteriorDistance(site.anchor.head<2>());
            if (distance == 0) {
                inside.emplace_back(site, on);
            }
            if (distance < least) {
                least = distance;
                nearest = {{site, on}};
            }
        }
    }

    return inside.empty() ? nearest : inside;
}

Numbers offListAfterSwitching(const Settings& job, const Sites& sites) {
    const bool switchOff =
        std::any_of(sites.begin(), sites.end(), [](const auto& site) { return site.second; });

    const std::vector<Numbers> listed = job.rows(keys::layout::off);
    std::set<Numbers> off(listed.begin(), listed.end());
    for (const auto& [site, on] : sites) {
        const Numbers name{static_cast<double>(site.row), static_cast<double>(site.column)};
        if (switchOff) {
            off.insert(name);
        } else {
            off.erase(name);
        }
    }

    // The key holds its rows and columns as one flat list.
    Numbers all;
    for (const Numbers& site : off) {
        all.insert(all.end(), site.begin(), site.end());
    }
    return all;
}

Numbers turnListAfterTurning(const Settings& job, const Design& design, const Sites& sites,
                             Angle turn) {
    // Regions are given along the lattice's axes, from the middle of the layout's area.
    const Placement toArea = Placement{design.lattice.toWork.turn, meanOf(design.area)}.inverse();
    Box region;
    for (const auto& site : sites) {
        region.extend(toArea(site.first.anchor));
    }

    // The margin keeps the sites inside when the numbers are rounded to four decimals.
    region = grownBox(region, design.lattice.pitch.minCoeff() / 10);
    Numbers all = std::get<Numbers>(*job.find(keys::layout::turns));
    for (const double value :
         {region.min().x(), region.min().y(), region.max().x(), region.max().y(), turn.degrees()}) {
        all.push_back(std::round(value * 1e4) / 1e4);
    }
    return all;
}

} // namespace facetcam
