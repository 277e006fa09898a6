# Flat pictures need no display, so the command line can write them too.
add_library(facetcam_drawing STATIC)
file(GLOB drawing_sources CONFIGURE_DEPENDS drawing/*.cpp)
target_sources(facetcam_drawing PRIVATE ${drawing_sources})
target_include_directories(facetcam_drawing PUBLIC .)
target_link_libraries(facetcam_drawing PUBLIC facetcam_cam Qt6::Gui)

# Never GUISupportQt: Debian builds it against Qt 5.
find_package(VTK 9.1 REQUIRED GLOBAL COMPONENTS CommonCore CommonDataModel RenderingCore RenderingOpenGL2)
add_library(facetcam_scenes STATIC)
file(GLOB scene_sources CONFIGURE_DEPENDS scenes/*.cpp)
target_sources(facetcam_scenes PRIVATE ${scene_sources})
target_link_libraries(facetcam_scenes PUBLIC facetcam_drawing PRIVATE ${VTK_LIBRARIES})
vtk_module_autoinit(TARGETS facetcam_scenes MODULES ${VTK_LIBRARIES})
