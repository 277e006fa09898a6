facetcam_layer(core FOLDER core
  PARTS base units geometry tables settings artwork cad design structures surfaces solid optics)

# OpenCASCADE's own CMake package names files of modules that we do not install.
find_path(OCCT_INCLUDE_DIR Standard.hxx PATH_SUFFIXES opencascade REQUIRED)
add_library(occt INTERFACE)
target_include_directories(occt SYSTEM INTERFACE ${OCCT_INCLUDE_DIR})
foreach(toolkit TKernel TKMath TKG2d TKG3d TKGeomBase TKBRep TKGeomAlgo TKTopAlgo TKPrim TKBO TKMesh
    TKShHealing TKXSBase)
  find_library(OCCT_${toolkit} ${toolkit} REQUIRED)
  target_link_libraries(occt INTERFACE ${OCCT_${toolkit}})
endforeach()
# Version 7.8 gave the libraries of the file formats new names.
find_library(OCCT_STEP_BASE NAMES TKDESTEP TKSTEPBase REQUIRED)
target_link_libraries(occt INTERFACE ${OCCT_STEP_BASE})
foreach(format STEP IGES STL)
  find_library(OCCT_${format} NAMES TKDE${format} TK${format} REQUIRED)
  target_link_libraries(occt INTERFACE ${OCCT_${format}})
endforeach()

target_link_libraries(facetcam_core
  PUBLIC Boost::headers Eigen3::Eigen fmt::fmt
  PRIVATE embree fcl muparser::muparser occt PkgConfig::rsvg Qt6::Core Qt6::Gui TBB::tbb
    tomlplusplus::tomlplusplus)
target_compile_definitions(facetcam_core PRIVATE EMBREE_MAJOR=${embree_VERSION_MAJOR})
