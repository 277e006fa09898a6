add_library(facetcam_core STATIC
  base/file_stamp.cpp
  base/input_file.cpp
  base/message.cpp
  base/parallel.cpp
  base/pending_file.cpp
  base/problem.cpp
  base/table_file.cpp
  base/table_heading.cpp
  base/text.cpp
  base/text_file.cpp
  design/base.cpp
  design/cavity_layout.cpp
  design/design.cpp
  design/design_surface.cpp
  design/layout.cpp
  design/outline.cpp
  design/stock.cpp
  design/tile_grid.cpp
  geometry/polygon.cpp
  geometry/polyhedron.cpp
  optics/optical_part.cpp
  optics/photometry.cpp
  optics/ray_caster.cpp
  optics/ray_follower.cpp
  optics/tracer.cpp
  settings/key_reference.cpp
  settings/parameter.cpp
  settings/settings.cpp
  settings/settings_reader.cpp
  settings/shown_value.cpp
  settings/toml_comments.cpp
  settings/toml_mask.cpp
  settings/toml_reader.cpp
  settings/toml_writer.cpp
  solid/boundary.cpp
  solid/cad_face.cpp
  solid/solid.cpp
  solid/solid_files.cpp
  solid/stl.cpp
  solid/turned_solid.cpp
  solid/weld.cpp
  structures/cube_corner.cpp
  structures/prism.cpp
  structures/pyramid.cpp
  structures/structure.cpp
  surfaces/analytic_surfaces.cpp
  surfaces/bspline.cpp
  surfaces/fitted_surfaces.cpp
  surfaces/formula_surface.cpp
  surfaces/roller.cpp
  surfaces/surface.cpp
  surfaces/tilt.cpp
  surfaces/zernike.cpp
  units/quantity.cpp
)

# OpenCASCADE's own CMake package names files of modules that we do not install.
find_path(OCCT_INCLUDE_DIR Standard.hxx PATH_SUFFIXES opencascade REQUIRED)
add_library(occt INTERFACE)
target_include_directories(occt SYSTEM INTERFACE ${OCCT_INCLUDE_DIR})
target_link_libraries(occt INTERFACE
  TKernel TKMath TKG2d TKG3d TKGeomBase TKBRep TKGeomAlgo TKTopAlgo TKPrim TKBO TKMesh TKXSBase TKSTEP TKIGES TKSTL)

target_include_directories(facetcam_core PUBLIC .)
target_link_libraries(facetcam_core
  PUBLIC Boost::headers Eigen3::Eigen fmt::fmt
  PRIVATE embree muparser::muparser occt Qt6::Core Qt6::Gui Qt6::Svg TBB::tbb tomlplusplus::tomlplusplus)
