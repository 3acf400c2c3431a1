iop_program(iop-driver-amqp SOURCES *.cpp USES iop_driver iop_control)
