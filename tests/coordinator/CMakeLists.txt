add_subdirectory(reports)
add_subdirectory(reports/html)

iop_unit_tests(coordinator_tests
  SOURCES *.cpp
  USES iop_coordinator)
