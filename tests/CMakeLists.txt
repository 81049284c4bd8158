find_package(GTest REQUIRED)
find_package(rapidcheck REQUIRED)
find_package(benchmark REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(Qt6 6.4 REQUIRED COMPONENTS Test)
include(GoogleTest)

# What every test and benchmark shares: the helpers in support/ and the way to the files that they read.
add_library(test_support INTERFACE)
target_include_directories(test_support INTERFACE ${CMAKE_CURRENT_SOURCE_DIR})
target_compile_definitions(test_support INTERFACE
    TEST_DATA="${CMAKE_CURRENT_SOURCE_DIR}/data" SOURCE_DIR="${PROJECT_SOURCE_DIR}")

# toothform_tests(FOLDER LINK ... [PRECOMPILE ...]) makes FOLDER_tests from the sources under FOLDER.
function(toothform_tests folder)
    cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "LINK;PRECOMPILE")
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folder}/*.cpp)
    if(NOT sources)
        return()
    endif()
    set(name ${folder}_tests)
    add_executable(${name} ${sources})
    toothform_target(${name} GLUE)
    target_link_libraries(${name} PRIVATE test_support GTest::gmock GTest::gtest ${arg_LINK})
    target_precompile_headers(${name} PRIVATE <gtest/gtest.h> <gmock/gmock.h> ${arg_PRECOMPILE})
    # The fixed seed gives every run the same cases. CMake 3.25 passes on only one variable for each property.
    gtest_discover_tests(${name} DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60 NO_PRETTY_VALUES
        PROPERTIES
            LABELS ${folder}
            TIMEOUT 600
            ENVIRONMENT RC_PARAMS=seed=1
            ENVIRONMENT_MODIFICATION QT_QPA_PLATFORM=set:offscreen)
endfunction()

# toothform_benchmarks(PREFIX LIBRARY...) makes PREFIX_bench from bench/PREFIX_*.cpp.
function(toothform_benchmarks prefix)
    file(GLOB sources CONFIGURE_DEPENDS bench/${prefix}_*.cpp)
    if(NOT sources)
        return()
    endif()
    add_executable(${prefix}_bench ${sources})
    toothform_target(${prefix}_bench)
    target_link_libraries(${prefix}_bench PRIVATE test_support ${ARGN})
endfunction()

toothform_tests(core LINK toothform_core_private GTest::gtest_main rapidcheck PRECOMPILE <rapidcheck.h>)
toothform_tests(app LINK toothform_cli toothform_core_private GTest::gtest_main nlohmann_json::nlohmann_json
    PRECOMPILE <nlohmann/json.hpp>)
toothform_tests(ui LINK toothform_ui Qt6::Test PRECOMPILE <QtTest>)
target_compile_definitions(ui_tests PRIVATE PROGRAM="$<TARGET_FILE:toothform>")
add_dependencies(ui_tests toothform)

add_test(NAME Program.WorksWithoutADisplay
    COMMAND bash ${CMAKE_CURRENT_SOURCE_DIR}/app/no_display.sh $<TARGET_FILE:toothform> ${PROJECT_VERSION})
set_tests_properties(Program.WorksWithoutADisplay PROPERTIES LABELS app)

if(TOOTHFORM_INSTALL)
    add_test(NAME Package.WorksOnceInstalled
        COMMAND bash ${CMAKE_CURRENT_SOURCE_DIR}/package/installed.sh ${PROJECT_BINARY_DIR} -G ${CMAKE_GENERATOR}
            -DCMAKE_CXX_COMPILER=${CMAKE_CXX_COMPILER} "-DCMAKE_CXX_FLAGS=${CMAKE_CXX_FLAGS}")
    set_tests_properties(Package.WorksOnceInstalled PROPERTIES LABELS package)
endif()
# Never built here: it gives the linter the flags for those sources.
add_library(outsider OBJECT EXCLUDE_FROM_ALL package/example.cpp package/outsider.cpp package/released_1_0.cpp)
target_link_libraries(outsider PRIVATE Toothform::core)

add_test(NAME Layers.AnIncludeThatPointsUpwardFailsTheBuild
    COMMAND bash ${CMAKE_CURRENT_SOURCE_DIR}/package/layers.sh ${PROJECT_SOURCE_DIR}/cmake/CheckLayers.cmake)

add_test(NAME Program.RefusesWhatIsBeyondItsLimits
    COMMAND bash ${CMAKE_CURRENT_SOURCE_DIR}/app/limits.sh $<TARGET_FILE:toothform>)
set_tests_properties(Program.RefusesWhatIsBeyondItsLimits PROPERTIES LABELS app)

add_test(NAME Program.SolvesTheLargestMeshInTwoGigabytes
    COMMAND bash ${CMAKE_CURRENT_SOURCE_DIR}/app/largest_mesh.sh $<TARGET_FILE:toothform>)
set_tests_properties(Program.SolvesTheLargestMeshInTwoGigabytes PROPERTIES LABELS app COST 100)

# The first Python on the path need not be the one for which Gmsh is installed.
function(toothform_has_gmsh result python)
    execute_process(COMMAND ${python} -c "import gmsh" RESULT_VARIABLE status ERROR_QUIET)
    if(NOT status EQUAL 0)
        set(${result} FALSE PARENT_SCOPE)
    endif()
endfunction()
find_program(PYTHON_WITH_GMSH python3 VALIDATOR toothform_has_gmsh REQUIRED)
add_test(NAME Step.IsReadBackByGmsh
    COMMAND ${PYTHON_WITH_GMSH} ${CMAKE_CURRENT_SOURCE_DIR}/app/step_test.py $<TARGET_FILE:toothform>)
set_tests_properties(Step.IsReadBackByGmsh PROPERTIES LABELS app COST 50)

file(GLOB catalogues ${PROJECT_SOURCE_DIR}/resources/translations/*.ts)
add_test(NAME Translation.HasEveryTextOfTheSource
    COMMAND ${PYTHON_WITH_GMSH} ${PROJECT_SOURCE_DIR}/resources/extract-texts --check ${catalogues})

# Never linked: it shows that the fallback for systems without POSIX compiles.
add_library(without_posix OBJECT ${PROJECT_SOURCE_DIR}/core/src/base/system.cpp)
toothform_target(without_posix GLUE)
target_compile_definitions(without_posix PRIVATE TOOTHFORM_NO_POSIX)
target_link_libraries(without_posix PRIVATE toothform_core_private)

# fuzz/run links these with libFuzzer. Here they are only compiled, so that they keep up with the core.
add_library(fuzz_targets OBJECT fuzz/data_block.cpp fuzz/design.cpp fuzz/designation.cpp fuzz/expression.cpp fuzz/readings.cpp)
toothform_target(fuzz_targets GLUE)
set_target_properties(fuzz_targets PROPERTIES UNITY_BUILD OFF)
target_link_libraries(fuzz_targets PRIVATE test_support toothform_core_private)

find_library(CHOLMOD_LIBRARY cholmod REQUIRED)
toothform_benchmarks(core toothform_core_private benchmark::benchmark_main ${CHOLMOD_LIBRARY})
toothform_benchmarks(ui toothform_ui Qt6::Test benchmark::benchmark)
