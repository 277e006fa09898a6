#pragma once
#include "cam/nc/nc_reader.h"
#include "tests/support/jobs.h"

#include <nlohmann/json.hpp>

namespace facetcam {

struct Ran {
    int status;
    std::string out;
    std::string errors;

    nlohmann::json json() const { return nlohmann::json::parse(out); }
};

/// `environment` holds NAME=value pairs.
Ran runProgram(const std::string& program, const std::vector<std::string>& arguments,
               const std::vector<std::string>& environment = {});
Ran runFacetcam(const std::vector<std::string>& arguments,
                const std::vector<std::string>& environment = {});

std::vector<NcMove> movesOf(const std::string& text, const Settings& machine,
                            const std::string& dialect = {});

} // namespace facetcam
