facetcam_layer(window FOLDER app/gui USES views scenes
  PARTS widgets document views editing preview reading output shell)
set_target_properties(facetcam_window PROPERTIES AUTOMOC ON)
target_link_libraries(facetcam_window PUBLIC facetcam_translations Qt6::Widgets PRIVATE Qt6::Svg)

facetcam_layer(gui EXECUTABLE FOLDER app/gui USES window)
set_target_properties(facetcam_gui PROPERTIES OUTPUT_NAME facetcam-gui)

# The manual is built in, under ":/docs".
file(GLOB_RECURSE manual CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/docs/*)
qt_add_resources(facetcam_window manual PREFIX / BASE ${PROJECT_SOURCE_DIR} FILES ${manual})
