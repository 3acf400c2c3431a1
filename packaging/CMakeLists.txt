# What `cmake --install` and `cpack` deliver. The programs find their data in ../share/dds-interop, so these two
# folders are fixed and the prefix can be moved.
set(data share/dds-interop)
get_property(programs GLOBAL PROPERTY IOP_PROGRAMS)
install(TARGETS ${programs} DESTINATION bin)
install(DIRECTORY ../circuits/suites ../interop ../examples DESTINATION ${data} USE_SOURCE_PERMISSIONS)
install(FILES ../LICENSE DESTINATION share/doc/dds-interop)
install(DIRECTORY ../docs DESTINATION share/doc/dds-interop PATTERN *.md EXCLUDE)

# In an install the examples and scripts are elsewhere and the sources are absent, so a link to a source becomes its text.
file(GLOB pages CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR} ../README.md ../docs/*.md)
foreach(page IN LISTS pages)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/${page})
  file(READ ${PROJECT_SOURCE_DIR}/${page} text)
  string(REGEX REPLACE "\\]\\(((\\.\\./)?)(examples|interop)([/)])" "](\\1../../dds-interop/\\3\\4" text "${text}")
  string(REGEX REPLACE "\\[([^][]*)\\]\\((\\.\\./)?(circuits|client|control|coordinator|idl|scripts|support|tests)(/[^)]*)?\\)" "\\1" text "${text}")
  file(WRITE ${CMAKE_CURRENT_BINARY_DIR}/manual/${page} "${text}")
endforeach()
install(DIRECTORY ${CMAKE_CURRENT_BINARY_DIR}/manual/ DESTINATION share/doc/dds-interop)
foreach(program iop iop-client iop-broker)
  install(FILES completion.bash DESTINATION share/bash-completion/completions RENAME ${program})
endforeach()

# man_page(PAGE PROGRAM HELP_OPTION SUMMARY): made from the program's own help, so that the two cannot differ.
# help2man hands the program's path to a shell unquoted, so that path is relative.
function(man_page page program help summary)
  add_custom_command(
    OUTPUT ${page}.1
    COMMAND ${HELP2MAN_PROGRAM} --no-info --name=${summary} --help-option=${help} --version-string=${PROJECT_VERSION}
            --source=dds-interop --output=${page}.1 ../bin/${program}
    # It would join the lines of the examples into one paragraph.
    COMMAND sed -i "/^\\.SH EXAMPLE/a .nf" ${page}.1
    DEPENDS ${program}
    VERBATIM)
  add_custom_target(man-${page} ALL DEPENDS ${page}.1)
  install(FILES ${CMAKE_CURRENT_BINARY_DIR}/${page}.1 DESTINATION share/man/man1)
endfunction()

find_program(HELP2MAN_PROGRAM help2man)
if(HELP2MAN_PROGRAM AND NOT CMAKE_CROSSCOMPILING)
  man_page(iop-run iop "run --help" "run DDS interoperability tests")
  man_page(iop-explore iop "explore --help" "search for defects with random cases")
  man_page(iop-list iop "list --help" "list suites and their cases")
  man_page(iop-check iop "check --help" "validate suites, known issues and types")
  man_page(iop-report iop "report --help" "judge a saved run again")
  man_page(iop-compare iop "compare --help" "list what changed between two runs")
  man_page(iop-baseline iop "baseline --help" "draft known issues from a run")
  man_page(iop-reproduce iop "reproduce --help" "write programs that show a result")
  man_page(iop-status iop "status --help" "list the clients on a broker")
  foreach(program IN LISTS programs)
    man_page(${program} ${program} --help "part of a DDS interoperability test framework")
  endforeach()
else()
  message(STATUS "Skipping the man pages: they need help2man")
endif()

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The dds-interop developers")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "Distributed interoperability tests for DDS")
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION "Tells which DDS implementations work with which, where they do not, and how fast.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION net)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# Proton loads the login mechanisms at run time.
set(CPACK_DEBIAN_PACKAGE_DEPENDS libsasl2-modules)
# What the drivers compile users' types with. Debian's fastddsgen needs Java, but does not say so.
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS
    "g++, cyclonedds-dev, cyclonedds-tools, libfastdds-dev | libfastrtps-dev, fastddsgen, default-jre-headless")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS rabbitmq-server)
include(CPack)
