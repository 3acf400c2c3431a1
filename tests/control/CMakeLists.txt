iop_unit_tests(control_tests
  SOURCES brokers_test.cpp link_test.cpp logic_test.cpp password_file_test.cpp
  USES iop_broker_core)
