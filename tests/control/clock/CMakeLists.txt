iop_unit_tests(clock_tests SOURCES estimate_test.cpp synchroniser_test.cpp wire_test.cpp USES iop_clock)

# For the system tests and the benchmark, which move a client's clock.
add_library(real_timerfd MODULE real_timerfd.c)
target_link_libraries(real_timerfd PRIVATE iop_settings)
set_target_properties(real_timerfd PROPERTIES LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)
