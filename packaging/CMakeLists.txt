# Installs the program with its desktop files and manual, in the component "program", and describes the .deb.
set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME program)
set(data ${CMAKE_INSTALL_DATAROOTDIR})

install(TARGETS toothform)
install(FILES toothform.desktop DESTINATION ${data}/applications)
install(FILES invalid.toothform.Toothform.metainfo.xml DESTINATION ${data}/metainfo)
install(FILES toothform-mime.xml DESTINATION ${data}/mime/packages RENAME toothform.xml)
install(FILES ${PROJECT_SOURCE_DIR}/resources/icons/toothform.svg DESTINATION ${data}/icons/hicolor/scalable/apps)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/resources/examples DESTINATION ${data}/toothform)

# The manual keeps the layout of the source, so that the links between its pages hold.
install(FILES ../README.md ../CHANGELOG.md ../LICENSE copyright DESTINATION ${data}/doc/toothform)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs DESTINATION ${data}/doc/toothform)

function(toothform_install_compressed name folder)
    set(file ${CMAKE_CURRENT_BINARY_DIR}/${name})
    configure_file(${name}.in ${file} @ONLY)
    # CMake's own gzip writes the time into the file, so no two builds would be alike.
    find_program(GZIP gzip)
    if(GZIP)
        execute_process(COMMAND ${GZIP} -9nc ${file} OUTPUT_FILE ${file}.gz COMMAND_ERROR_IS_FATAL ANY)
        set(file ${file}.gz)
    endif()
    install(FILES ${file} DESTINATION ${folder})
endfunction()
toothform_install_compressed(toothform.1 ${CMAKE_INSTALL_MANDIR}/man1)
toothform_install_compressed(changelog ${data}/doc/toothform)

if(NOT PROJECT_IS_TOP_LEVEL OR NOT LINUX)
    return()
endif()

set(CPACK_GENERATOR DEB)
set(CPACK_VERBATIM_VARIABLES ON)
set(CPACK_STRIP_FILES ON)
set(CPACK_PACKAGE_NAME toothform)
set(CPACK_PACKAGE_VENDOR "Toothform developers")
set(CPACK_PACKAGE_CONTACT "Toothform developers <developers@toothform.invalid>")
set(CPACK_PACKAGE_DESCRIPTION "Toothform draws the cut outline of spur and helical gears, and works out
tooth thickness, inspection limits, mesh, root stress and load capacity. It
exports STEP, DXF and STL. It has a window, a command line, and a C++ library
with a CMake package.")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# dpkg-shlibdeps sees only what is linked. Qt loads its platform and SVG plugins, and the fonts, while it runs.
set(CPACK_DEBIAN_PACKAGE_DEPENDS
    "qt6-qpa-plugins, libqt6svg6, fonts-dejavu-core, fonts-liberation2 | fonts-liberation, hicolor-icon-theme")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "fonts-wqy-microhei, qt6-translations-l10n, qt6-wayland, shared-mime-info")
# Only those who link the library need these.
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "cmake, pkg-config, libdxflib-dev, libfmt-dev, libnlopt-dev, libpolyclipping-dev, libtomlplusplus-dev")
include(CPack)
