find_package(Boost 1.74 REQUIRED)
find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_package(fmt REQUIRED)
find_package(NLopt REQUIRED)
find_package(Threads REQUIRED)
find_package(tomlplusplus REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(DXFLIB REQUIRED dxflib)
pkg_check_modules(CLIPPER REQUIRED polyclipping)
# Only CGAL's headers are used. Its own package would link GMP and set flags on every file.
find_path(CGAL_HEADERS CGAL/Delaunay_mesher_2.h REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS src/*.cpp)
add_library(toothform_core STATIC ${sources})
add_library(Toothform::core ALIAS toothform_core)
toothform_target(toothform_core)
set_target_properties(toothform_core PROPERTIES EXPORT_NAME core POSITION_INDEPENDENT_CODE ON)
target_compile_features(toothform_core PUBLIC cxx_std_20)
target_include_directories(toothform_core
    PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include> $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>
    PRIVATE src ${CGAL_HEADERS})
target_link_libraries(toothform_core
    PRIVATE $<BUILD_INTERFACE:Boost::headers> fmt::fmt ${NLOPT_LIBRARIES} Threads::Threads tomlplusplus::tomlplusplus
    ${CMAKE_DL_LIBS})
add_subdirectory(step)

# The installed package finds dxflib and Clipper again, wherever its user keeps them.
target_link_libraries(toothform_core
    PRIVATE "$<BUILD_INTERFACE:${DXFLIB_LINK_LIBRARIES}>" $<INSTALL_INTERFACE:PkgConfig::dxflib>
    "$<BUILD_INTERFACE:${CLIPPER_LINK_LIBRARIES}>" $<INSTALL_INTERFACE:PkgConfig::polyclipping>)

# Eigen is given only to the files that wrap it. CGAL's exact predicates switch the rounding mode.
get_target_property(eigen_headers Eigen3::Eigen INTERFACE_INCLUDE_DIRECTORIES)
set_source_files_properties(src/fem/elimination.cpp src/fem/solver.cpp PROPERTIES
    COMPILE_OPTIONS "$<IF:$<CXX_COMPILER_ID:MSVC>,/external:I,-isystem>${eigen_headers}"
    COMPILE_DEFINITIONS EIGEN_DONT_PARALLELIZE)
set_source_files_properties(src/export/dxf.cpp PROPERTIES INCLUDE_DIRECTORIES "${DXFLIB_INCLUDEDIR}")
set_source_files_properties(src/export/kerf.cpp PROPERTIES INCLUDE_DIRECTORIES "${CLIPPER_INCLUDEDIR}")
set_source_files_properties(src/fem/triangulate.cpp PROPERTIES
    COMPILE_DEFINITIONS CGAL_DISABLE_GMP
    COMPILE_OPTIONS $<$<CXX_COMPILER_ID:GNU>:-frounding-math>)

# The tests also see the private headers, which carry no promise. The program takes only report/ from them.
add_library(toothform_core_private INTERFACE)
target_include_directories(toothform_core_private INTERFACE src)
target_link_libraries(toothform_core_private INTERFACE toothform_core)

# Qt's headers are not on the core's include path, so a plain #include of one fails to compile. The two checks below
# close the other ways in: linking a Qt target, and reaching a header by its full name.
function(toothform_refuse_qt_links)
    get_target_property(libraries toothform_core LINK_LIBRARIES)
    if(libraries MATCHES "Qt[0-9]")
        message(FATAL_ERROR "The core must not link Qt, but its libraries are: ${libraries}")
    endif()
endfunction()
cmake_language(DEFER DIRECTORY ${PROJECT_SOURCE_DIR} CALL toothform_refuse_qt_links)
# The same script keeps the layers apart. It runs again whenever a source has changed.
file(GLOB_RECURSE layered CONFIGURE_DEPENDS *.[ch]pp ../app/*.[ch]pp ../ui/*.[ch]pp)
add_custom_command(OUTPUT layers.checked
    COMMAND ${CMAKE_COMMAND} -DROOT=${PROJECT_SOURCE_DIR} -P ${PROJECT_SOURCE_DIR}/cmake/CheckLayers.cmake
    COMMAND ${CMAKE_COMMAND} -E touch layers.checked
    DEPENDS ${layered} ${PROJECT_SOURCE_DIR}/cmake/CheckLayers.cmake
    COMMENT "Checking the layers")
add_custom_target(toothform_layers DEPENDS layers.checked)
add_dependencies(toothform_core toothform_layers)
