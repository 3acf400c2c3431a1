iop_library(iop_client
  SOURCES client_engine.cpp client_options.cpp client_steps.cpp host/*.cpp link/driver_link.cpp link/impairer.cpp
          processes/*.cpp role_player.cpp
  USES iop_clock iop_security iop_wire)
iop_program(iop-client SOURCES main.cpp serve.cpp USES iop_client)

add_subdirectory(link)
add_dependencies(iop-client iop-link)
add_subdirectory(drivers)
