find_package(QCustomPlotQt6 REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.hpp)
add_library(toothform_ui STATIC ${sources})
toothform_target(toothform_ui GLUE)
# Given the compiler's own macros, the moc of Qt 6.4 reads on into the C++20 standard headers and fails there.
set_target_properties(toothform_ui PROPERTIES AUTOMOC ON AUTOMOC_COMPILER_PREDEFINES OFF AUTOGEN_ORIGIN_DEPENDS OFF)
target_include_directories(toothform_ui PUBLIC ${PROJECT_SOURCE_DIR})
target_compile_definitions(toothform_ui PUBLIC QT_NO_KEYWORDS PRIVATE TOOTHFORM_VERSION="${PROJECT_VERSION}")
target_link_libraries(toothform_ui PUBLIC toothform_core_private Qt6::Widgets Qt6::Charts Qt6::Svg Qt6::PrintSupport Qt6::Concurrent)
target_link_libraries(toothform_ui PRIVATE QCustomPlotQt6::QCustomPlotQt6)
target_precompile_headers(toothform_ui PRIVATE <QtWidgets>)

set(resourceFolder ${PROJECT_SOURCE_DIR}/resources)
file(GLOB resources CONFIGURE_DEPENDS ${resourceFolder}/examples/*.gear ${resourceFolder}/icons/*.svg)
qt_add_resources(toothform_ui resources PREFIX / BASE ${resourceFolder} FILES ${resources})

# The manual is built in, so that F1 works wherever the program is.
file(GLOB manual CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/docs/*.md ${PROJECT_SOURCE_DIR}/docs/images/*.png)
qt_add_resources(toothform_ui manual PREFIX / BASE ${PROJECT_SOURCE_DIR}
    FILES ${manual} ${PROJECT_SOURCE_DIR}/README.md ${PROJECT_SOURCE_DIR}/LICENSE)

# The translations, and the list of their English patterns, by which a message is known after its slots were filled.
file(GLOB catalogues CONFIGURE_DEPENDS ${resourceFolder}/translations/*.ts)
qt_add_translation(compiled ${catalogues} OPTIONS -silent -nounfinished)
list(GET catalogues 0 catalogue)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${catalogue})
file(READ ${catalogue} texts)
string(REGEX MATCHALL "<source>[^<]*{}[^<]*</source>" patterns "${texts}")
file(CONFIGURE OUTPUT patterns.xml CONTENT "<patterns>@patterns@</patterns>" @ONLY)
qt_add_resources(toothform_ui translations PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR}
    FILES ${compiled} ${CMAKE_CURRENT_BINARY_DIR}/patterns.xml)
