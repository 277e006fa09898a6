# From the lowest layer up. docs/architecture.md says what each is for.
facetcam_layer(machine FOLDER cam/machine USES core)
facetcam_layer(nc FOLDER cam/nc USES machine
  PARTS rules writer reader dialects/gcode dialects/pmac dialects/aerotech .)
facetcam_layer(cutting FOLDER cam/cutting USES nc)
facetcam_layer(process FOLDER cam/process USES cutting)

facetcam_layer(array FOLDER cam/processes/array USES process
  PARTS tools strategies plan removal check playback .)
facetcam_layer(turning FOLDER cam/processes/turning USES process
  PARTS part servo plan check .)

facetcam_layer(job FOLDER cam/job USES array turning TABLE processes.cpp
  PARTS . post verify export analysis)

# Qt serves these three for files and regular expressions. The numeric layers do without it.
target_link_libraries(facetcam_nc PUBLIC facetcam_resources PRIVATE Qt6::Core)
target_link_libraries(facetcam_process PRIVATE Qt6::Core)
target_link_libraries(facetcam_job PRIVATE Qt6::Core)
