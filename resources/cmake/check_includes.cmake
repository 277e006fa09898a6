# Fails if a file of one layer includes a header against the direction that layers.cmake describes.
#
#   ROOT     the project's folder
#   FOLDERS  the layer's own folders, from the lowest up
#   BELOW    the folders of the layers that it uses
#   TABLE    the one file outside a process's folders that may include their headers
cmake_minimum_required(VERSION 3.25)

# The process whose folders a path lies in, or nothing.
function(process_of path result)
  string(REGEX MATCH "/processes/([a-z_]+)/" ignored ${path})
  set(${result} "${CMAKE_MATCH_1}" PARENT_SCOPE)
endfunction()

function(check_file source allowed)
  process_of(${source} own_process)
  # Quotes mark our own headers. Angle brackets would find them too, so they are no way round.
  set(directive "^[ \t]*#[ \t]*include[ \t]*")
  file(STRINGS ${ROOT}/${source} lines REGEX "${directive}(\"|<(\\.|(core|cam|viz|app|tests)/))")

  foreach(line IN LISTS lines)
    string(REGEX REPLACE "${directive}[\"<]([^\">]+).*" "\\1" header "${line}")
    cmake_path(GET header PARENT_PATH header_folder)
    process_of(${header} process)

    if(NOT header_folder IN_LIST allowed)
      message(SEND_ERROR "${source} includes ${header}, which lies in no folder that it may use. Write the "
        "path from the project's root, and see USES and PARTS in the layer's CMakeLists.txt.")
    elseif(process AND NOT process STREQUAL own_process AND NOT source STREQUAL TABLE)
      message(SEND_ERROR "${source} includes ${header}, which is for the process ${process} alone.")
    endif()
  endforeach()
endfunction()

set(allowed ${BELOW})
foreach(folder IN LISTS FOLDERS)
  list(APPEND allowed ${folder})
  file(GLOB sources RELATIVE ${ROOT} ${ROOT}/${folder}/*.cpp ${ROOT}/${folder}/*.h)
  foreach(source IN LISTS sources)
    check_file(${source} "${allowed}")
  endforeach()
endforeach()
