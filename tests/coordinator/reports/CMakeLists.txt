iop_unit_tests(reports_tests SOURCES console_test.cpp files_test.cpp USES iop_reports)
