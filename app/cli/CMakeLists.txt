add_executable(facetcam
  calibrate_command.cpp
  console.cpp
  main.cpp
  materials_command.cpp
  optics_command.cpp
  plan_command.cpp
  plots.cpp
  post_command.cpp
  reference_command.cpp
  shared_options.cpp
  sheet_command.cpp
  solid_command.cpp
  surface_command.cpp
  verification_report.cpp
  verify_command.cpp
)
target_link_libraries(facetcam PRIVATE facetcam_drawing CLI11::CLI11 nlohmann_json::nlohmann_json)
