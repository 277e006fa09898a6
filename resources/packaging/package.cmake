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
set(CPACK_DEBIAN_PACKAGE_DEPENDS "qt6-qpa-plugins, fonts-dejavu-core")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "libgl1-mesa-dri, qt6-translations-l10n, fonts-wqy-microhei")
include(CPack)
