iop_library(iop_client
  SOURCES capture/packet_log.cpp capture/packet_tap.cpp client_engine.cpp client_options.cpp driver_lines.cpp
          driver_log.cpp driver_pool.cpp driver_process.cpp idle_driver.cpp role_player.cpp shell_words.cpp
  USES iop_clock iop_control iop_roles pcap)

iop_program(iop-client SOURCES main.cpp serve.cpp USES iop_client)

add_subdirectory(drivers)
