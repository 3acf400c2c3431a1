# The protocol and the step interpreter, which every driver shares. It uses no DDS library.
iop_library(iop_driver
  SOURCES *.cpp metering/*.cpp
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
    SOURCES fastdds/*.cpp
    USES iop_driver iop_fastdds_types tinyxml2::tinyxml2)
endif()

if(TARGET iop_cyclone_types)
  iop_program(iop-driver-cyclone
    SOURCES cyclone/*.cpp
    USES iop_driver iop_cyclone_types)
endif()
