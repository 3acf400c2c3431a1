iop_unit_tests(control_tests SOURCES *.cpp USES iop_broker_core)
