add_subdirectory(reports)
add_subdirectory(reports/html)

iop_unit_tests(coordinator_tests
  SOURCES clock_keeper_test.cpp fake_lab.cpp record_limit_test.cpp run_engine_test.cpp
  USES iop_coordinator)
