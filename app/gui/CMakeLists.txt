add_library(facetcam_window STATIC
  editing/edit_page.cpp
  editing/field.cpp
  editing/job_document.cpp
  editing/machine_dialog.cpp
  editing/machining_controls.cpp
  editing/order_dialog.cpp
  editing/settings_form.cpp
  output/analysis_page.cpp
  output/export_page.cpp
  output/export_runner.cpp
  output/studies.cpp
  preview/nc_listing.cpp
  preview/preview_page.cpp
  preview/preview_session.cpp
  preview/transport.cpp
  reading/program_page.cpp
  reading/read_program.cpp
  shell/application.cpp
  shell/background_task.cpp
  shell/dialogs.cpp
  shell/file_watch.cpp
  shell/main_window.cpp
  shell/main_window_menus.cpp
  shell/preferences.cpp
  shell/recovery.cpp
  shell/start_page.cpp
  shell/task_bar.cpp
  shell/theme.cpp
  shell/widgets.cpp
  views/cell_edits.cpp
  views/design_view.cpp
  views/inspection.cpp
  views/view_3d.cpp
  views/view_overlay.cpp
)
set_target_properties(facetcam_window PROPERTIES AUTOMOC ON)
target_include_directories(facetcam_window PUBLIC .)
target_link_libraries(facetcam_window PUBLIC facetcam_scenes facetcam_translations Qt6::Widgets PRIVATE Qt6::OpenGLWidgets Qt6::Svg)

add_executable(facetcam-gui main.cpp)
target_link_libraries(facetcam-gui PRIVATE facetcam_window)
