find_package(GTest REQUIRED)
find_package(rapidcheck REQUIRED)
find_package(benchmark REQUIRED)
find_program(XVFB_RUN xvfb-run)
include(GoogleTest)

# Optimising the tests would only slow the build; the code under test keeps its own flags.
add_library(facetcam_test_support STATIC support/boolean_solid.cpp support/jobs.cpp support/programs.cpp
  support/readers.cpp support/rs274.cpp)
target_include_directories(facetcam_test_support PUBLIC .)
target_compile_definitions(facetcam_test_support PUBLIC
  SOURCE_FOLDER="${PROJECT_SOURCE_DIR}" BINARY_FOLDER="${CMAKE_RUNTIME_OUTPUT_DIRECTORY}")
target_compile_options(facetcam_test_support PUBLIC -O1)
target_link_libraries(facetcam_test_support
  PUBLIC facetcam_drawing nlohmann_json::nlohmann_json PRIVATE occt)
add_dependencies(facetcam_test_support facetcam)

add_executable(facetcam_tests
  app/cli/command_line_test.cpp
  app/cli/manual_test.cpp
  app/cli/read_command_test.cpp
  app/cli/translation_test.cpp
  cam/arc_proof_test.cpp
  cam/control_limits_test.cpp
  cam/edited_programs_test.cpp
  cam/export_test.cpp
  cam/fit_test.cpp
  cam/job_test.cpp
  cam/lathe_proof_test.cpp
  cam/listing_test.cpp
  cam/machine_test.cpp
  cam/post_test.cpp
  cam/proof_test.cpp
  cam/reader_test.cpp
  cam/removal_test.cpp
  cam/rs274_listing_test.cpp
  cam/rs274_test.cpp
  cam/strategy_test.cpp
  cam/turning_test.cpp
  cam/verify_test.cpp
  controls/aerotech_model.cpp
  controls/control_model.cpp
  controls/gcode_model.cpp
  controls/pmac_model.cpp
  controls/writers_test.cpp
  core/geometry_test.cpp
  core/input_test.cpp
  core/layout_test.cpp
  core/optics_test.cpp
  core/solid_test.cpp
  core/surface_test.cpp
)
target_sources(facetcam_tests PRIVATE support/test_main.cpp)
target_link_libraries(facetcam_tests PRIVATE facetcam_test_support GTest::gmock rapidcheck TBB::tbb
  tomlplusplus::tomlplusplus)
gtest_discover_tests(facetcam_tests DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 120)

add_executable(facetcam_mutation_tests
  mutation/meaning.cpp
  mutation/mutation_test.cpp
  mutation/mutator.cpp
  mutation/sampled_array_cut.cpp
  mutation/sampled_turning_cut.cpp
  support/test_main.cpp
)
target_link_libraries(facetcam_mutation_tests PRIVATE facetcam_test_support GTest::gmock rapidcheck)
gtest_discover_tests(facetcam_mutation_tests DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 120)

add_library(facetcam_window_driver STATIC support/window_driver.cpp)
target_link_libraries(facetcam_window_driver PUBLIC facetcam_test_support facetcam_window Qt6::Test)

add_executable(facetcam_window_tests
  app/gui/analysis_test.cpp
  app/gui/background_task_test.cpp
  app/gui/editing_test.cpp
  app/gui/lost_work_test.cpp
  app/gui/preview_test.cpp
  app/gui/reading_test.cpp
  app/gui/running_export_test.cpp
  app/gui/stale_verdict_test.cpp
  app/gui/window_main.cpp
)
target_link_libraries(facetcam_window_tests PRIVATE facetcam_window_driver GTest::gmock)
add_dependencies(facetcam_window_tests facetcam-gui)
add_test(NAME Window COMMAND ${XVFB_RUN} -a -s "-screen 0 1366x768x24" $<TARGET_FILE:facetcam_window_tests>)

add_executable(facetcam_benchmarks
  benchmarks/benchmark_main.cpp
  benchmarks/pipeline_benchmarks.cpp
  benchmarks/window_benchmarks.cpp
)
target_link_libraries(facetcam_benchmarks PRIVATE facetcam_window_driver benchmark::benchmark TBB::tbb)

# The entry point is always compiled, so that it cannot rot; only the fuzz preset links it with libFuzzer.
add_library(facetcam_fuzz_entry OBJECT fuzz/fuzz_readers.cpp)
target_include_directories(facetcam_fuzz_entry PRIVATE .)
if(FACETCAM_SANITIZERS MATCHES fuzzer)
  add_executable(facetcam_fuzzer support/readers.cpp)
  target_include_directories(facetcam_fuzzer PRIVATE .)
  target_link_libraries(facetcam_fuzzer PRIVATE facetcam_fuzz_entry facetcam_cam)
  target_link_options(facetcam_fuzzer PRIVATE -fsanitize=fuzzer)
endif()
