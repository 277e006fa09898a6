#include "cam/processes/array/materials.h"

#include "cam/cutting/job_keys.h"
#include "cam/processes/array/strategies/strategy_keys.h"
#include "core/base/message.h"

namespace facetcam {

const std::vector<StartingValues>& arrayMaterials() {
    static const std::vector<StartingValues> table{
        {.name = "pmma",
         .label = "PMMA",
         .source = phrase("Hamilton (2016), section 5.5, for prisms"),
         .values = {{keys::process::roughDepth, 0.02},
                    {keys::process::roughFeed, 20},
                    {keys::process::finishDepth, 0.01},
                    {keys::process::finishFeed, 10}}},
        {.name = "al6061",
         .label = phrase("Aluminium 6061"),
         .source =
             phrase("Xia et al. (2023), tables 1 and 2 and section 6.2, for shifting cutting"),
         .values = {{keys::process::roughDepth, 0.005},
                    {keys::process::roughFeed, 40},
                    {keys::process::finishDepth, 0.0005},
                    {keys::process::finishFeed, 5},
                    {keys::process::grooveFeed, 350},
                    {keys::process::grooveFinishFeed, 10}}},
        {.name = "nickel-silver",
         .label = phrase("Nickel silver N37"),
         .source = phrase("Brinksmeier et al. (2012) as quoted by Hamilton (2016), for chiselling; "
                          "2 µm is our pick from their 1 to 3 µm"),
         .values = {{keys::process::roughDepth, 0.004},
                    {keys::process::roughFeed, 45},
                    {keys::process::finishDepth, 0.002},
                    {keys::process::finishFeed, 3}}},
    };
    return table;
}

} // namespace facetcam
