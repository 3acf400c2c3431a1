iop_library(iop_control
  SOURCES amqp_connection.cpp broker_connection.cpp broker_dialect.cpp broker_environment.cpp
          broker_options.cpp child_process.cpp control_link.cpp event_loop.cpp
          interfaces.cpp link_attempt.cpp
          log.cpp message.cpp message_codec.cpp rabbitmq_management.cpp random_id.cpp spawn.cpp tcp.cpp
  USES proton Boost::program_options fmt::fmt spdlog::spdlog Threads::Threads)

iop_library(iop_broker_core
  SOURCES broker/broker.cpp broker/broker_peer.cpp broker/message_queue.cpp broker/outgoing_link.cpp broker/router.cpp
  USES iop_control)

iop_program(iop-broker SOURCES broker/main.cpp USES iop_broker_core)
