#pragma once

#include "cam/process/job.h"

namespace facetcam {

/// The files that the job's keys and its machine's name, such as point clouds and bodies.
std::vector<std::string> filesNamedBy(const Job& job);

/// Writes the job so that its folder holds all of it: the machine is copied in, and pictures, lists
/// and CAD files from elsewhere are copied beside it. Comments stay. Returns the job as it is
/// there. Throws InputError.
Job saveJob(Job job, const std::string& path);

/// Writes a machine file with the comments of `source`, but never over a job. Throws InputError.
void saveMachine(const Settings& machine, const std::string& path, const std::string& source);

/// Throws InputError if an output would replace the job's file, its machine's, one that it names,
/// or one of `others`.
void checkNotAnInput(const Job& job, const std::string& path, std::vector<std::string> others = {});

} // namespace facetcam
