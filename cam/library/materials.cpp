#include "library/materials.h"

#include "base/message.h"

namespace facetcam {

const std::vector<StartingValues>& materials() {
    static const std::vector<StartingValues> table{
        {"pmma",
         "PMMA",
         phrase("Hamilton (2016), section 5.5, for prisms"),
         {{"process.rough_depth", 0.02},
          {"process.rough_feed", 20},
          {"process.finish_depth", 0.01},
          {"process.finish_feed", 10}}},
        {"al6061",
         phrase("Aluminium 6061"),
         phrase("Xia et al. (2023), tables 1 and 2 and section 6.2, for shifting cutting"),
         {{"process.rough_depth", 0.005},
          {"process.rough_feed", 40},
          {"process.finish_depth", 0.0005},
          {"process.finish_feed", 5},
          {"process.groove_feed", 350},
          {"process.groove_finish_feed", 10}}},
        {"nickel-silver",
         phrase("Nickel silver N37"),
         phrase("Brinksmeier et al. (2012) as quoted by Hamilton (2016), for chiselling; 2 µm is our pick from their 1 "
                "to 3 µm"),
         {{"process.rough_depth", 0.004},
          {"process.rough_feed", 45},
          {"process.finish_depth", 0.002},
          {"process.finish_feed", 3}}},
    };
    return table;
}

Settings withStartingValues(Settings job, const StartingValues& material) {
    job.set("stock.material", material.name);
    for (const auto& [key, value] : material.values) {
        if (job.parameter(key) != nullptr) {
            job.set(key, value);
        }
    }
    return job;
}

} // namespace facetcam
