cmake_minimum_required(VERSION 3.25)
# VTK's package needs C.
project(FacetCAM VERSION 0.1.0 LANGUAGES C CXX)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${CMAKE_BINARY_DIR}/bin)
if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
endif()
set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")

option(BUILD_TESTING "Build the tests and benchmarks" ON)
set(FACETCAM_SANITIZERS "" CACHE STRING "Value for -fsanitize=")

# No fused multiply-add, so that a job gives the same NC bytes on every processor.
add_compile_options(-ffp-contract=off -fno-semantic-interposition
  -Wall -Wextra -Wpedantic -Wshadow -Werror -Wno-missing-field-initializers)
add_compile_definitions(FACETCAM_VERSION="${PROJECT_VERSION}" QT_NO_KEYWORDS)
if(CMAKE_CXX_COMPILER_ID STREQUAL GNU)
  # GCC 12 reports these falsely inside std::string, std::variant and Eigen (its bugs 105329 and 80635).
  add_compile_options(-Wno-restrict -Wno-maybe-uninitialized)
endif()
if(FACETCAM_SANITIZERS)
  add_compile_options(-fsanitize=${FACETCAM_SANITIZERS} -fno-sanitize-recover=all -fno-omit-frame-pointer)
  add_link_options(-fsanitize=${FACETCAM_SANITIZERS})
endif()

find_package(Qt6 6.4 REQUIRED COMPONENTS Core Gui Svg Widgets OpenGLWidgets Test)
find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_package(fmt REQUIRED)
find_package(TBB REQUIRED)
find_package(tomlplusplus REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(CLI11 REQUIRED)

add_subdirectory(resources)
add_subdirectory(core)
add_subdirectory(cam)
add_subdirectory(viz)
add_subdirectory(app/cli)
add_subdirectory(app/gui)
if(BUILD_TESTING)
  enable_testing()
  add_subdirectory(tests)
endif()
