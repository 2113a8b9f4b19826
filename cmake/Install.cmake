# What `cmake --install` copies, and the Debian package that CPack makes of it. The program looks for none of
# these files, so the install can be moved.
include(GNUInstallDirs)

set(desktop_files "${PROJECT_SOURCE_DIR}/Resources/Linux/org.stretto.Stretto")
set(share "${CMAKE_INSTALL_DATADIR}")
install(TARGETS stretto)
install(DIRECTORY Resources/Demo DESTINATION "${share}/stretto")
install(FILES "${desktop_files}.desktop" DESTINATION "${share}/applications")
install(FILES "${desktop_files}.svg" DESTINATION "${share}/icons/hicolor/scalable/apps")
install(FILES "${desktop_files}.xml" DESTINATION "${share}/mime/packages")
install(FILES "${desktop_files}.metainfo.xml" DESTINATION "${share}/metainfo")
install(FILES Resources/Linux/stretto.1 DESTINATION "${CMAKE_INSTALL_MANDIR}/man1")
install(FILES README.md LICENSE DESTINATION "${share}/doc/stretto")
install(DIRECTORY docs DESTINATION "${share}/doc/stretto")

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME stretto)
set(CPACK_PACKAGE_CONTACT "The Stretto project")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "digital audio workstation with nested metatracks")
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION
    "Stretto arranges, records and mixes audio and MIDI, plays MIDI files to external
synths, hosts plug-ins, and turns a typed melody into notes and sheet music.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION sound)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# JUCE opens the X libraries as it runs, so dpkg-shlibdeps cannot see them.
set(CPACK_DEBIAN_PACKAGE_DEPENDS
    "libx11-6, libxcomposite1, libxcursor1, libxext6, libxinerama1, libxrandr2, libxrender1, \
fluid-soundfont-gm, fonts-dejavu-core, fonts-inter")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "fonts-noto-core, fonts-noto-cjk")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "jackd2, lilypond")
include(CPack)
