# Only the scenes need OpenGL, so the command line can use all the rest.
facetcam_layer(drawing FOLDER viz USES job PARTS drawing meshes process)
target_link_libraries(facetcam_drawing PUBLIC Qt6::Gui)

facetcam_layer(array_view FOLDER viz/processes/array USES drawing)
facetcam_layer(turning_view FOLDER viz/processes/turning USES drawing)

facetcam_layer(views FOLDER viz/job USES array_view turning_view TABLE process_views.cpp)

# Never GUISupportQt: Debian builds it against Qt 5.
find_package(VTK 9.1 REQUIRED GLOBAL COMPONENTS CommonCore CommonDataModel RenderingCore RenderingOpenGL2)
facetcam_layer(scenes FOLDER viz/scenes USES drawing)
target_link_libraries(facetcam_scenes PRIVATE ${VTK_LIBRARIES})
vtk_module_autoinit(TARGETS facetcam_scenes MODULES ${VTK_LIBRARIES})
