find_package(GTest REQUIRED)
find_package(rapidcheck REQUIRED)
find_package(benchmark REQUIRED)
find_program(XVFB_RUN xvfb-run)
include(GoogleTest)

# Optimising the tests would only slow the build; the code under test keeps its own flags.
add_library(facetcam_test_support STATIC support/boolean_solid.cpp support/cad_parts.cpp support/jobs.cpp
  support/programs.cpp support/readers.cpp support/rs274.cpp)
target_compile_definitions(facetcam_test_support PUBLIC
  SOURCE_FOLDER="${PROJECT_SOURCE_DIR}" BINARY_FOLDER="${CMAKE_RUNTIME_OUTPUT_DIRECTORY}")
target_compile_options(facetcam_test_support PUBLIC -O1)
target_link_libraries(facetcam_test_support
  PUBLIC facetcam_views nlohmann_json::nlohmann_json PRIVATE occt)
add_dependencies(facetcam_test_support facetcam_cli)

file(GLOB_RECURSE test_sources CONFIGURE_DEPENDS app/cli/*.cpp cam/*.cpp controls/*.cpp core/*.cpp project/*.cpp
  viz/*.cpp)
add_executable(facetcam_tests ${test_sources} support/test_main.cpp)
target_compile_definitions(facetcam_tests PRIVATE CMAKE_PROGRAM="${CMAKE_COMMAND}")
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

file(GLOB window_test_sources CONFIGURE_DEPENDS app/gui/*.cpp)
add_executable(facetcam_window_tests ${window_test_sources})
target_link_libraries(facetcam_window_tests PRIVATE facetcam_window_driver GTest::gmock)
add_dependencies(facetcam_window_tests facetcam_gui)
add_test(NAME Window COMMAND ${XVFB_RUN} -a -s "-screen 0 1366x768x24" $<TARGET_FILE:facetcam_window_tests>)

add_executable(facetcam_benchmarks
  benchmarks/benchmark_main.cpp
  benchmarks/pipeline_benchmarks.cpp
  benchmarks/window_benchmarks.cpp
)
target_link_libraries(facetcam_benchmarks PRIVATE facetcam_window_driver benchmark::benchmark TBB::tbb)

# The entry point is always compiled, so that it cannot rot; only the fuzz preset links it with libFuzzer.
add_library(facetcam_fuzz_entry OBJECT fuzz/fuzz_readers.cpp)
target_include_directories(facetcam_fuzz_entry PRIVATE ${PROJECT_SOURCE_DIR})
if(FACETCAM_SANITIZERS MATCHES fuzzer)
  add_executable(facetcam_fuzzer support/readers.cpp)
  target_link_libraries(facetcam_fuzzer PRIVATE facetcam_fuzz_entry facetcam_job Qt6::Gui)
  target_link_options(facetcam_fuzzer PRIVATE -fsanitize=fuzzer)
endif()
