add_subdirectory(reports)

iop_library(iop_coordinator
  SOURCES catalogue.cpp known_issue_review.cpp engine/*.cpp record/*.cpp record/causes/*.cpp
  USES iop_circuits iop_clock iop_control iop_reports)

iop_program(iop
  SOURCES commands/*.cpp live/*.cpp main.cpp
  USES iop_coordinator Boost::program_options spdlog::spdlog)
