iop_library(iop_control
  SOURCES amqp/*.cpp protocol/*.cpp
  USES iop_support proton Boost::program_options)

iop_library(iop_clock SOURCES clock/*.cpp USES iop_control)

iop_library(iop_broker_core
  SOURCES broker/broker*.cpp broker/message_queue.cpp broker/outgoing_link.cpp broker/router.cpp
  USES iop_control)
iop_program(iop-broker SOURCES broker/main.cpp USES iop_broker_core)
