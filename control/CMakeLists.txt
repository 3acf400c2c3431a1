iop_library(iop_control
  SOURCES *.cpp
  USES proton Boost::program_options fmt::fmt spdlog::spdlog Threads::Threads)

iop_library(iop_broker_core
  SOURCES broker/broker.cpp broker/broker_peer.cpp broker/message_queue.cpp broker/outgoing_link.cpp broker/router.cpp
  USES iop_control)

iop_program(iop-broker SOURCES broker/main.cpp USES iop_broker_core)
