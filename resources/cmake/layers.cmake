# A layer is a folder that is built as one library, and that may include only what it says it uses.
#
#   facetcam_layer(NAME FOLDER path [USES layer...] [PARTS folder...] [TABLE file] [EXECUTABLE])
#
# USES names layers that were declared before, so there can be no cycle among layers. PARTS lists the
# folder's own sub-folders, with "." for the files beside them; each may include only itself and those
# before it. TABLE is the one file that may include the headers of a process.
#
# Sources are found by their folder, so a new file needs no entry. A new folder does.
function(facetcam_layer name)
  cmake_parse_arguments(PARSE_ARGV 1 layer "EXECUTABLE" "FOLDER;TABLE" "USES;PARTS")
  if(NOT layer_PARTS)
    set(layer_PARTS .)
  endif()

  set(files)
  set(folders)
  foreach(part IN LISTS layer_PARTS)
    string(REGEX REPLACE "/\\.$" "" folder ${layer_FOLDER}/${part})
    file(GLOB found CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/${folder}/*.cpp ${PROJECT_SOURCE_DIR}/${folder}/*.h)
    list(APPEND files ${found})
    list(APPEND folders ${folder})
  endforeach()

  set_property(GLOBAL APPEND PROPERTY FACETCAM_LAYERED_FILES ${files})

  set(target facetcam_${name})
  if(layer_EXECUTABLE)
    add_executable(${target} ${files})
  else()
    add_library(${target} STATIC ${files})
  endif()
  target_include_directories(${target} PUBLIC ${PROJECT_SOURCE_DIR})

  set(below)
  foreach(used IN LISTS layer_USES)
    if(NOT TARGET facetcam_${used})
      message(FATAL_ERROR "The layer ${name} uses ${used}, which must be declared before it.")
    endif()
    target_link_libraries(${target} PUBLIC facetcam_${used})
    get_target_property(visible facetcam_${used} VISIBLE_FOLDERS)
    list(APPEND below ${visible})
  endforeach()
  list(REMOVE_DUPLICATES below)
  set_target_properties(${target} PROPERTIES VISIBLE_FOLDERS "${below};${folders}")

  # The check is a source of the target, so the layer cannot be built while it fails.
  set(check ${CMAKE_CURRENT_FUNCTION_LIST_DIR}/check_includes.cmake)
  set(stamp ${CMAKE_CURRENT_BINARY_DIR}/${name}.includes-checked)
  add_custom_command(OUTPUT ${stamp}
    COMMAND ${CMAKE_COMMAND} -DROOT=${PROJECT_SOURCE_DIR} "-DFOLDERS=${folders}" "-DBELOW=${below}"
      -DTABLE=${layer_FOLDER}/${layer_TABLE} -P ${check}
    COMMAND ${CMAKE_COMMAND} -E touch ${stamp}
    DEPENDS ${files} ${check}
    COMMENT "Checking the includes of the layer ${name}"
    VERBATIM)
  target_sources(${target} PRIVATE ${stamp})
endfunction()

# Fails if a source in these folders belongs to no layer, and so would be neither built nor checked.
function(facetcam_check_layers_cover)
  list(TRANSFORM ARGV REPLACE ".+" "${PROJECT_SOURCE_DIR}/\\0/*.[ch]*" OUTPUT_VARIABLE patterns)
  file(GLOB_RECURSE strays CONFIGURE_DEPENDS ${patterns})
  list(FILTER strays INCLUDE REGEX "\\.(c|cc|cpp|cxx|h|hh|hpp|hxx)$")
  get_property(layered GLOBAL PROPERTY FACETCAM_LAYERED_FILES)
  list(REMOVE_ITEM strays ${layered})
  foreach(stray IN LISTS strays)
    message(SEND_ERROR "${stray} belongs to no layer. End its name in .cpp or .h, and list its folder in "
      "a layer's PARTS.")
  endforeach()
endfunction()
