# Whatever links this target finds the compiled catalogues under ":/translations".
file(CONFIGURE OUTPUT anchor.cpp CONTENT "// A library needs one source of its own.\n")
add_library(facetcam_translations STATIC ${CMAKE_CURRENT_BINARY_DIR}/anchor.cpp)
target_link_libraries(facetcam_translations PRIVATE Qt6::Core)
qt_add_translation(catalogues facetcam_de.ts facetcam_zh_CN.ts)
qt_add_resources(facetcam_translations catalogues PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${catalogues})
