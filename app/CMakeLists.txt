find_package(CLI11 REQUIRED)
find_package(nlohmann_json REQUIRED)

# The command line is a library without Qt, so that the tests can run it in their own process.
file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
list(REMOVE_ITEM sources ${CMAKE_CURRENT_SOURCE_DIR}/main.cpp)
add_library(toothform_cli STATIC ${sources})
toothform_target(toothform_cli GLUE)
target_include_directories(toothform_cli PUBLIC ${PROJECT_SOURCE_DIR})
target_compile_definitions(toothform_cli PRIVATE TOOTHFORM_VERSION="${PROJECT_VERSION}")
target_link_libraries(toothform_cli PUBLIC toothform_core_private PRIVATE CLI11::CLI11 nlohmann_json::nlohmann_json)

add_executable(toothform main.cpp)
toothform_target(toothform GLUE)
target_link_libraries(toothform PRIVATE toothform_cli toothform_ui)
if(PROJECT_IS_TOP_LEVEL)
    # The STEP module lies at the same place beside the built program and the installed one. A run path that CMake
    # changes on installing is padded with an empty entry, which would load libraries from the working directory.
    set_target_properties(toothform PROPERTIES BUILD_WITH_INSTALL_RPATH ON INSTALL_RPATH_USE_LINK_PATH ON)
endif()
set_property(TARGET toothform APPEND PROPERTY INSTALL_RPATH $ORIGIN/../lib/toothform/modules)
