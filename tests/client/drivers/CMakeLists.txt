iop_unit_tests(driver_tests
  SOURCES driver_session_test.cpp interpreter_test.cpp member_values_test.cpp metering_test.cpp payload_test.cpp
          shapemain_test.cpp
  USES iop_shapemain)
