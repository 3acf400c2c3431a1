iop_library(iop_client
  SOURCES capture/*.cpp client_engine.cpp client_options.cpp host/*.cpp processes/*.cpp role_player.cpp
  USES iop_clock iop_model pcap)

iop_program(iop-client SOURCES main.cpp serve.cpp USES iop_client)

add_subdirectory(drivers)
