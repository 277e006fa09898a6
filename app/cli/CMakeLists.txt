add_executable(facetcam
  console.cpp
  main.cpp
  plan_command.cpp
  post_command.cpp
  reference_command.cpp
  solid_command.cpp
  verify_command.cpp
)
target_link_libraries(facetcam PRIVATE facetcam_cam CLI11::CLI11 nlohmann_json::nlohmann_json)
