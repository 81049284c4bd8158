# Installs the core as the CMake package Toothform, in the component "library".
include(CMakePackageConfigHelpers)

set(packageFolder ${CMAKE_INSTALL_LIBDIR}/cmake/Toothform)
configure_package_config_file(${CMAKE_CURRENT_LIST_DIR}/ToothformConfig.cmake.in ToothformConfig.cmake
    INSTALL_DESTINATION ${packageFolder} NO_SET_AND_CHECK_MACRO)
write_basic_package_version_file(ToothformConfigVersion.cmake COMPATIBILITY AnyNewerVersion)

install(TARGETS toothform_core EXPORT ToothformTargets COMPONENT library)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/core/include/toothform TYPE INCLUDE COMPONENT library)
install(EXPORT ToothformTargets NAMESPACE Toothform:: DESTINATION ${packageFolder} COMPONENT library)
install(FILES ${PROJECT_BINARY_DIR}/ToothformConfig.cmake ${PROJECT_BINARY_DIR}/ToothformConfigVersion.cmake
    DESTINATION ${packageFolder} COMPONENT library)
