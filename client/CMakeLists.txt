iop_library(iop_client
  SOURCES capture/*.cpp client_*.cpp driver_*.cpp host/*.cpp idle_driver.cpp profile_trial.cpp role_player.cpp
          shell_words.cpp
  USES iop_clock iop_control iop_roles pcap)

iop_program(iop-client SOURCES main.cpp serve.cpp USES iop_client)

add_subdirectory(drivers)
