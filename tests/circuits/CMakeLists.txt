iop_unit_tests(circuits_tests
  SOURCES checks_test.cpp every_case_test.cpp kept_promises.cpp reading_test.cpp
  USES iop_circuits)
