# Whatever links this target finds the files under ":/".
file(GLOB_RECURSE built_in CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} examples/* machines/* data/*)
file(CONFIGURE OUTPUT anchor.cpp CONTENT "// A library needs one source of its own.\n")
add_library(facetcam_resources STATIC ${CMAKE_CURRENT_BINARY_DIR}/anchor.cpp)
target_link_libraries(facetcam_resources PRIVATE Qt6::Core)
qt_add_resources(facetcam_resources built_in PREFIX / FILES ${built_in})
