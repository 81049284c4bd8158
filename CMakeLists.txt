cmake_minimum_required(VERSION 3.25)
project(Toothform VERSION 1.0.0 DESCRIPTION "Design, understand and inspect involute gear teeth" LANGUAGES CXX)

option(TOOTHFORM_PROGRAM "Build the window and the command line (needs Qt)" ${PROJECT_IS_TOP_LEVEL})
option(TOOTHFORM_TESTS "Build the tests and benchmarks" ${PROJECT_IS_TOP_LEVEL})
option(TOOTHFORM_UNITY "Compile sources in batches, for a quicker full build" ${PROJECT_IS_TOP_LEVEL})
option(TOOTHFORM_STRICT "Turn warnings on and make them errors" OFF)

include(GNUInstallDirs)
include(cmake/BuildSettings.cmake)

add_subdirectory(core)

if(TOOTHFORM_PROGRAM)
    find_package(Qt6 6.4 REQUIRED COMPONENTS Widgets Charts Svg PrintSupport Concurrent)
    add_subdirectory(ui)
    add_subdirectory(app)
    if(TOOTHFORM_TESTS)
        enable_testing()
        add_subdirectory(tests)
    endif()
endif()
