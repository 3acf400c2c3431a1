iop_unit_tests(circuits_tests
  SOURCES batch_test.cpp checks_test.cpp every_case_test.cpp kept_history.cpp kept_promises.cpp limits_test.cpp
          matrix_test.cpp measuring_test.cpp reading_test.cpp
  USES iop_circuits)
