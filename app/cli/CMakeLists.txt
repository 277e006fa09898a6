facetcam_layer(cli EXECUTABLE FOLDER app/cli USES views PARTS . processes/array processes/turning)
set_target_properties(facetcam_cli PROPERTIES OUTPUT_NAME facetcam)
target_link_libraries(facetcam_cli PRIVATE CLI11::CLI11 nlohmann_json::nlohmann_json)
