iop_unit_tests(client_tests
  SOURCES capture_test.cpp client_options_test.cpp driver_lines_test.cpp driver_pool_test.cpp holding_test.cpp
          roles_test.cpp stall_test.cpp
  USES iop_client)

add_subdirectory(drivers)
