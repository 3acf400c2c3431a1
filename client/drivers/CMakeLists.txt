# The protocol and the step interpreter, which every driver shares. It uses no DDS library.
iop_library(iop_driver
  SOURCES driver_main.cpp driver_session.cpp interpreter.cpp metering/metered_reader.cpp metering/traffic.cpp
          observation_log.cpp payload.cpp role_entities.cpp role_participant.cpp scheduler.cpp
  USES iop_roles Threads::Threads)

iop_program(iop-driver-amqp
  SOURCES amqp/consumption.cpp amqp/data_connection.cpp amqp/entities.cpp amqp/main.cpp amqp/sample_codec.cpp
  USES iop_driver iop_control)

iop_library(iop_shapemain
  SOURCES shapemain/flags.cpp shapemain/output_line.cpp shapemain/shape_entity.cpp shapemain/shape_role.cpp
          shapemain/terminal_program.cpp
  USES iop_driver iop_control)
iop_program(iop-driver-shapemain SOURCES shapemain/main.cpp USES iop_shapemain)

# idl/ looks for the libraries, and says which drivers it skips.
if(TARGET iop_fastdds_types)
  iop_program(iop-driver-fastdds
    SOURCES fastdds/entities.cpp fastdds/errors.cpp fastdds/main.cpp fastdds/settings.cpp fastdds/types.cpp
    USES iop_driver iop_fastdds_types)
endif()

if(TARGET iop_cyclone_types)
  iop_program(iop-driver-cyclone
    SOURCES cyclone/entities.cpp cyclone/main.cpp cyclone/settings.cpp cyclone/types.cpp
    USES iop_driver iop_cyclone_types)
endif()
