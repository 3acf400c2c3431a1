iop_unit_tests(reports_tests
  SOURCES baseline_test.cpp comparison_test.cpp console_test.cpp files_test.cpp markdown_test.cpp
  USES iop_reports)
