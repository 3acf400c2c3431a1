# The scripts are joined in this order, and share one scope.
set(scripts dom format run routes outcomes widgets filters plots answer problem_view overview_view results_view suite_view ends timeline
            measurements result_view features_view benchmarks_view clients_view main)
list(TRANSFORM scripts REPLACE ".+" "${CMAKE_CURRENT_SOURCE_DIR}/page/\\0.js")
set(page ${CMAKE_CURRENT_SOURCE_DIR}/page/report.html)
set(style ${CMAKE_CURRENT_SOURCE_DIR}/page/report.css)

add_custom_command(
  OUTPUT empty_page.cpp
  COMMAND ${CMAKE_COMMAND} "-DPAGE=${page}" "-DSTYLE=${style}" "-DSCRIPTS=${scripts}" -DOUTPUT=empty_page.cpp
          -P ${CMAKE_CURRENT_SOURCE_DIR}/embed_page.cmake
  DEPENDS embed_page.cmake ${page} ${style} ${scripts}
  VERBATIM)
iop_library(iop_report_page SOURCES ${CMAKE_CURRENT_BINARY_DIR}/empty_page.cpp)
target_link_libraries(iop_reports PRIVATE iop_report_page)
