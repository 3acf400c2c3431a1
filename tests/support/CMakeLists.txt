iop_unit_tests(support_tests SOURCES *.cpp USES iop_support iop_text)
