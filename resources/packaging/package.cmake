# The executables hold their own presets, examples and translations. The copies under share/ are for people to
# read and to start their own files from.
include(GNUInstallDirs)
set(shared_folder ${CMAKE_INSTALL_DATADIR}/facetcam)
install(TARGETS facetcam_cli facetcam_gui)
install(DIRECTORY resources/examples resources/machines DESTINATION ${shared_folder})
install(FILES resources/data/un-r3-class-ia.csv DESTINATION ${shared_folder})
install(DIRECTORY translations DESTINATION ${shared_folder} FILES_MATCHING PATTERN *.ts)
install(FILES resources/packaging/facetcam.desktop DESTINATION ${CMAKE_INSTALL_DATADIR}/applications)
install(FILES resources/data/facetcam.svg DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps)
install(FILES README.md DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/facetcam)
install(DIRECTORY docs DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/facetcam)

# These libraries are compiled into the executables, so their licences must travel with them. A
# shared library's comes with its own package. docs/third-party.md lists them all.
foreach(package libboost${Boost_VERSION_MAJOR}.${Boost_VERSION_MINOR}-dev libcli11-dev libeigen3-dev libfcl-dev
    libfmt-dev libtomlplusplus-dev nlohmann-json3-dev)
  if(EXISTS /usr/share/doc/${package}/copyright)
    file(REAL_PATH /usr/share/doc/${package}/copyright licence)
    install(FILES ${licence} DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/facetcam/licences RENAME ${package}.txt)
  else()
    install(CODE "message(WARNING \"The licence of ${package} was not found; add it before you pass this on.\")")
  endif()
endforeach()

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME facetcam)
set(CPACK_PACKAGE_CONTACT "The FacetCAM maintainers")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "CAM for diamond machining of micro-optics")
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION
  "Lays out retroreflector arrays and freeform surfaces, simulates the cut,\nand writes verified PMAC or G-code programs.")
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# Loaded at run time, so the scan of the executables cannot find them.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "qt6-qpa-plugins, qt6-image-formats-plugins, fonts-dejavu-core")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "libgl1-mesa-dri, qt6-translations-l10n, fonts-wqy-microhei")
include(CPack)
