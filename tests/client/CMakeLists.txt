iop_unit_tests(client_tests
  SOURCES *.cpp
  USES iop_client)

add_subdirectory(drivers)
