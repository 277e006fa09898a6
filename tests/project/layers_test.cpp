#include "tests/support/checks.h"
#include "tests/support/programs.h"

#include <fmt/format.h>

#include <QDir>

namespace facetcam {
namespace {

/// Checks the layer "cam/job", with the folders "post" and then "export", above "core" and two
/// processes.
Ran checkLayer(const std::string& source, const std::string& header,
               const std::string& spelling = "#include \"{}\"") {
    const Scratch scratch;
    QDir().mkpath(QString::fromStdString(scratch.path(source.substr(0, source.rfind('/')))));
    scratch.write(source, fmt::format(fmt::runtime(spelling), header) + "\n\n#include <vector>\n");
    const std::string check = SOURCE_FOLDER "/resources/cmake/check_includes.cmake";
    return runProgram(CMAKE_PROGRAM,
                      {"-DROOT=" + scratch.path(""),
                       "-DFOLDERS=cam/job/post;cam/job/export;cam/job/processes/array",
                       "-DBELOW=core;cam/processes/array;cam/processes/turning",
                       "-DTABLE=cam/job/post/table.cpp", "-P", check});
}

TEST(Layers, MayIncludeWhatLiesBelow) {
    EXPECT_EQ(checkLayer("cam/job/post/a.cpp", "core/b.h").status, 0);
    EXPECT_EQ(checkLayer("cam/job/post/a.h", "cam/job/post/b.h").status, 0);
    EXPECT_EQ(checkLayer("cam/job/export/a.cpp", "cam/job/post/b.h").status, 0);
}

TEST(Layers, AnIncludeAgainstTheDirectionFailsTheBuild) {
    for (const char* header : {"viz/drawing/chart.h", "cam/job/export/b.h", "../export/b.h"}) {
        const Ran ran = checkLayer("cam/job/post/a.cpp", header);
        EXPECT_NE(ran.status, 0) << header;
        EXPECT_THAT(ran.errors, HasSubstr(header));
    }
}

TEST(Layers, NoSpellingOfAnIncludeGetsRound) {
    for (const char* spelling : {"#include <{}>", " #  include\"{}\" // why", "#include <./{}>"}) {
        const Ran ran = checkLayer("cam/job/post/a.cpp", "viz/drawing/chart.h", spelling);
        EXPECT_THAT(ran.errors, HasSubstr("viz/drawing/chart.h")) << spelling;
    }
    EXPECT_EQ(checkLayer("cam/job/post/a.cpp", "Eigen/Core", "#include <{}>").status, 0);
}

TEST(Layers, ASourceThatNoLayerOwnsStopsTheConfiguration) {
    const Scratch scratch;
    QDir().mkpath(QString::fromStdString(scratch.path("core/extra")));
    scratch.write("core/a.cpp", "");
    scratch.write("CMakeLists.txt", "cmake_minimum_required(VERSION 3.25)\nproject(trial CXX)\n"
                                    "include(\"" SOURCE_FOLDER "/resources/cmake/layers.cmake\")\n"
                                    "facetcam_layer(core FOLDER core)\n"
                                    "facetcam_check_layers_cover(core)\n");
    const auto configure = [&] {
        return runProgram(CMAKE_PROGRAM,
                          {"-GNinja", "-S", scratch.path(""), "-B", scratch.path("build")});
    };
    EXPECT_EQ(configure().status, 0);

    scratch.write("core/extra/b.cpp", "");
    scratch.write("core/c.hpp", "");
    const Ran ran = configure();
    EXPECT_NE(ran.status, 0);
    EXPECT_THAT(ran.errors, testing::AllOf(HasSubstr("extra/b.cpp"), HasSubstr("c.hpp")));
}

TEST(Layers, OnlyTheTableAndAProcessItselfSeeItsHeaders) {
    EXPECT_EQ(checkLayer("cam/job/post/table.cpp", "cam/processes/array/b.h").status, 0);
    EXPECT_EQ(checkLayer("cam/job/processes/array/a.cpp", "cam/processes/array/b.h").status, 0);
    EXPECT_NE(checkLayer("cam/job/post/a.cpp", "cam/processes/array/b.h").status, 0);
    EXPECT_NE(checkLayer("cam/job/processes/array/a.cpp", "cam/processes/turning/b.h").status, 0);
}

} // namespace

} // namespace facetcam
