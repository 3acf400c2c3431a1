iop_unit_tests(coordinator_tests SOURCES catalogue/*.cpp engine/*.cpp record/*.cpp USES iop_coordinator)
iop_unit_tests(reports_tests SOURCES reports/*.cpp USES iop_reports)
