iop_library(iop_shapemain
  SOURCES flags.cpp output_line.cpp shape_*.cpp terminal_program.cpp
  USES iop_driver iop_support)
iop_program(iop-driver-shapemain SOURCES main.cpp USES iop_shapemain Boost::program_options)
