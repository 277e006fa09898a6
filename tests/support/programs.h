#pragma once
#include "reader/nc_reader.h"
#include "support/jobs.h"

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
Ran runFacetcam(const std::vector<std::string>& arguments, const std::vector<std::string>& environment = {});
/// Runs LinuxCNC's interpreter on a file, with its output going to another.
Ran runRs274(const std::string& file, const std::string& output, const Scratch& scratch);
/// Where it ends each move, as X, Y, Z, A, C. Throws if it refuses the program.
std::vector<Axes> movesByRs274(const std::string& text);

std::vector<NcMove> movesOf(const std::string& text, const Settings& machine, const std::string& dialect = {});

} // namespace facetcam
