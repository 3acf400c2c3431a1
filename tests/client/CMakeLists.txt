file(GLOB own_tests CONFIGURE_DEPENDS *.cpp)
iop_unit_tests(client_tests SOURCES ${own_tests} USES iop_client)
iop_unit_tests(driver_tests SOURCES drivers/*.cpp USES iop_shapemain)
