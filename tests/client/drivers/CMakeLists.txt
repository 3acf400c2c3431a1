iop_unit_tests(driver_tests
  SOURCES *.cpp
  USES iop_shapemain)
