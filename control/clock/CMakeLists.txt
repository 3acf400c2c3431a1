iop_library(iop_clock
  SOURCES clock_estimate.cpp clock_synchroniser.cpp clock_track.cpp clock_wire.cpp time_responder.cpp udp_socket.cpp
  USES iop_control)
