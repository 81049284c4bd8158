# Settings that apply when Toothform is the top project, and the flags that each of its targets gets.

if(PROJECT_IS_TOP_LEVEL)
    if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
        set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
    endif()
    set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
    set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

    find_program(CCACHE_PROGRAM ccache)
    if(CCACHE_PROGRAM AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
        # ccache passes over files that use a precompiled header unless it may ignore these two.
        set(CMAKE_CXX_COMPILER_LAUNCHER
            ${CMAKE_COMMAND} -E env CCACHE_SLOPPINESS=pch_defines,time_macros ${CCACHE_PROGRAM})
    endif()

    include(CheckLinkerFlag)
    check_linker_flag(CXX -fuse-ld=mold HAVE_MOLD)
    if(HAVE_MOLD)
        add_link_options(-fuse-ld=mold)
    endif()
endif()

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)

# Compiles the sources of each folder in batches, which read the headers once. So a name in an anonymous namespace must
# be unique within its folder.
function(toothform_batch_by_folder name)
    set_target_properties(${name} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
    get_target_property(sources ${name} SOURCES)
    list(FILTER sources INCLUDE REGEX "\\.cpp$")
    foreach(source IN LISTS sources)
        cmake_path(GET source PARENT_PATH folder)
        cmake_path(GET folder FILENAME folder)
        math(EXPR seen_${folder} "${seen_${folder}} + 1")
        math(EXPR batch "(${seen_${folder}} - 1) / 12")
        set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${folder}${batch})
    endforeach()
endfunction()

# toothform_target(NAME [GLUE]). GLUE marks code that spends its time inside other libraries: lighter optimisation
# halves its build time and costs nothing at run time.
function(toothform_target name)
    if(TOOTHFORM_UNITY)
        toothform_batch_by_folder(${name})
    endif()
    if(MSVC)
        target_compile_options(${name} PRIVATE /utf-8)
        return()
    endif()
    if(TOOTHFORM_STRICT)
        target_compile_options(${name} PRIVATE -Wall -Wextra -Wconversion -Werror)
        # Clang also reports what the system's own headers deprecate, wherever we instantiate their templates.
        target_compile_options(${name} PRIVATE $<$<CXX_COMPILER_ID:Clang>:-Wno-deprecated-declarations>)
    endif()
    if("GLUE" IN_LIST ARGN)
        target_compile_options(${name} PRIVATE $<$<CONFIG:Release>:-O1>)
    else()
        target_compile_options(${name} PRIVATE $<$<CONFIG:Release>:-O2>)
    endif()
endfunction()
