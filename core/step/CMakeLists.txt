# Open CASCADE takes longer to load than the whole program, so it is linked only into a module that the core loads
# when it writes a STEP file. Without Open CASCADE the rest builds, and a STEP export says what is missing.

# Its own CMake package needs the headers of every library that any part of it uses.
find_path(OCCT_HEADERS STEPCAFControl_Writer.hxx PATH_SUFFIXES opencascade)
if(NOT OCCT_HEADERS)
    message(STATUS "Open CASCADE was not found, so STEP files cannot be written")
    return()
endif()

# One level higher, CPack would take it for a public library and call ldconfig.
set(folder lib/toothform/modules)
set(built ${PROJECT_BINARY_DIR}/${folder})
add_library(toothform_step MODULE solid.cpp writer.cpp)
toothform_target(toothform_step GLUE)
set_target_properties(toothform_step PROPERTIES OUTPUT_NAME toothform-step PREFIX "" CXX_VISIBILITY_PRESET hidden
    LIBRARY_OUTPUT_DIRECTORY ${built} BUILD_WITH_INSTALL_RPATH ON INSTALL_RPATH_USE_LINK_PATH ON)
include(GenerateExportHeader)
generate_export_header(toothform_step)
target_include_directories(toothform_step PRIVATE ../include ../src ${CMAKE_CURRENT_BINARY_DIR})
target_include_directories(toothform_step SYSTEM PRIVATE ${OCCT_HEADERS})
target_compile_definitions(toothform_step PRIVATE TOOTHFORM_VERSION="${PROJECT_VERSION}")
foreach(name TKernel TKMath TKG3d TKBRep TKLCAF TKXCAF TKXSBase TKSTEP TKSTEPBase TKXDESTEP)
    # From 7.8 on, the STEP libraries are one.
    find_library(OCCT_${name} NAMES ${name} TKDESTEP REQUIRED)
    target_link_libraries(toothform_step PRIVATE ${OCCT_${name}})
endforeach()

# The module is found along the run path, which CMake gives to whatever links the core.
add_dependencies(toothform_core toothform_step)
target_link_directories(toothform_core INTERFACE $<BUILD_INTERFACE:${built}> $<INSTALL_INTERFACE:${folder}>)
if(TOOTHFORM_INSTALL)
    foreach(component program library)
        install(TARGETS toothform_step LIBRARY DESTINATION ${folder} COMPONENT ${component})
    endforeach()
endif()
