# Fails if a source file under CORE includes a Qt header.
file(GLOB_RECURSE files ${CORE}/*.cpp ${CORE}/*.hpp)
foreach(file IN LISTS files)
    file(STRINGS ${file} lines REGEX "#[ \t]*include[ \t]*[<\"](.*/)?(Q[A-Za-z]+[>\"]|Qt[A-Z]|qt[56]/)")
    if(lines)
        message(FATAL_ERROR "The core must not use Qt, but ${file} has: ${lines}")
    endif()
endforeach()
