iop_unit_tests(reports_tests
  SOURCES *.cpp
  USES iop_reports)
