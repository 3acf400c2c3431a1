iop_unit_tests(circuits_tests
  SOURCES *.cpp
  USES iop_circuits iop_exploring iop_support)
